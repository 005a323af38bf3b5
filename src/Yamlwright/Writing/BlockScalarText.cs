using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Moves a parsed block scalar to another indent with its line breaks where the author put them.</summary>
internal static class BlockScalarText
{
    public const int DeepestIndicator = 9;

    /// <summary>Whether there are only blank lines, so that the next line of any kind would set the indent.</summary>
    public static bool HasNoText(RowRef scalar) =>
        !scalar.Content[scalar.Content.EndOfLine(0)..].ContainsAnyExcept(" \r\n"u8);

    public static void WriteHeader(RowRef scalar, int indentFromParent, ByteBuffer output)
    {
        foreach (byte indicator in scalar.Content[..BlockHeader.Read(scalar.Text, scalar.Row.Start).Length])
            output.Append(char.IsAsciiDigit((char)indicator) ? (char)('0' + indentFromParent) : (char)indicator);
    }

    public static void WriteLines(RowRef scalar, int indent, LineWriter output)
    {
        int body = scalar.Text.NextLine(scalar.Row.Start);
        output.CopyLines(
            scalar.Document.Source,
            scalar.Text[body..Math.Max(body, scalar.LinesEnd)],
            indent - scalar.Row.Link
        );
        output.NoteCopied(scalar, indent - scalar.Row.Link);
    }

    /// <summary>
    /// Makes the header at <paramref name="header"/> say <c>-</c>, for a value that has no last line break.
    /// </summary>
    public static void StripFinalBreak(ByteBuffer output, int header)
    {
        var indicators = BlockHeader.Read(output.Span, header);
        if (indicators.Chomping == 0)
            output.Replace(header + indicators.Length, 0, "-"u8);
        else
            output.Replace(header + output.Span[header..].IndexOf((byte)indicators.Chomping), 1, "-"u8);
    }
}
