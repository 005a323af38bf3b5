using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Cli.Terminal;

/// <summary>Paints text with the terminal's own sixteen colours.</summary>
internal static class Colours
{
    public const string Red = "31";
    public const string Green = "32";
    public const string Yellow = "33";
    public const string Magenta = "35";
    public const string Cyan = "36";

    public static string Paint(string text, string? colour, bool isOn) =>
        isOn && colour is not null ? $"\e[{colour}m{text}\e[0m" : text;

    /// <summary>Paints a line of a diff by the mark that it starts with.</summary>
    public static string PaintChange(string line, bool isOn) =>
        Paint(
            line,
            line.TrimStart() switch
            {
                ['+', ..] => Green,
                ['-', ..] => Red,
                ['~', ..] => Yellow,
                ['@', ..] => Cyan,
                _ => null,
            },
            isOn
        );

    /// <summary>Paints the YAML or JSON that ends a buffer, from <paramref name="start"/> on.</summary>
    public static void Highlight(ByteBuffer output, int start)
    {
        byte[] text = output.Span[start..].ToArray();
        List<ParsedDocument> documents = Parser.Parse(
            new SourceText(text, text.Length, name: null),
            new YamlReadOptions { AllowsUnknownAliases = true }
        );
        output.Length = start;
        int done = 0;
        foreach (ParsedDocument document in documents)
        {
            foreach (Row row in document.Rows.Take(document.RowCount).Where(row => !row.IsCollection && !row.IsEmpty))
            {
                output.Append(text.AsSpan(done..row.Start));
                output.Append($"\e[{ColourOf(document, row)}m");
                output.Append(text.AsSpan(row.Start..row.End));
                output.Append("\e[0m");
                done = row.End;
            }
        }

        output.Append(text.AsSpan(done));
    }

    private static string ColourOf(ParsedDocument document, Row row) =>
        row.Kind == YamlNodeKind.Alias ? Yellow
        : row.Has(RowTraits.Key) ? Cyan
        : document.TypeOf(row) == YamlValueKind.String ? Green
        : Magenta;
}
