namespace Yamlwright.Formats;

// Collections in brackets, whose entries are parted by commas: on one line, or one a line.
internal abstract partial class FormatEditor
{
    /// <summary>Spells a new entry that starts on a line with this indent, or among others on one line if that is null.</summary>
    protected delegate string Speller(Member member, string? indent);

    /// <summary>Does the work of <see cref="Reshape"/> for a collection in brackets.</summary>
    protected void ReshapeBrackets(Site site, Member[] members, Speller spell)
    {
        int[] old = [.. ChildrenOf(site.Item)];
        HashSet<int> kept = [.. members.Select(member => member.Item)];
        int[] staying = [.. old.Where(kept.Contains)];
        bool hasLines = old.All(item => HasOwnLines(PlaceOf(item).Start, PlaceOf(item).End));
        if (staying.Length == 0)
            Refill(site, old, members, spell, hasLines && StartsLine(PlaceOf(site.Item).ValueEnd - 1));
        else if (hasLines)
            ReshapeLines(site, old, staying, members, spell);
        else
            ReshapeInline(old, staying, members, spell);
    }

    /// <summary>The characters that may part two entries.</summary>
    protected virtual string Commas => ",";

    protected virtual Brackets BracketsOf(Site site) => new();

    /// <summary>Skips white space and comments.</summary>
    protected virtual int SkipTrivia(int offset)
    {
        while (offset < text.Length && (char.IsWhiteSpace(text[offset]) || StartsComment(text.AsSpan(offset))))
        {
            if (text.AsSpan(offset).StartsWith("/*"))
                offset = text.IndexOf("*/", offset + 2, StringComparison.Ordinal) + 2;
            else
                offset = char.IsWhiteSpace(text[offset]) ? offset + 1 : EndOfLine(offset);
        }

        return offset;
    }

    /// <summary>One step of indentation, as the file's first indented line has it.</summary>
    protected string IndentStep()
    {
        for (int line = 0; line < text.Length; line = NextLine(line))
        {
            if (
                !IsBlankLine(line)
                && !IsCommentLine(line)
                && IndentAt(line) is [_, ..] indent
                && text[SkipBlanks(line)] != '*'
            )
                return indent;
        }

        return "  ";
    }

    /// <summary>The comma after an entry, or -1.</summary>
    private int CommaAfter(int item) =>
        SkipTrivia(PlaceOf(item).End) is var next && next < text.Length && Commas.Contains(text[next]) ? next : -1;

    private void ReshapeLines(Site site, int[] old, int[] staying, Member[] members, Speller spell)
    {
        // HCL lets a line break stand for the comma of an object.
        bool hasCommas = old.Length > 1 ? CommaAfter(old[0]) >= 0 : CommaAfter(old[0]) >= 0 || NeedsCommas(site),
            endsInComma = CommaAfter(old[^1]) >= 0;
        foreach (int item in old.Except(staying))
        {
            RemoveLines(PlaceOf(item).Start, PlaceOf(item).End);
            RemoveDistantComma(item);
        }

        Reorder(staying, members);
        int count = 0;
        for (int index = 0; index < members.Length; index++)
        {
            bool wantsComma = hasCommas && (index < members.Length - 1 || endsInComma);
            if (members[index].IsNew)
            {
                InsertLine(members[index], staying, count, spell, wantsComma);
                continue;
            }

            SetComma(members[index].Item, wantsComma);
            count++;
        }
    }

    /// <summary>Whether the entries of a collection must be parted by commas.</summary>
    protected virtual bool NeedsCommas(Site collection) => true;

