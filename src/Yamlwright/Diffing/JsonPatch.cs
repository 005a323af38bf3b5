using System.Globalization;
using Yamlwright.Paths;

namespace Yamlwright.Diffing;

/// <summary>
/// RFC 6902, as edits that keep the text round them. Like <c>yaml set</c>, each changes its own path alone.
/// </summary>
internal static class JsonPatch
{
    private static PathEditor Editor => PathEditor.Overriding;

    /// <summary>
    /// In YAML an edit to an anchored node reaches its aliases too. Where that would lead elsewhere than it does in
    /// JSON, the patch replaces each shared value whole, which leads to the same data in both.
    /// </summary>
    public static YamlNode Create(YamlNode left, YamlNode right, YamlDiffOptions options)
    {
        YamlNode patch = Create(new Differ(options) { IsForPatch = true }, left, right);
        return !left.HasLinks || Leads(patch, left, right, options)
            ? patch
            : Create(new Differ(options) { IsForPatch = true, ReplacesShared = true }, left, right);
    }

    public static void Apply(YamlNode root, YamlNode operation)
    {
        YamlNode path = Member(operation, "path");
        switch (Member(operation, "op").Text)
        {
            case "add":
                Add(root, path, Member(operation, "value").ForAnotherDocument());
                break;
            case "replace":
                Replace(root, path, Member(operation, "value").ForAnotherDocument());
                break;
            case "remove":
                Editor.RemoveFromData(Locate(root, path));
                break;
            case "copy":
                YamlNode source = Locate(root, Member(operation, "from")).Node;
                Add(root, path, Nodes.Aliases.CopyWithoutAnchors(source).WithoutSlot());
                break;
            case "move":
                Move(root, Member(operation, "from"), path);
                break;
            case "test":
                YamlNode actual = Locate(root, path).Node;
                if (!YamlNode.DeepEquals(actual, Member(operation, "value")))
                    throw path.Error($"the test failed: {path.Text} is {Json.JsonWriter.Compact(actual)}");
                break;
            case var other:
                throw operation["op"]
                    .Error($"there is no operation \"{other}\"", "use add, remove, replace, move, copy or test");
        }
    }

    private static YamlNode Create(Differ differ, YamlNode left, YamlNode right) =>
        YamlNode.CreateSequence(differ.Compare(left, right).Select(OperationFor));

    private static YamlNode OperationFor(YamlDifference difference)
    {
        string name = difference.Kind switch
        {
            YamlDifferenceKind.Added => "add",
            YamlDifferenceKind.Removed => "remove",
            _ => "replace",
        };
        var operation = YamlNode.CreateMapping();
        operation.Add("op", name);
        operation.Add("path", Pointer(difference.Place));
        if (difference.NewValue is { } value)
            operation.Add("value", value.Resolve().Copy());
        return operation;
    }

    private static bool Leads(YamlNode patch, YamlNode from, YamlNode to, YamlDiffOptions options)
    {
        YamlNode copy = from.Copy();
        try
        {
            foreach (YamlNode operation in patch.Items)
                Apply(copy, operation);
            return copy.Diff(to, options).Count == 0;
        }
        catch (YamlException)
        {
            return false;
        }
    }

    private static string Pointer(PathMatch place) =>
        string.Concat(place.Ancestry().Reverse().Skip(1).Select(step => "/" + TokenOf(step)));

    private static string TokenOf(PathMatch step) =>
        step.Key?.KeyText.Replace("~", "~0", StringComparison.Ordinal).Replace("/", "~1", StringComparison.Ordinal)
        ?? step.Index.ToString(CultureInfo.InvariantCulture);

    private static YamlNode Member(YamlNode operation, string name) =>
        operation.Find(name) ?? throw operation.Error($"this operation needs \"{name}\"");

