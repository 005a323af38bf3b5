namespace Yamlwright.Parsing;

/// <summary>The <c>|</c> or <c>&gt;</c> of a block scalar with the indicators after it.</summary>
/// <param name="Length">The header's length in bytes.</param>
/// <param name="Chomping"><c>-</c>, <c>+</c>, or zero for neither.</param>
/// <param name="Indent">The indentation indicator, or zero for none.</param>
internal readonly record struct BlockHeader(int Length, char Chomping, int Indent)
{
    public static BlockHeader Read(ReadOnlySpan<byte> text, int start)
    {
        var header = new BlockHeader(1, '\0', 0);
        foreach (char indicator in text[(start + 1)..])
        {
            if (indicator is '-' or '+' && header.Chomping == 0)
                header = new BlockHeader(header.Length + 1, indicator, header.Indent);
            else if (indicator is >= '1' and <= '9' && header.Indent == 0)
                header = new BlockHeader(header.Length + 1, header.Chomping, indicator - '0');
            else
                break;
        }

        return header;
    }
}
