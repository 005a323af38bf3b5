using Yamlwright.Text;

namespace Yamlwright.Codecs;

/// <summary>
/// Gives the new text of a file in a format other than YAML, with as much of the old text as it can keep.
/// </summary>
internal sealed class FormatRewriter(YamlFormat format, SourceText converted, WriteSettings settings)
{
    public string Rewrite(YamlNode root)
    {
        SourceText source = converted.Original!;
        string original = StrayBytes.Decode(source.Span),
            lineBreak = StrayBytes.Decode(source.LineBreak);
        WriteSettings alike = settings with { Indent = settings.Indent ?? IndentOf(source.Span), Warn = Refuse };
        string after = Render(root, alike);
        if (settings.Indent is null && TryTransfer(original, after, lineBreak, alike) is { } kept)
            return kept;
        if (converted.Loss is { } loss)
            Refuse(loss);
        return after.Replace("\r\n", "\n", StringComparison.Ordinal).Replace("\n", lineBreak, StringComparison.Ordinal);
    }

    private static void Refuse(YamlDiagnostic loss) =>
        throw new YamlException(
            new YamlDiagnostic(
                $"nothing was written, as the file would lose data: {loss.Message}",
                loss.Position,
                loss.Hint
            )
        );

    private static int? IndentOf(ReadOnlySpan<byte> text) =>
        text.IndexOf("\n "u8) is >= 0 and int line ? text[(line + 1)..].LeadingSpaces() : null;

    private string? TryTransfer(string original, string after, string lineBreak, WriteSettings alike)
    {
        string Normalise(string text) =>
            Render(format.Read(SourceText.FromString(text, name: null), isRoundTrip: true)[0].Root, alike);
        try
        {
            string? kept = EditTransfer.Apply(original, Normalise(original), after, lineBreak);
            return kept is not null && Normalise(kept) == Normalise(after) ? kept : null;
        }
        catch (YamlException)
        {
            return null;
        }
    }

    private string Render(YamlNode root, WriteSettings alike)
    {
        var text = new ByteBuffer();
        format.Write(root, text, alike);
        return text.ToString();
    }
}
