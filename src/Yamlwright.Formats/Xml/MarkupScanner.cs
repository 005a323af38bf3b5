using System.Buffers;

namespace Yamlwright.Formats;

/// <summary>The <see cref="Place.Form"/> of an item of an XML file.</summary>
internal static class XmlForm
{
    /// <summary>The root, a series, or the several texts of one element.</summary>
    public const int Implied = 0;
    public const int Element = 1;
    public const int Attribute = 2;
    public const int Text = 3;
    public const int Instruction = 4;
    public const int Directive = 5;
}

/// <summary>
/// Follows System.Xml through a file, to tell where each piece of markup starts and ends: that reader gives only the
/// line and column of a name. It goes only over text that has been found well formed.
/// </summary>
internal sealed class MarkupScanner(string text)
{
    public const string Space = " \t\n";

    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\n/>=?");
    private int position;

    /// <summary>The text before the last markup, without the white space round it.</summary>
    public Place Run
    {
        get
        {
            ReadOnlySpan<char> run = text.AsSpan(RunStart..MarkupStart).TrimStart(Space);
            int start = MarkupStart - run.Length;
            return Place.OfItem(start, start + run.TrimEnd(Space).Length, XmlForm.Text);
        }
    }

    public int Position => position;

    private int RunStart { get; set; }

    private int MarkupStart { get; set; }

    /// <summary>Just after the tag in which an offset lies between two attributes.</summary>
    public static int EndOfTag(string text, int offset)
    {
        while (text[offset += text.AsSpan(offset).IndexOfAny('>', '"', '\'')] != '>')
            offset = text.IndexOf(text[offset], offset + 1) + 1;
        return offset + 1;
    }

    /// <summary>Stops after the name.</summary>
    public Place TakeOpening()
    {
        int start = FindMarkup();
        position = EndOfName(start + 1);
        return new Place(start, start + 1, position, 0, 0, 0, XmlForm.Element);
    }

    public Place TakeAttribute()
    {
        int start = SkipSpace(position),
            nameEnd = EndOfName(start),
            quote = nameEnd + text.AsSpan(nameEnd).IndexOfAny('"', '\'');
        position = text.IndexOf(text[quote], quote + 1) + 1;
        return new Place(start, start, nameEnd, quote, position, position, XmlForm.Attribute);
    }

    public void FinishTag() => position = text.IndexOf('>', position) + 1;

    public void TakeClosing() => position = text.IndexOf('>', FindMarkup()) + 1;

    public void TakeComment() => position = text.IndexOf("-->", FindMarkup() + 4, StringComparison.Ordinal) + 3;

    /// <summary>Takes a processing instruction, or a directive.</summary>
    public Place TakeInstruction()
    {
        int start = FindMarkup();
        if (text[start + 1] == '!')
        {
            position = XmlText.EndOfDirective(text, start + 2) + 1;
            return new Place(start, start, start + 2, start + 2, position - 1, position, XmlForm.Directive);
        }

        int nameEnd = EndOfName(start + 2);
        position = text.IndexOf("?>", nameEnd, StringComparison.Ordinal) + 2;
        return new Place(start, start + 2, nameEnd, SkipSpace(nameEnd), position - 2, position, XmlForm.Instruction);
    }

    // A CDATA section is part of the text.
    private int FindMarkup()
    {
        RunStart = position;
        int start = text.IndexOf('<', position);
        while (text.AsSpan(start).StartsWith("<![CDATA["))
            start = text.IndexOf('<', text.IndexOf("]]>", start, StringComparison.Ordinal));
        return MarkupStart = start;
    }

    private int EndOfName(int start) => start + text.AsSpan(start).IndexOfAny(NameEnds);

    private int SkipSpace(int start) => start + text.AsSpan(start).IndexOfAnyExcept(' ', '\t', '\n');
}
