using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Compares the data that was read with what it has become, and tells a format's editor each change, inner ones first.
/// It passes over what no edit has touched.
/// </summary>
internal sealed class ChangeFinder(FormatEditor editor, List<int> itemOfRow)
{
    public void Visit(Site site, Value was, Value now)
    {
        Limits.CheckDepth(site.Depth);
        if (now.IsUntouchedAt(was.Origin) && !was.IsChanged)
            return;
        now = now.Resolve();
        if (now.IsCollection && now.Kind == was.Kind && editor.CanEnter(site, now))
            VisitChildren(site, was, now);
        else if (!Equality.AreEqual(was, now, inOrder: true, bySpelling: true))
            At(site.Depth).Replace(site, now);
    }

    private static Entry[] EntriesOf(Value collection) =>
        collection.Kind == YamlNodeKind.Mapping
            ? [.. Expressions.Entries.Of(collection)]
            : Array.ConvertAll(collection.Children.ToArray(), item => new Entry(default, item));

    private static Value OpenerOf(Entry entry) => entry.Key.Exists ? entry.Key : entry.Value;

    private FormatEditor At(int depth)
    {
        editor.Edits.Depth = depth;
        return editor;
    }

    private void VisitChildren(Site site, Value was, Value now)
    {
        (Entry[] old, Entry[] wanted) = (EntriesOf(was), EntriesOf(now));
        int[] pairs = Pairing.Of(old, wanted, OpenerOf);
        var members = new Member[wanted.Length];
        bool isReshaped = old.Length != wanted.Length;
        for (int index = 0; index < wanted.Length; index++)
        {
            (Value key, Value value) = wanted[index];
            members[index] = new Member(
                pairs[index] < 0 ? Outline.None : itemOfRow[old[pairs[index]].Value.Origin.Index],
                key,
                value
            );
            isReshaped |= pairs[index] != index;
            if (pairs[index] >= 0)
                VisitEntry(site, members[index], old[pairs[index]]);
        }

        if (isReshaped)
            At(site.Depth).Reshape(site, members);
        if (site.Parent is null)
            At(0).CommentFile(CommentChange.Between(was, now, was, now));
    }

    private void VisitEntry(Site parent, Member member, Entry was)
    {
        bool hasSameKey = !was.Key.Exists || (member.Key.IsUntouchedAt(was.Key.Origin) && !was.Key.IsChanged);
        if (hasSameKey && member.Value.IsUntouchedAt(was.Value.Origin) && !was.Value.IsChanged)
            return;
        var site = new Site(member.Item, parent, member.Name);
        if (!hasSameKey && !member.Key.HasTextOf(was.Key))
            At(site.Depth).Rename(site, member.Key);
        Visit(site, was.Value, member.Value);
        Value opener = member.Key.Exists ? member.Key : member.Value;
        if (CommentChange.Between(OpenerOf(was), opener, was.Value, member.Value) is { IsEmpty: false } comments)
            At(site.Depth).Comment(site, comments, member.Value);
    }
}

/// <summary>The comments of an entry that a caller has set. Null leaves one as it is, and the empty text removes it.</summary>
internal readonly record struct CommentChange(string? Head, string? Line, string? Foot)
{
    public bool IsEmpty => (Head ?? Line ?? Foot) is null;

    public static CommentChange Between(Value oldOpener, Value opener, Value oldValue, Value value)
    {
        (NodeDetails? onOpener, NodeDetails? onValue) = (opener.MadeNode?.Overrides, value.MadeNode?.Overrides);
        if (onOpener is null && onValue is null)
            return default;
        static string? IfNew(Layout.Comment? set, string? old) =>
            set is { IsChosen: true } or { IsEmpty: true } && set.Words != (old ?? "") ? set.Words : null;
        return new CommentChange(
            IfNew(onOpener?.Head, oldOpener.Readable.HeadComment),
            IfNew(onValue?.Line, oldValue.Readable.LineComment)
                ?? IfNew(onOpener?.Line, oldOpener.Readable.LineComment),
            IfNew(onOpener?.Foot, oldOpener.Readable.FootComment)
        );
    }
}
