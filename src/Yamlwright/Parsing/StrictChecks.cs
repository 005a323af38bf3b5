namespace Yamlwright.Parsing;

/// <summary>Rules of the specification that no reader needs in order to understand a document.</summary>
internal static class StrictChecks
{
    /// <summary>DEL, the C1 controls, U+FFFE and U+FFFF may stand only inside quotes, where JSON allows them.</summary>
    public static void RefuseUnprintable(ParsedDocument document)
    {
        ReadOnlySpan<byte> text = document.Text[..document.End];
        int row = 0;
        for (
            int offset = document.Start;
            text[offset..].IndexOfAny((byte)0x7F, (byte)0xC2, (byte)0xEF) is >= 0 and int distance;
            offset++
        )
        {
            offset += distance;
            if (
                text[offset..]
                is not ([0x7F, ..] or [0xC2, >= 0x80 and <= 0x9F and not 0x85, ..] or [0xEF, 0xBF, 0xBE or 0xBF, ..])
            )
                continue;
            while (row < document.RowCount && !(document.Rows[row].IsQuoted && document.Rows[row].End > offset))
                row++;
            if (row == document.RowCount || document.Rows[row].Start > offset)
                throw document.Source.Error(offset, "an unprintable character may stand only inside quotes");
        }
    }
}
