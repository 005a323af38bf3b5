using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Reads an edited template back.</summary>
internal static class TemplateCheck
{
    /// <summary>Throws unless the text of a document holds just a root's data, and its constructs are as whole as before.</summary>
    public static void Verify(YamlNode root, ParsedDocument home, ReadOnlySpan<byte> text)
    {
        YamlTemplate language = home.Template!.Language;
        string? fault;
        try
        {
            // A construct may span documents, so the document is compared with its old self alone.
            int unbalanced = new Template(SourceOf(home.Text[home.Start..home.End]), language).Unbalanced.Count;
            fault = DocumentReader.Read(
                SourceOf(text),
                new YamlReadOptions
                {
                    Template = language,
                    Yaml11 = home.Yaml11,
                    ActionsAreValues = home.Template.HasOnlyValues,
                }
            ) switch
            {
                [var reread] when reread.Parsed.Template!.Unbalanced.Count > unbalanced =>
                    "a construct would lack its other half",
                [var reread] when AreAlike(reread.Root, root) => null,
                _ => "it would be read as other data",
            };
        }
        catch (YamlSyntaxException error)
        {
            fault = error.Diagnostic.Message;
        }

        if (fault is not null)
            throw root.Error($"the edit cannot be made safely in this template: {fault}", "nothing was written");
    }

    private static SourceText SourceOf(ReadOnlySpan<byte> text) =>
        new SourceText(text.ToArray(), text.Length, name: null).WithFallbackEncoding();

    // A collection with only actions left in it reads as null. A key may be there once for each branch.
    private static bool AreAlike(Value read, Value meant)
    {
        Limits.CheckStack();
        if (!meant.IsCollection)
            return meant.Kind == YamlNodeKind.Alias
                ? read.Kind == meant.Kind
                : Equality.AreEqual(read, meant) || WasTypedInQuotes(read, meant);
        (Value[] ours, Value[] theirs) = (read.Children.ToArray(), meant.Children.ToArray());
        if (read.Kind != meant.Kind || ours.Length != theirs.Length)
            return theirs.Length == 0 && read.IsNull;
        if (meant.Kind == YamlNodeKind.Mapping)
            (ours, theirs) = (ByKey(ours), ByKey(theirs));
        return ours.Zip(theirs).All(pair => AreAlike(pair.First, pair.Second));
    }

    private static bool WasTypedInQuotes(Value read, Value meant) =>
        read.Style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted
        && meant.Utf8 is [(byte)'"' or (byte)'\'', .. var inside, _]
        && inside.SequenceEqual(read.Utf8);

    private static Value[] ByKey(Value[] children) =>
        [.. children.Chunk(2).OrderBy(entry => entry[0].KeyText, StringComparer.Ordinal).SelectMany(entry => entry)];
}
