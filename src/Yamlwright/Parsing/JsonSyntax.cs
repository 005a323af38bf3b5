namespace Yamlwright.Parsing;

/// <summary>
/// Tells whether parsed YAML is also JSON. Comments and trailing commas are let through, as editors do.
/// </summary>
internal static class JsonSyntax
{
    /// <summary>The offset of the first node that is not JSON, or -1.</summary>
    public static int FindFault(ParsedDocument document)
    {
        foreach (ref readonly Row row in document.Rows.AsSpan(0, document.RowCount))
        {
            bool isJson = row.Style switch
            {
                YamlStyle.DoubleQuoted => true,
                YamlStyle.Flow => !row.Has(RowTraits.Key | RowTraits.BarePair),
                YamlStyle.Plain => !row.Has(RowTraits.Key) && IsLiteral(document.Text[row.Start..row.End]),
                _ => false,
            };
            if (!isJson || row.Has(RowTraits.Properties))
                return row.Head;
        }

        return -1;
    }

    public static bool IsLiteral(ReadOnlySpan<byte> text) =>
        text.SequenceEqual("true"u8) || text.SequenceEqual("false"u8) || text.SequenceEqual("null"u8) || IsNumber(text);

    public static bool IsNumber(ReadOnlySpan<byte> text)
    {
        text = text.StartsWith((byte)'-') ? text[1..] : text;
        if (text is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..] || !SkipDigits(ref text))
            return false;
        if (text.StartsWith((byte)'.'))
        {
            text = text[1..];
            if (!SkipDigits(ref text))
                return false;
        }

        return text.IsEmpty || IsExponent(text);
    }

    public static bool IsExponent(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'e' or (byte)'E', ..])
            return false;
        text = text is [_, (byte)'+' or (byte)'-', ..] ? text[2..] : text[1..];
        return SkipDigits(ref text) && text.IsEmpty;
    }

    /// <summary>Drops the leading digits, and tells whether there were any.</summary>
    public static bool SkipDigits(ref ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && char.IsAsciiDigit((char)text[count]))
            count++;
        text = text[count..];
        return count > 0;
    }
}
