using System.Globalization;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>A key, or else an index, on the way to a scalar.</summary>
internal readonly record struct Step(Value Key, int Index)
{
    public string Text => Key.Exists ? Key.KeyText : Index.ToString(CultureInfo.InvariantCulture);
}

/// <summary>What the writers ask of a node.</summary>
internal static class Data
{
    public static bool IsMapping(this YamlNode node) => node.ValueKind == YamlValueKind.Mapping;

    public static bool IsSequence(this YamlNode node) => node.ValueKind == YamlValueKind.Sequence;

    public static bool IsScalar(this YamlNode node) => !node.Resolve().IsCollection;

    /// <summary>What the reader of the same format noted about the node.</summary>
    public static string? Hint(this YamlNode node) =>
        node.Resolve().Tag is { } tag && tag.StartsWith(Parsing.Tags.HintPrefix, StringComparison.Ordinal)
            ? tag[Parsing.Tags.HintPrefix.Length..]
            : null;

    public static YamlException CannotHold(this YamlNode node, string format, string what, string? hint = null) =>
        node.Error($"{format} cannot hold {what}, at {node.Path}", hint);

    /// <summary>
    /// Writes a scalar by itself as its text, and tells whether the node is one. A collection is checked to have an
    /// end.
    /// </summary>
    public static bool TryWriteScalar(this YamlNode node, ByteBuffer output)
    {
        Aliases.CheckExpansion(node);
        if (node.IsScalar())
            output.AppendLine(node.Text);
        return node.IsScalar();
    }

    /// <summary>
    /// Each scalar below a node, with the keys and indexes that lead to it. The list is used again for the next.
    /// </summary>
    public static void VisitScalars(this Value value, List<Step> steps, Action<Value> visit)
    {
        Limits.CheckDepth(steps.Count);
        YamlNodeKind kind = value.Resolve().Kind;
        if (kind == YamlNodeKind.Scalar)
            visit(value);
        int index = 0;
        for (Value.Walk children = value.EffectiveChildren; children.MoveNext(); index++)
        {
            steps.Add(new Step(kind == YamlNodeKind.Mapping ? children.Current : default, index));
            if (kind == YamlNodeKind.Mapping)
                children.MoveNext();
            children.Current.VisitScalars(steps, visit);
            steps.RemoveAt(steps.Count - 1);
        }
    }

    public static void AppendComment(this ByteBuffer output, string? comment, string opening)
    {
        foreach (string line in comment?.ReplaceLineEndings("\n").Split('\n') ?? [])
            output.AppendLine((opening + line).TrimEnd());
    }

    /// <summary>Ends the line of a value, with the comment that it has there.</summary>
    public static void EndLine(this ByteBuffer output, YamlNode value, string opening) =>
        output.AppendLine(
            (value.LineComment ?? value.Key?.LineComment) is { } comment
                ? opening + comment.ReplaceLineEndings(" ")
                : ""
        );

    /// <summary>The words of a comment, given all that follows its mark.</summary>
    public static string CommentWords(string text) => (text.StartsWith(' ') ? text[1..] : text).TrimEnd();
}
