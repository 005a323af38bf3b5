using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>The ways into the writer. All of them write UTF-8.</summary>
internal static class NodeWriter
{
    /// <summary>
    /// Writes a root with all that stands round it in its file, or any other node by itself at the left margin.
    /// </summary>
    public static void Write(
        YamlNode node,
        ByteBuffer output,
        DanglingAliases dangling = DanglingAliases.TakeOver,
        bool endLine = false
    )
    {
        if (node.Origin.Document is { HasHints: true })
            node = WithoutHints(node);
        RowRef slot = node.Slot;
        if (slot.IsRoot && node.IsUntouchedAt(slot) && !(endLine && slot.EndsInCutOffScalar))
        {
            ReadOnlySpan<byte> text = slot.Text[slot.Document.Start..slot.Document.End];
            output.Append(text);
            output.Append(endLine && !text.IsEmpty && !text.EndsInBreak() ? slot.Document.Source.LineBreak : default);
            return;
        }

        ParsedDocument? home = slot.Document ?? node.Origin.Document;
        if (node.HasLinks)
            node =
                home is not null && CannotHoldLinks(home, node) ? Exploded(node) : AnchorRepair.Apply(node, dangling);
        if (home?.Template is null)
            Splicer.Write(TemplateParts.AsData(node), home, output, endLine);
        else
            TemplateSplicer.Write(node, home, output, endLine);
    }

    /// <summary>Writes a document in its own encoding. With <paramref name="verify"/>, reads it back first.</summary>
    public static void Store(YamlDocument document, ByteBuffer output, bool verify = false)
    {
        int start = output.Length;
        if (document.Parsed.Conversion is IRewriter file)
        {
            file.Rewrite(document.Root, output, isStored: verify);
        }
        else
        {
            Write(document.Root, output);
            if (verify || IsAlwaysChecked(document))
                Verify(document.Root, output.Span[start..]);
        }

        Encode(document, output, start);
    }

    /// <summary>What is printed of a <c>.json</c> file must be JSON too, if reading it again costs little.</summary>
    public static bool IsAlwaysChecked(YamlDocument document) =>
        document.Parsed is { Text.Length: < 1 << 20, IsRecord: false } && Splicer.IsNamedJson(document.Parsed);

    /// <summary>Converts a document's text, which ends the buffer, to what its file stores.</summary>
    public static void Encode(YamlDocument document, ByteBuffer output, int start)
    {
        document.Parsed.Source.Surroundings?.Wrap(output, start, document.Parsed.Source.LineBreak);
        TextEncoding encoding = document.Parsed.Source.Encoding;
        (encoding with { HasMark = encoding.HasMark && document.Parsed.Start == 0 }).Store(output, start);
    }

    /// <summary>Throws unless a text holds exactly a node's data.</summary>
    public static void Verify(YamlNode root, ReadOnlySpan<byte> text, bool mimicsYq = false)
    {
        // A template has been read back as it was written.
        if (root.Slot is { Exists: true, Document.Template: not null })
            return;
        if (
            root.IsUntouchedAt(root.Slot)
            && root.Slot.IsRoot
            && text.SequenceEqual(root.Slot.Text[root.Slot.Document.Start..root.Slot.Document.End])
        )
            return;
        var options = new YamlReadOptions { Yaml11 = root.Slot.Document?.Yaml11 ?? false, MimicsYq = mimicsYq };
        var source = new SourceText(text.ToArray(), text.Length, name: null).WithFallbackEncoding();

        // Text that yq's expression has loaded or decoded was read by the standard's rules, and is copied as it is.
        if (
            FindFault(root, source, options) is { } fault
            && (!mimicsYq || FindFault(root, source, options with { MimicsYq = false }) is not null)
        )
            throw root.Error(
                $"the edited text does not read back as intended, so nothing was written ({fault})",
                "please report this, with the file and the edit"
            );
    }

    /// <summary>Whether a node has come back with its data. In JSON a key of any type comes back as a string.</summary>
    public static bool ReadsBackAs(YamlNode reread, YamlNode original) =>
        YamlNode.DeepEquals(reread, original)
        || (reread.Origin.Document.IsJson && Canonical.FlowText(reread) == Canonical.FlowText(original));

    private static string? FindFault(YamlNode root, SourceText source, YamlReadOptions options)
    {
        try
        {
            if (DocumentReader.Read(source, options) is not [var reread] || !ReadsBackAs(reread.Root, root))
                return "it would hold other data";
            if (root.Slot is { IsRoot: true, Document: { } home } && Splicer.IsNamedJson(home) && !reread.Parsed.IsJson)
                throw root.Error(
                    "nothing was written, as the file would no longer be JSON",
                    "JSON has no tags, infinities or not-a-number, and only one style"
                );
            return null;
        }
        catch (YamlSyntaxException error)
        {
            return error.Message;
        }
    }

    private static bool CannotHoldLinks(ParsedDocument home, YamlNode node) =>
        Splicer.IsNamedJson(home)
        || (
            Splicer.IsJsonFile(home)
            && node.Links().Any(link => link.Kind == YamlNodeKind.Alias && link.Resolve().Root != node)
        );

    /// <summary>A copy without the tags by which another format's reader tells its writer of the layout.</summary>
    private static YamlNode WithoutHints(YamlNode node)
    {
        YamlNode copy = node.Copy();
        foreach (YamlNode part in copy.DescendantsAndSelf().ToList())
        {
            if (Tags.IsHint(part.Tag))
                part.Tag = null;
        }

        return copy;
    }

    private static YamlNode Exploded(YamlNode node)
    {
        YamlNode copy = node.Copy();
        Aliases.Explode(copy);
        return copy;
    }
}
