using System.Text;
using System.Text.Unicode;

namespace Yamlwright.Text;

/// <summary>UTF-8 bytes that never change: a whole input, or a run of whole documents from a long one.</summary>
internal sealed class SourceText(byte[] bytes, int length, string? name)
{
    private const int ExcerptReach = 100;

    private int[]? lineStarts;
    private ColumnMemo? lastColumn;

    public ReadOnlySpan<byte> Span => new(bytes, 0, length);

    public string? Name => name;

    /// <summary>How many lines of the input come before this part of it.</summary>
    public int LinesBefore { get; init; }

    public TextEncoding Encoding { get; init; }

    /// <summary>The text in another format that this was converted from.</summary>
    public SourceText? Original { get; init; }

    /// <summary>Whether the reader of another format is to note where everything stands, for positions and edits.</summary>
    public bool KeepsPlaces { get; set; }

    /// <summary>Something in <see cref="Original"/> that the conversion could not keep.</summary>
    public YamlDiagnostic? Loss { get; init; }

    /// <summary>Whether this was converted, so that its lines are not those of the file.</summary>
    public bool IsGenerated => Original is not null;

    /// <summary>Whether some bytes are not UTF-8 and stand for Windows-1252 characters.</summary>
    public bool HasStrayBytes { get; private init; }

    /// <summary>What the reader should be told about the encoding, or about a conversion.</summary>
    public YamlDiagnostic? Warning { get; set; }

    /// <summary>The rest of the file, if this is only its front matter.</summary>
    public FrontMatter? Surroundings { get; init; }

    /// <summary>The line break that new lines get: the one that ends the first line.</summary>
    public ReadOnlySpan<byte> LineBreak
    {
        get
        {
            ReadOnlySpan<byte> text = length == 0 && Surroundings is not null ? Surroundings.Body : Span;
            int feed = text.IndexOf((byte)'\n');

            // A new carriage return could join an old line feed into one break, so it needs a text that has none.
            return feed > 0 && text[feed - 1] == '\r' ? "\r\n"u8
                : feed < 0 && text.Contains((byte)'\r') ? "\r"u8
                : "\n"u8;
        }
    }

    public static SourceText FromString(string text, string? name)
    {
        bool hasMark = text.StartsWith('\uFEFF');
        byte[] encoded = System.Text.Encoding.UTF8.GetBytes(text, hasMark ? 1 : 0, text.Length - (hasMark ? 1 : 0));
        return new SourceText(encoded, encoded.Length, name) { Encoding = new TextEncoding(null, hasMark) };
    }

    /// <summary>Returns this text if it is valid UTF-8, else a reading of it that falls back to Windows-1252.</summary>
    public SourceText WithFallbackEncoding()
    {
        if (Cores.All(length, (start, end) => Utf8.IsValid(Span[StartOfCharacter(start)..StartOfCharacter(end)])))
            return this;
        (int first, bool isMixed) = StrayBytes.Survey(Span);
        SourceText reading =
            isMixed || Encoding.HasMark
                ? new SourceText(bytes, length, name)
                {
                    LinesBefore = LinesBefore,
                    Encoding = Encoding,
                    HasStrayBytes = true,
                }
                : FromWindows1252();
        reading.Warning = reading.Diagnose(
            first,
            "bytes that are not valid UTF-8 are read as Windows-1252",
            "name another code page with --encoding NAME"
        );
        return reading;
    }

    /// <summary>Other bytes for the same file.</summary>
    public SourceText With(byte[] text) =>
        new(text, text.Length, name)
        {
            LinesBefore = LinesBefore,
            Encoding = Encoding,
            HasStrayBytes = HasStrayBytes,
            Surroundings = Surroundings,
        };

    public SourceText Before(int end) =>
        new(bytes, end, name)
        {
            LinesBefore = LinesBefore,
            Encoding = Encoding,
            HasStrayBytes = HasStrayBytes,
            Warning = Warning,
            Surroundings = Surroundings,
        };

