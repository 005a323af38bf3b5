namespace Yamlwright.Text;

/// <summary>The text round the data at the top of a Markdown file, which an edit gives back untouched.</summary>
/// <param name="Opening">The first <c>---</c> or <c>+++</c> line; empty if the file has none.</param>
/// <param name="Body">The closing line and all after it.</param>
/// <param name="IsMissing">Whether the page has no front matter yet, so that new data needs markers.</param>
internal sealed record FrontMatter(byte[] Opening, byte[] Body, bool IsMissing)
{
    public bool IsToml => Opening is [(byte)'+', ..];

    public static bool IsPage(string? path) => HasExtension(path, ".md") || HasExtension(path, ".markdown");

    /// <summary>Cuts a file down to the text between its markers, which is nothing if a page has none.</summary>
    public static SourceText Extract(SourceText file)
    {
        ReadOnlySpan<byte> text = file.Span;
        bool isToml = IsTomlMarker(text, 0);
        int start = isToml || (IsMarker(text, 0) && text[0] == '-') ? text.NextLine(0) : 0,
            end = start;
        bool isMissing = start == 0 && !IsYamlFile(file);
        while (!isMissing && end < text.Length && !(isToml ? IsTomlMarker(text, end) : IsMarker(text, end)))
            end = text.NextLine(end);
        return file.Slice(start, end, new FrontMatter(text[..start].ToArray(), text[end..].ToArray(), isMissing));
    }

    /// <summary>Puts the rest of the file round the data that ends a buffer.</summary>
    public void Wrap(ByteBuffer output, int start, ReadOnlySpan<byte> lineBreak)
    {
        byte[] added = IsMissing && output.Length > start ? [.. "---"u8, .. lineBreak] : [];
        output.Replace(start, 0, [.. Opening, .. added]);
        output.Append(added);
        output.Append(Body);
    }

    // To yq the opening marker is optional. Only a name tells such a file from prose with a colon in it.
    private static bool IsYamlFile(SourceText file) =>
        HasExtension(file.Name, ".yaml") || HasExtension(file.Name, ".yml");

    private static bool HasExtension(string? path, string extension) =>
        path?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) == true;

    private static bool IsTomlMarker(ReadOnlySpan<byte> text, int line) =>
        text[line..].StartsWith("+++"u8) && text.SkipBlanks(line + 3) == text.EndOfLine(line);

    private static bool IsMarker(ReadOnlySpan<byte> text, int line) =>
        Characters.IsDocumentMarker(text[line..]) && text.SkipBlanks(line + 3) == text.EndOfLine(line);
}
