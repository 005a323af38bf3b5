namespace Yamlwright.Text;

/// <summary>The text round the YAML at the top of a Markdown file, which an edit gives back untouched.</summary>
/// <param name="Opening">The first <c>---</c> line; empty if the file has no front matter yet.</param>
/// <param name="Body">The closing line and all after it.</param>
internal sealed record FrontMatter(byte[] Opening, byte[] Body)
{
    /// <summary>Cuts a file down to the YAML between its markers, which is nothing if it has none.</summary>
    public static SourceText Extract(SourceText file)
    {
        ReadOnlySpan<byte> text = file.Span;
        int start = IsMarker(text, 0) && text[0] == '-' ? text.NextLine(0) : 0,
            end = start;
        while (start > 0 && end < text.Length && !IsMarker(text, end))
            end = text.NextLine(end);
        return file.Slice(start, end, new FrontMatter(text[..start].ToArray(), text[end..].ToArray()));
    }

    /// <summary>Puts the rest of the file round the YAML that ends a buffer.</summary>
    public void Wrap(ByteBuffer output, int start, ReadOnlySpan<byte> lineBreak)
    {
        byte[] added = Opening.Length == 0 && output.Length > start ? [.. "---"u8, .. lineBreak] : [];
        output.Replace(start, 0, [.. Opening, .. added]);
        output.Append(added);
        output.Append(Body);
    }

    private static bool IsMarker(ReadOnlySpan<byte> text, int line) =>
        Characters.IsDocumentMarker(text[line..]) && text.SkipBlanks(line + 3) == text.EndOfLine(line);
}
