using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class JsoncEditor(Outline outline, string text, TextEdits edits)
    : FormatEditor("JSON", outline, text, edits)
{
    // A .json file keeps the comments that it has, and gains none.
    protected override string? CommentMark =>
        Outline.Source.Name?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) == true ? null : "//";

    private string Step => field ??= IndentStep();

    public override YamlNode Read(SourceText source) => new JsoncReader(source).Read()[0].Root;

    public override void Replace(Site site, Value value)
    {
        Place place = PlaceOf(site.Item);
        if (place.End == 0)
            InsertAtEnd(Spell(value, indent: "") + "\n");
        else
            ReplaceValue(site.Item, Spell(value, HasOwnLines(place.Start, place.End) ? IndentAt(place.Start) : null));
    }

    public override void Rename(Site site, Value key) => ReplaceKey(site.Item, JsonWriter.Compact(key.KeyText));

    public override void Reshape(Site site, Member[] members) =>
        ReshapeBrackets(site, members, (member, indent) => Key(site, member) + Spell(member.Value, indent));

    protected override bool StartsComment(ReadOnlySpan<char> rest) => rest is ['/', '/' or '*', ..];

    protected override Brackets BracketsOf(Site site) =>
        new(OpensUp: Outline[site.Item].Shape == Shape.Mapping && StartsLine(PlaceOf(site.Item).Start));

    private string Key(Site parent, Member member)
    {
        if (member.Name is not { } name)
            return "";
        string key = JsonWriter.Compact(name),
            separator = Outline[parent.Item].Count == 0
                ? ""
                : SeparatorLike(Outline[parent.Item].Last, parent.Item, key.Length);
        return key + (separator.Trim() == ":" ? separator : ": ");
    }

    /// <summary>With no indent, all on one line.</summary>
    private string Spell(Value value, string? indent)
    {
        var output = new ByteBuffer();
        new JsonWriter(output, indent: 1).Write(value);
        string[] lines = output.ToString().Split('\n');
        if (indent is null)
            return string.Concat(lines.Select(line => line.TrimStart(' ') + (line.EndsWith(',') ? " " : "")));
        string Indented(string line) =>
            indent
            + string.Concat(Enumerable.Repeat(Step, line.Length - line.TrimStart(' ').Length))
            + line.TrimStart(' ');
        return string.Join('\n', lines.Skip(1).Select(Indented).Prepend(lines[0]));
    }
}
