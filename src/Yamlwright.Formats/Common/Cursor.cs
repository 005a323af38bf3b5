using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>A place in the text of a file, for the readers that are written by hand.</summary>
internal sealed class Cursor(string text, SourceText source)
{
    /// <summary>Starts at the top of a file, in which every line ends in a line feed.</summary>
    public Cursor(SourceText source)
        : this(WithLineFeeds(StrayBytes.Decode(source.Span)), source) { }

    public string Text => text;

    public int Position { get; set; }

    public bool AtEnd => Position >= text.Length;

    /// <summary>The next character, or NUL at the end.</summary>
    public char Next => AtEnd ? '\0' : text[Position];

    public ReadOnlySpan<char> Rest => text.AsSpan(Math.Min(Position, text.Length));

    public static string WithLineFeeds(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public bool Sees(string expected) => Rest.StartsWith(expected, StringComparison.Ordinal);

    public bool Take(string expected)
    {
        bool isThere = Sees(expected);
        Position += isThere ? expected.Length : 0;
        return isThere;
    }

    public void Expect(string expected)
    {
        if (!Take(expected))
            throw Unexpected($"\"{expected}\"");
    }

    public string TakeWhile(Func<char, bool> belongs)
    {
        int start = Position;
        while (!AtEnd && belongs(text[Position]))
            Position++;
        return text[start..Position];
    }

    /// <summary>The rest of the line. The cursor moves past its break.</summary>
    public string TakeLine()
    {
        string line = TakeWhile(character => character != '\n');
        Take("\n");
        return line;
    }

    /// <summary>The text before <paramref name="end"/>. The cursor moves past both.</summary>
    public string TakeUntil(string end, string what)
    {
        int start = Position,
            length = Rest.IndexOf(end, StringComparison.Ordinal);
        if (length < 0)
            throw Error($"this {what} has no closing {end}");
        Position += length + end.Length;
        return text.Substring(start, length);
    }

    public void SkipBlanks() => TakeWhile(character => character is ' ' or '\t' or '\f');

    /// <summary>A character that is written as so many hexadecimal digits.</summary>
    public int TakeHex(int digits)
    {
        if (
            Rest.Length < digits
            || !int.TryParse(Rest[..digits], System.Globalization.NumberStyles.AllowHexSpecifier, null, out int code)
            || (uint)code > 0x10FFFF
        )
            throw Unexpected($"a character's code in {digits} hexadecimal digits");
        Position += digits;
        return code;
    }

    public YamlDiagnostic Diagnose(int position, string message, string? hint = null) =>
        SourceText
            .FromString(text, source.Name)
            .Diagnose(Encoding.UTF8.GetByteCount(text.AsSpan(0, Math.Clamp(position, 0, text.Length))), message, hint);

    public YamlSyntaxException Error(string message, int? position = null, string? hint = null) =>
        new(Diagnose(position ?? Position, message, hint));

    public YamlSyntaxException Unexpected(string wanted, string? hint = null)
    {
        string found =
            AtEnd ? "the end"
            : Next == '\n' ? "the end of the line"
            : $"\"{(char.IsControl(Next) ? '\uFFFD' : Next)}\"";
        return Error($"expected {wanted}, but found {found}", hint: hint);
    }
}