    private static string[] Tokens(YamlNode pointer)
    {
        bool isWellFormed =
            pointer.ValueKind == YamlValueKind.String
            && pointer.Text is "" or ['/', ..]
            && pointer.Text.Split('~').Skip(1).All(rest => rest is ['0' or '1', ..]);
        return isWellFormed
            ?
            [
                .. pointer
                    .Text.Split('/')
                    .Skip(1)
                    .Select(token =>
                        token.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal)
                    ),
            ]
            : throw pointer.Error(
                "this is not a JSON Pointer",
                "a pointer looks like /spec/ports/0, with ~1 for a slash and ~0 for a tilde"
            );
    }

    private static PathMatch Locate(YamlNode root, YamlNode pointer, int dropped = 0)
    {
        var place = new PathMatch(root);
        foreach (string token in Tokens(pointer)[..^dropped])
        {
            place = ChildOf(place, token)
                ?? throw new YamlNotFoundException(
                    pointer.Diagnose(
                        $"path not found: {place.Path} has no \"{token}\"",
                        place.Node.NearestKeyHint(token)
                    )
                );
        }

        return place;
    }

    private static PathMatch? ChildOf(PathMatch parent, string token)
    {
        if (parent.IsList)
            return ParseIndex(token) is { } index ? parent.Item(index) : null;
        if (((Nodes.Value)parent.Node).FindInBranches(token) is [_, var second, ..])
            throw second.Key.Error($"\"{token}\" is in several branches, and a JSON Pointer names one place");
        return parent.Node.Find(token) is { } value ? new PathMatch(value, parent, value.Key) : null;
    }

    private static void Replace(YamlNode root, YamlNode pointer, YamlNode value)
    {
        PathMatch target = Locate(root, pointer);
        if (!target.Node.HasLinks || !YamlNode.DeepEquals(target.Node, value))
            Editor.Set([target], _ => value);
    }

    private static int? ParseIndex(string token) =>
        token is not ['0', _, ..] && int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? index
            : null;

    private static void Add(YamlNode root, YamlNode pointer, YamlNode value, YamlNode? oldKey = null)
    {
        if (Tokens(pointer) is not [.., string last])
        {
            root.SetValue(value);
            return;
        }

        PathMatch parent = Locate(root, pointer, dropped: 1);
        if (
            parent.IsList
            && (last == "-" ? parent.Node.Count : ParseIndex(last)) is { } index
            && index <= parent.Node.Count
        )
            Editor.OwnCollection(parent).Insert(index, value);
        else if (!parent.IsMapping)
            throw pointer.Error(
                $"cannot add \"{last}\" to {parent.Path}, which is {parent.Node.Describe()}"
                    + (parent.IsList ? $" of {parent.Node.Count}" : "")
            );
        else if (parent.Node.Find(last) is not null)
            Editor.Set([Locate(root, pointer)], _ => value);
        else
            Editor.OwnCollection(parent).Add(Renamed(oldKey, last), value);
    }

    // The old key carries the entry's comments.
    private static YamlNode Renamed(YamlNode? oldKey, string name)
    {
        YamlNode key = oldKey ?? name;
        key.SetValue(name);
        return key;
    }

    private static void Move(YamlNode root, YamlNode from, YamlNode to)
    {
        (string[] source, string[] target, PathMatch match) = (Tokens(from), Tokens(to), Locate(root, from));
        if (target.AsSpan().StartsWith(source))
        {
            if (target.Length > source.Length)
                throw to.Error("a value cannot be moved into itself");
        }
        else if (
            match.Key is not null
            && target.Length > 0
            && target.AsSpan(..^1).SequenceEqual(source.AsSpan(..^1))
            && match.Parent!.Node.Find(target[^1]) is null
        )
        {
            Editor.RenameKey(match, target[^1]);
        }
        else
        {
            YamlNode value = Editor.OwnEntry(match);
            YamlNode? key = value.Key;
            value.Detach();
            Add(root, to, value, key);
        }
    }
}
