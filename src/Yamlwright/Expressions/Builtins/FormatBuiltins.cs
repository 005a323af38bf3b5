using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// The built-ins that each format brings: <c>to_NAME</c> or <c>@NAME</c>, <c>from_NAME</c> or <c>@NAMEd</c>, and
/// <c>load_NAME</c>.
/// </summary>
internal static class FormatBuiltins
{
    public static IEnumerable<string> Names(YamlExpressionOptions options) =>
        Formats(options)
            .SelectMany(format =>
                (string[])
                    [
                        $"to_{format.Name}",
                        $"from_{format.Name}",
                        $"load_{format.Name}",
                        $"@{format.Name}",
                        $"@{format.Name}d",
                    ]
            )
            .Concat(["load", "load_str"]);

    public static Builtin? Find(string written, int arity, YamlExpressionOptions options)
    {
        string name = BuiltinTable.Normalise(written);
        YamlFormat? Between(string before, string after = "") =>
            Formats(options)
                .FirstOrDefault(format =>
                    format.Names.Any(alias => alias.Length > 2 && name == before + alias + after)
                );

        if (arity <= 1 && Between("to") is { } writer)
            return new(call => call.Yield(Encode(call.Input, writer, arity == 0 ? null : call.Whole(0))));
        if (arity == 0 && Between("@") is { } compact)
            return new(call => call.Yield(Encode(call.Input, compact, compact is YamlCodec ? null : 0)));
        if (arity == 0 && (Between("from") ?? Between("@", "d")) is { } reader)
            return new(call => call.Yield(Decode(SourceText.FromString(call.Input.Text, name: null), reader)));
        if (arity != 1)
            return null;
        if (name is "loadstr" or "strload")
            return new(call => call.Yield(Lineage.Unplaced(StrayBytes.Decode(Load(call).Span))), IsConstant: true);
        YamlFormat? loader = name == "load" ? YamlCodec.Instance : Between("load") ?? Between("", "load");
        return loader is null
            ? null
            : new(call => call.Yield(Lineage.Unplaced(Decode(Load(call), loader))), IsConstant: true);
    }

    private static IEnumerable<YamlFormat> Formats(YamlExpressionOptions options) =>
        options.Formats.Concat(YamlFormat.Standard);

    private static YamlNode Encode(YamlNode node, YamlFormat format, int? indent)
    {
        var output = new ByteBuffer();
        format.Write(node, output, new WriteSettings(indent, UnwrapsScalars: format is not JsonCodec));

        // A text that is decoded, edited and encoded again does not gain a last line break.
        bool lackedBreak = node.Slot.IsRoot && node.Slot.Document.Source is { Name: null, Span: [.., not (byte)'\n'] };
        YamlNode text =
            lackedBreak || format.DropsLastBreak(indent) ? output.ToString().TrimEnd('\n') : output.ToString();
        return FreshQuotes.Apply(text);
    }

    private static YamlNode Decode(SourceText source, YamlFormat format) =>
        FormatReader.Read(format, source, isRoundTrip: false) switch
        {
            [var only] => only.Root.Copy(),
            var several => YamlNode.CreateSequence(several.Select(document => document.Root)),
        };

    private static SourceText Load(Call call)
    {
        if (!call.Context.Run.Options.AllowFiles)
            throw new YamlException("reading files is turned off");
        string path = call.Text(0);
        try
        {
            return YamlFormat.ReadFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new YamlException(
                $"cannot load \"{path}\": {(Files.SystemPaths.Exists(path) ? error.Message : "no such file")}"
            );
        }
    }
}
