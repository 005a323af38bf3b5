using Yamlwright.Layout;
using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// The comment operators. A comment set on a value goes where YAML has room for it, which may be on its key.
/// </summary>
internal static class Comments
{
    /// <summary>The comments that open a document come with the empty lines among them, as yq gives them.</summary>
    public static string HeadOf(YamlNode node)
    {
        if (!node.Slot.IsRoot || node.SpelledHead is not { IsChosen: false } opening)
            return node.HeadComment ?? "";
        return string.Join('\n', opening.Lines.Select(line => line.IsEmpty ? "" : line.Words));
    }

    /// <summary>A copy of a node that is to be a document. An item's comments become that document's.</summary>
    public static YamlNode AsDocument(YamlNode node)
    {
        YamlNode copy = node.Copy();
        if (node.Parent is not { Kind: YamlNodeKind.Sequence } list)
            return copy;
        OuterComments outer = OuterComments.Of(list);
        bool isLast = node.ItemIndex == list.Count - 1;
        if (Comment.Concat(node.ItemIndex == 0 ? outer.Opening : null, node.SpelledHead) is { } head)
            copy.SpelledHead = head;
        if (node.SpelledLine is { } line)
            copy.SpelledLine = line;
        if (Comment.Join(node.CommentsAfter, isLast ? outer.Closing : null) is { } foot)
            copy.SpelledFoot = foot.TrimEnd().Flush();
        return copy;
    }

    public static void SetHead(YamlNode node, string text)
    {
        YamlNode holder = HolderOfLines(node, text);
        if ((holder.HeadComment ?? "") != text)
            holder.HeadComment = WithoutHashes(text);
    }

    public static void SetFoot(YamlNode node, string text)
    {
        YamlNode holder = HolderOfLines(node, text);
        if ((holder.FootComment ?? "") != text)
            holder.FootComment = WithoutHashes(text);
    }

    public static void SetLine(YamlNode node, string text)
    {
        YamlNode holder =
            text != "" && node is { IsCollection: true, IsEmptyCollection: false, Style: not YamlStyle.Flow }
                ? node.Key ?? node
                : node;
        if ((holder.LineComment ?? "") != text && !(holder is { Parent: null, Style: YamlStyle.Block }))
            holder.LineComment = WithoutHashes(text);
    }

    public static void SetAll(YamlNode node, string text)
    {
        SetHead(node, text);
        SetLine(node, text);
        SetFoot(node, text);
        if (text == "")
            DropLoose(node);
    }

    // The key in a record of to_entries is going to be a key again, and so holds its own.
    private static YamlNode HolderOfLines(YamlNode node, string text) =>
        text == "" || node.Key is null or { Slot.Exists: false, KeyText: "key" } ? node : node.Key;

    /// <summary>
    /// Drops the comments that no node owns: those between a colon and its value, and those inside a flow collection.
    /// </summary>
    private static void DropLoose(YamlNode node)
    {
        if (node.Slot is { Exists: true, IsKey: false } slot && Writing.Frame.Of(slot, 0).LinesBetween.HasComment())
            node.HeadComment = "";
        if (node is { Style: YamlStyle.Flow, Origin.Exists: true } && node.Origin.HoldsComment())
            node.ForgetOrigin();
    }

    // yq takes a text that starts with # as a comment already.
    private static string WithoutHashes(string text) =>
        string.Join(
            '\n',
            text.TrimEnd('\n')
                .Split('\n')
                .Select(line => line.StartsWith("# ", StringComparison.Ordinal) ? line[2..] : line)
        );
}