    /// <summary>Puts new entries, or none, between brackets that keep no entry.</summary>
    private void Refill(Site site, int[] old, Member[] members, Speller spell, bool hasLines)
    {
        (int open, int close) = (PlaceOf(site.Item).ValueStart + 1, PlaceOf(site.Item).ValueEnd - 1);
        Brackets manner = BracketsOf(site);
        string outer = IndentAt(hasLines ? close : open);
        string Lines()
        {
            string indent = old.Length > 0 ? IndentAt(PlaceOf(old[0]).Start) : outer + IndentStep();
            bool endsInComma = old.Length > 0 ? CommaAfter(old[^1]) >= 0 : manner.EndsInComma;
            string Comma(int index) => NeedsCommas(site) && (endsInComma || index < members.Length - 1) ? "," : "";
            return string.Concat(
                members.Select((member, index) => EntryLines(member, indent, spell(member, indent) + Comma(index)))
            );
        }

        if (hasLines && (members.Length > 0 || HasLooseComment(open, old, close)))
        {
            foreach (int item in old)
                RemoveLines(PlaceOf(item).Start, PlaceOf(item).End);
            edits.Insert(StartOfLine(close), Lines());
            return;
        }

        string padding = old.Length > 0 ? text[open..SkipBlanks(open)] : manner.Padding,
            filling = members.Length == 0 ? ""
            : old.Length == 0 && manner.OpensUp ? $"\n{Lines()}{outer}"
            : padding + string.Join(", ", members.Select(member => spell(member, indent: null))) + padding;
        edits.Replace(open, old.Length == 0 ? SkipBlanks(open) : close, filling);
    }

    private bool HasLooseComment(int open, int[] items, int close)
    {
        int[] ends = [open, .. items.Select(item => EndOfLine(PlaceOf(item).End))],
            starts = [.. items.Select(item => OwnedStart(PlaceOf(item).Start)), close];
        return ends.Zip(starts).Any(gap => !text.AsSpan(gap.First..gap.Second).IsWhiteSpace());
    }

    private void InsertLine(Member member, int[] staying, int keptBefore, Speller spell, bool wantsComma)
    {
        Place neighbour = PlaceOf(staying[Math.Max(0, keptBefore - 1)]);
        string indent = IndentAt(neighbour.Start),
            lines = EntryLines(member, indent, spell(member, indent) + (wantsComma ? "," : ""));
        if (keptBefore > 0)
            InsertAfterLine(neighbour.End, lines);
        else
            InsertAbove(neighbour.Start, lines);
    }

    // The comma is part of the entry's text, so it is changed one level down, and moves with it.
    private void SetComma(int item, bool isWanted)
    {
        edits.Depth++;
        if (CommaAfter(item) is >= 0 and int comma)
            edits.Remove(comma, isWanted ? comma : comma + 1);
        else if (isWanted)
            edits.Insert(PlaceOf(item).End, ",");
        edits.Depth--;
    }

    private void RemoveDistantComma(int item)
    {
        if (CommaAfter(item) is int comma && comma > EndOfLine(PlaceOf(item).End))
            edits.Remove(comma, comma + 1);
    }

    private void ReshapeInline(int[] old, int[] staying, Member[] members, Speller spell)
    {
        string comma = old.Length > 1 && text[PlaceOf(old[0]).End..PlaceOf(old[1]).Start] == "," ? "," : ", ";
        int lastKept = Array.IndexOf(old, staying[^1]);
        HashSet<int> kept = [.. staying];
        for (int index = 0; index < old.Length; index++)
        {
            if (!kept.Contains(old[index]))
                RemoveInline(old, index, takesCommaAfter: index < lastKept);
        }

        Reorder(staying, members, item => PlaceOf(item).Start..PlaceOf(item).End);
        int count = 0;
        foreach (Member member in members)
        {
            if (!member.IsNew)
                count++;
            else if (count > 0)
                edits.Insert(PlaceOf(staying[count - 1]).End, comma + spell(member, indent: null));
            else
                edits.Insert(PlaceOf(staying[0]).Start, spell(member, indent: null) + comma);
        }
    }

    private void RemoveInline(int[] old, int index, bool takesCommaAfter)
    {
        Place place = PlaceOf(old[index]);
        int comma = CommaAfter(old[takesCommaAfter ? index : index - 1]);
        (int start, int end) = takesCommaAfter
            ? (place.End, PlaceOf(old[index + 1]).Start)
            : (PlaceOf(old[index - 1]).End, place.Start);
        if (!text.AsSpan(start..end).ContainsAnyExcept(", \t\n"))
            edits.Remove(start, end);
        else if (comma >= 0)
            edits.Remove(comma, comma + 1);
        edits.Remove(place.Start, place.End);
    }

    /// <summary>How the first entries go between brackets that were empty.</summary>
    /// <param name="OpensUp">Whether each gets a line.</param>
    /// <param name="EndsInComma">Whether the last of such lines has a comma too.</param>
    /// <param name="Padding">What parts them from the brackets on one line.</param>
    protected sealed record Brackets(bool OpensUp = false, bool EndsInComma = false, string Padding = "");
}
