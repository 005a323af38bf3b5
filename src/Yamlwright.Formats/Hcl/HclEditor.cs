using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The <see cref="Place.Form"/> of an item of an HCL file.</summary>
internal static class HclForm
{
    public const int Value = 0;
    public const int Block = 1;

    /// <summary>A mapping whose keys are the labels of blocks.</summary>
    public const int Labels = 2;
}

/// <summary>Edits the attributes of an HCL file, and what is in its lists and objects.</summary>
internal sealed partial class HclEditor(Outline outline, string text, TextEdits edits)
    : FormatEditor("HCL", outline, text, edits)
{
    protected override string CommentMark => "#";

    protected override Blur Blurs => Blur.OneAndMany | Blur.EmptyAndMissing;

    public override YamlNode Read(SourceText source) => new HclReader(source, isRoundTrip: true).Read()[0].Root;

    public override bool CanEnter(Site site, Value collection) =>
        Outline[site.Item].Shape != Shape.Series || collection.Readable.Items.All(Data.IsMapping);

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is null)
            throw Refuse(value, $"its top must be a mapping, not {value.Describe()}", "nothing was written");
        if (IsValue(site.Item))
            ReplaceValue(
                site.Item,
                AsOldHeredoc(site.Item, value) ?? HclWriter.Spell(value.Node, IndentAt(PlaceOf(site.Item).Start))
            );
        else
            ReplaceBlocks(site, value);
    }

    public override void Rename(Site site, Value key)
    {
        bool needsName = !IsValue(site.Parent!.Item) && !IsLabels(site.Parent.Item);
        if (needsName && !HclWriter.IsName(key.KeyText))
            throw Refuse(key, $"\"{key.KeyText}\" cannot be a name outside an object", "nothing was written");
        ReplaceKeyEverywhere(site.Item, old =>
            old[0] == '"' ? HclWriter.Quote(key.KeyText) : HclWriter.ObjectKey(key.Readable)
        );
    }

    public override void Reshape(Site site, Member[] members)
    {
        if (IsValue(site.Item))
            ReshapeBrackets(site, members, (member, indent) =>
                Entry(site, member, Outline[site.Item].Count == 0 ? Outline.None : Outline[site.Item].Last, indent)
            );
        else if (PlaceOf(site.Item) is { Form: HclForm.Block } block && !StartsLine(block.End - 1))
            OpenUp(site, members);
        else
            base.Reshape(site, members);
    }

    protected override bool StartsComment(ReadOnlySpan<char> rest) => rest is ['#', ..] or ['/', '/' or '*', ..];

    protected override bool NeedsCommas(Site collection) => Outline[collection.Item].Shape == Shape.Sequence;

    protected override Brackets BracketsOf(Site site) =>
        Outline[site.Item].Shape == Shape.Mapping ? new(OpensUp: true) : new(EndsInComma: true);

    private bool IsLabels(int item) => PlaceOf(item).Form == HclForm.Labels;

    private bool IsValue(int item) =>
        item != Outline.Root && Outline[item].Shape != Shape.Series && PlaceOf(item).Form == HclForm.Value;

    private string Entry(Site parent, Member member, int neighbour, string? indent)
    {
        string value = HclWriter.Spell(member.Value.Node, indent ?? IndentAt(PlaceOf(parent.Item).Start));
        if (!member.Key.Exists)
            return value;
        bool hasNeighbour = neighbour != Outline.None;
        string key =
            !IsValue(parent.Item) ? HclWriter.Name(member.Key.Node)
            : hasNeighbour && Text[PlaceOf(neighbour).KeyStart] == '"' ? HclWriter.Quote(member.Name!)
            : HclWriter.ObjectKey(member.Key.Node);
        return key + (hasNeighbour ? SeparatorLike(neighbour, parent.Item, key.Length) : " = ") + value;
    }

    /// <summary>New lines between the words of the heredoc that is there, and at its margin.</summary>
    private string? AsOldHeredoc(int item, Value value)
    {
        if (!ValueText(item).StartsWith("<<") || !HclWriter.IsHeredoc(value.Node))
            return null;
        string[] old = ValueText(item).ToString().Split('\n'),
            lines = value.Text.Split('\n')[..^1];
        string margin =
            old[0][2] != '-'
                ? ""
                : old[1..^1]
                    .Where(line => line.Trim() != "")
                    .Select(line => line[..^line.TrimStart().Length])
                    .MinBy(blanks => blanks.Length)
                    ?? "";
        bool losesIndent = old[0][2] == '-' && lines.All(line => line is "" or [' ' or '\t', ..]);
        return losesIndent || lines.Any(line => line.Trim() == old[^1].Trim())
            ? null
            : string.Join('\n', [old[0], .. lines.Select(line => line == "" ? "" : margin + line), old[^1]]);
    }
}