    public SourceText Slice(int start, int end, FrontMatter surroundings) =>
        new(bytes[start..end], end - start, name)
        {
            LinesBefore = start > 0 ? 1 : 0,
            Encoding = Encoding,
            HasStrayBytes = HasStrayBytes,
            Warning = Warning,
            Surroundings = surroundings,
        };

    public YamlPosition PositionOf(int offset)
    {
        if (IsGenerated)
            return new YamlPosition(name, 0, 0);
        int[] starts = lineStarts ??= IndexLines();
        int found = Array.BinarySearch(starts, offset);
        int line = found >= 0 ? found : ~found - 1;

        // Counting on from the last answer keeps a walk along one very long line linear.
        ColumnMemo from =
            lastColumn is { } memo && memo.Offset >= starts[line] && memo.Offset <= offset
                ? memo
                : new ColumnMemo(starts[line], 1);
        int column = from.Column + CountCharacters(Span[from.Offset..offset]);
        lastColumn = new ColumnMemo(offset, column);
        return new YamlPosition(name, LinesBefore + line + 1, column);
    }

    /// <summary>The start of a line of the whole input, or -1 if this part does not hold that line.</summary>
    public int OffsetOfLine(int line)
    {
        int[] starts = lineStarts ??= IndexLines();
        int index = line - LinesBefore - 1;
        return index >= 0 && index < starts.Length && starts[index] < length ? starts[index] : -1;
    }

    public YamlDiagnostic Diagnose(int offset, string message, string? hint = null)
    {
        offset = Math.Min(offset, length);
        YamlPosition position = PositionOf(offset);
        if (IsGenerated)
            return new YamlDiagnostic(message, position, hint);
        int nearStart = Math.Max(0, offset - ExcerptReach);
        int start = nearStart + Span[nearStart..].StartOfLine(offset - nearStart);
        int end = Span[..(int)Math.Min(length, (long)offset + ExcerptReach)].EndOfLine(offset);
        while (start < offset && IsContinuation(bytes[start]))
            start++;
        while (end > offset && end < length && IsContinuation(bytes[end]))
            end--;
        string before = Printable(Span[start..offset]);
        return new YamlDiagnostic(message, position, hint)
        {
            Excerpt = before + Printable(Span[offset..end]),
            Caret = before.Length,
        };
    }

    public YamlSyntaxException Error(int offset, string message, string? hint = null) =>
        new(Diagnose(offset, message, hint));

    private static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;

    private static int CountCharacters(ReadOnlySpan<byte> text)
    {
        if (Ascii.IsValid(text))
            return text.Length;
        int count = 0;
        foreach (byte value in text)
            count += IsContinuation(value) ? 0 : 1;
        return count;
    }

    // A file's control characters must not reach the terminal that shows the message.
    private static string Printable(ReadOnlySpan<byte> text) =>
        string.Concat(
            StrayBytes
                .Decode(text)
                .Select(character => char.IsControl(character) && character != '\t' ? '\uFFFD' : character)
        );

    private int StartOfCharacter(int offset)
    {
        while (offset > 0 && offset < length && IsContinuation(bytes[offset]))
            offset--;
        return offset;
    }

    private SourceText FromWindows1252()
    {
        Encoding stored = TextEncoding.Windows1252();
        byte[] converted = System.Text.Encoding.Convert(stored, System.Text.Encoding.UTF8, bytes, 0, length);
        return new SourceText(converted, converted.Length, name)
        {
            LinesBefore = LinesBefore,
            Encoding = new TextEncoding(stored, HasMark: false),
        };
    }

    private int[] IndexLines()
    {
        var starts = new List<int> { 0 };
        for (int end = Span.EndOfLine(0); end < length; end = Span.EndOfLine(starts[^1]))
            starts.Add(Span.SkipBreak(end));
        return [.. starts];
    }

    private sealed record ColumnMemo(int Offset, int Column);
}
