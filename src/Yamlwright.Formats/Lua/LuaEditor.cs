using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class LuaEditor(Outline outline, string text, TextEdits edits)
    : FormatEditor("Lua", outline, text, edits)
{
    protected override string CommentMark => "--";

    protected override string Commas => ",;";

    protected override Blur Blurs => Blur.EmptyAndMissing;

    public override YamlNode Read(SourceText source) => new LuaReader(source).Read()[0].Root;

    public override void Replace(Site site, Value value)
    {
        if (PlaceOf(site.Item).End == 0)
            throw Refuse(value, $"{value.Describe()} cannot be global variables", "nothing was written");
        string spelled = LuaWriter.Spell(value.Node, IndentAt(PlaceOf(site.Item).Start));
        bool keepsQuotes =
            ValueText(site.Item)[0] == '\'' && spelled is ['"', ..] && !spelled.AsSpan().ContainsAny('\'', '\\');
        ReplaceValue(site.Item, keepsQuotes ? $"'{spelled[1..^1]}'" : spelled);
    }

    public override void Rename(Site site, Value key) => ReplaceKey(site.Item, Key(site.Parent!, key, like: site.Item));

    public override void Reshape(Site site, Member[] members)
    {
        if (PlaceOf(site.Item).End == 0)
            base.Reshape(site, members);
        else
            ReshapeBrackets(site, members, (member, indent) => Entry(site, member, indent ?? ""));
    }

    protected override bool IsInsideValue(int line) =>
        Text.AsSpan(line..EndOfLine(line)).Contains("]]", StringComparison.Ordinal);

    protected override void Insert(Site parent, Member member, int after, int before) =>
        InsertAtEnd(EntryLines(member, "", Entry(parent, member, indent: "")));

    private string Entry(Site parent, Member member, string indent) =>
        (member.Key.Exists ? Key(parent, member.Key, Outline.FirstChild(parent.Item)) + " = " : "")
        + LuaWriter.Spell(member.Value.Node, indent);

    private string Key(Site parent, Value key, int like) =>
        LuaWriter.IsName(key.Readable) && (like == Outline.None || Text[PlaceOf(like).Start] != '[')
            ? key.Text
            : $"{(PlaceOf(parent.Item).End == 0 ? "_ENV" : "")}[{LuaWriter.Spell(key.Readable, "")}]";
}
