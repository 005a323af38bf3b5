using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Edits the values of a TOML file, and what is in its arrays and inline tables.</summary>
internal sealed partial class TomlEditor(Outline outline, string text, TextEdits edits, List<TomlForm> forms)
    : FormatEditor("TOML", outline, text, edits)
{
    protected override string CommentMark => "#";

    public override YamlNode Read(SourceText source) => new TomlReader(source, isRoundTrip: false).Read()[0].Root;

    public override bool CanEnter(Site site, Value collection) =>
        forms[site.Item] != TomlForm.Tables
        || (collection.Readable.Items is [_, ..] items && items.All(Data.IsMapping));

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is null)
            throw Refuse(value, $"its top must be a table, not {value.Describe()}", "nothing was written");
        if (forms[site.Item] == TomlForm.Value)
            ReplaceValue(site.Item, Spell(value, like: site.Item));
        else if (forms[site.Item] == TomlForm.Dotted)
            ReplaceDotted(site, TomlWriter.Inline(value.Node));
        else
            ReplaceSections(site, value);
    }

    public override void Rename(Site site, Value key) =>
        ReplaceKeyEverywhere(site.Item, _ => TomlWriter.Key(key.KeyText));

    public override void Reshape(Site site, Member[] members)
    {
        TomlForm form = forms[site.Item];
        if (form == TomlForm.Value || (IsInline(site) && members.Any(member => !member.IsNew)))
            ReshapeInlineValue(site, members);
        else if (form == TomlForm.Dotted && (members.Length == 0 || IsInline(site)))
            ReplaceDotted(
                site,
                members is [] ? "{}" : $"{{ {string.Join(", ", members.Select(member => Pair("", member)))} }}"
            );
        else
            ReshapeTable(site, members);
    }

    protected override Brackets BracketsOf(Site site) =>
        Outline[site.Item].Shape == Shape.Mapping ? new(Padding: " ") : new(EndsInComma: true);

    protected override bool IsInsideValue(int line) =>
        Text.AsSpan(line..EndOfLine(line)) is var rest
        && (rest.Contains("\"\"\"", StringComparison.Ordinal) || rest.Contains("'''", StringComparison.Ordinal));

    private bool IsInline(Site site) =>
        forms[site.Item] == TomlForm.Dotted ? IsInline(site.Parent!) : forms[site.Item] == TomlForm.Value;

    /// <summary>What the keys of a table start with, if it is made of dotted keys.</summary>
    private string PrefixOf(Site table) =>
        forms[table.Item] == TomlForm.Dotted ? $"{PrefixOf(table.Parent!)}{TomlWriter.Key(table.Key!)}." : "";

    private void ReshapeInlineValue(Site site, Member[] members)
    {
        foreach (int child in ChildrenOf(site.Item).Where(child => forms[child] == TomlForm.Dotted))
            (Outline.PlaceOf(child).Start, Outline.PlaceOf(child).End) = (
                Pairs(child).Min(pair => PlaceOf(pair).Start),
                Pairs(child).Max(pair => PlaceOf(pair).End)
            );
        int neighbour = ChildrenOf(site.Item).LastOrDefault(child => forms[child] == TomlForm.Value, Outline.None);
        ReshapeBrackets(site, members, (member, _) =>
            member.Key.Exists ? Pair(PrefixOf(site), member, neighbour, site.Item) : Spell(member.Value, neighbour)
        );
    }

    private void ReplaceDotted(Site site, string spelled)
    {
        Place[] pairs = [.. Pairs(site.Item).Select(PlaceOf).OrderBy(pair => pair.Start)];
        bool isInline = IsInline(site);
        Edits.Replace(pairs[0].Start, pairs[isInline ? ^1 : 0].End, $"{PrefixOf(site)[..^1]} = {spelled}");
        foreach (Range span in isInline ? [] : SpansOf(site.Item).Where(span => span.Start.Value != pairs[0].Start))
            RemoveLines(span.Start.Value, span.End.Value);
    }

    private string Pair(string prefix, Member member, int neighbour = Outline.None, int parent = Outline.None)
    {
        string key = prefix + TomlWriter.Key(member.Name!);
        return key
            + (neighbour == Outline.None ? " = " : SeparatorLike(neighbour, parent, key.Length))
            + Spell(member.Value, neighbour, isNew: true);
    }

    /// <summary>Spells a value with the quotes of the one that it replaces or stands beside, if they can hold it.</summary>
    private string Spell(Value value, int like, bool isNew = false)
    {
        string spelled = TomlWriter.Inline(value.Node);
        ReadOnlySpan<char> old = like == Outline.None ? "" : ValueText(like);
        if (value.ValueKind != YamlValueKind.String || old is not ['"' or '\'', ..])
            return spelled;
        string content = value.Text;
        bool isBare = !content.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\t'));
        if (!isNew && isBare && old.Length >= 6 && old[1] == old[0] && content.Contains('\n'))
        {
            string escaped = content
                .Replace(@"\", @"\\", StringComparison.Ordinal)
                .Replace("\"\"", "\"\\\"", StringComparison.Ordinal);
            return old[0] == '\'' && !content.Contains("''", StringComparison.Ordinal)
                ? $"'''\n{content}'''"
                : $"\"\"\"\n{escaped}\"\"\"";
        }

        return isNew && spelled[0] != '"' ? spelled
            : old[0] == '\'' && isBare && !content.AsSpan().ContainsAny('\'', '\n') ? $"'{content}'"
            : TomlWriter.Quote(content);
    }
}
