using Yamlwright.Paths;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>
/// One paragraph of <c>yaml-diff</c>'s report. <c>Action</c> is a, c, d or s: added, changed, deleted or same.
/// </summary>
internal sealed record DiffEntry(
    char Action,
    PathMatch Place,
    DiffEntry.Side Left,
    DiffEntry.Side Right,
    string? Tag = null
)
{
    /// <summary>
    /// yamlpath's order: by where the collection starts, then by the place in it, on the left and then on the right.
    /// </summary>
    private (int, int, int, int, int, int) Order
    {
        get
        {
            ((int Line, int Column) first, (int Line, int Column) second) =
                Action == 'a' || Left.Position == default
                    ? (Right.Position, Left.Position)
                    : (Left.Position, Right.Position);
            return (first.Line, first.Column, Left.Step, second.Line, second.Column, Right.Step);
        }
    }

    public static List<DiffEntry> From(List<YamlDifference> differences, ListPlanner planner)
    {
        var entries = new List<DiffEntry?>();
        var deleted = new Dictionary<(YamlNode, int), int>();
        foreach (YamlDifference difference in differences)
        {
            string? mode = difference.Parents.Right is { ValueKind: YamlValueKind.Sequence } list
                ? planner.ModeOf(list)
                : null;
            foreach (DiffEntry entry in Expand(difference, mode))
            {
                // Among items paired by value, a removal and an addition at one index are shown as a change.
                (YamlNode, int) position = (difference.Parents.Right!, entry.Place.Index);
                if (mode == "value" && entry.Action == 'd')
                    deleted[position] = entries.Count;
                entries.Add(entry);
                if (mode == "value" && entry.Action == 'a' && deleted.TryGetValue(position, out int earlier))
                {
                    Side before = entry.Left with { Value = entries[earlier]!.Left.Value };
                    (entries[earlier], entries[^1]) = (null, entry with { Action = 'c', Left = before });
                }
            }
        }

        return [.. entries.OfType<DiffEntry>().OrderBy(entry => entry.Order)];
    }

    public string Format(char separator, bool isVerbose)
    {
        string path = Place.Parent is null ? "-" : PythonText.Path(Place, separator),
            order = isVerbose ? Order.ToString()[1..^1].Replace(", ", ".", StringComparison.Ordinal) : "";
        return $"{Action}{order} {path}{(Tag is null ? "" : " " + Tag)}\n"
            + Action switch
            {
                'a' => Show(Right.Value!, '>'),
                'd' => Show(Left.Value!, '<'),
                's' => Show(Left.Value!, '='),
                _ => $"{Show(Left.Value!, '<')}---\n{Show(Right.Value!, '>')}",
            };
    }

    private static IEnumerable<DiffEntry> Expand(YamlDifference difference, string? mode)
    {
        (PathMatch? left, PathMatch? right, PathMatch place) = (difference.Left, difference.Right, difference.Place);
        int? step = mode is "position" or "dpos" ? place.Index + 1 : null;
        Side one = new(left?.Node, difference.Parents.Left, step ?? StepOf(left)),
            other = new(right?.Node, difference.Parents.Right, step ?? StepOf(right));
        if (left is null || right is null)
            return
            [
                new DiffEntry(
                    left is null ? 'a' : 'd',
                    place,
                    one,
                    other,
                    (left ?? right)!.Key?.Resolve() is { HasCustomTag: true } key ? key.Tag : null
                ),
            ];
        if (mode is "position" or "key" || (!left.Node.Resolve().IsCollection && !right.Node.Resolve().IsCollection))
            return mode == "position" && difference.IsSame
                ? []
                : [new DiffEntry(difference.IsSame ? 's' : 'c', place, one, other)];
        if (left.Node.ValueKind == right.Node.ValueKind && left.IsSet == right.IsSet)
            return
            [
                new DiffEntry('d', place, new Side(left.Node), default, left.Node.Resolve().Tag),
                new DiffEntry('a', place, default, new Side(right.Node), right.Node.Resolve().Tag),
            ];
        return
        [
            .. Parts(left, place).Select(part => new DiffEntry('d', part.Place, part.Side, default)),
            .. Parts(right, place).Select(part => new DiffEntry('a', part.Place, default, part.Side)),
        ];
    }

    /// <summary>A value that has changed its shape is shown as its children, each deleted or added.</summary>
    private static IEnumerable<(PathMatch Place, Side Side)> Parts(PathMatch value, PathMatch place)
    {
        (PathMatch, Side) Part(PathMatch child, int step) =>
            (new PathMatch(child.Node, place, child.Key, child.Index), new Side(child.Node, value.Node, step));

        if (value.IsList || value.IsMapping)
            return value.Children().Select(Part);
        return value.Node.IsNull ? [] : [(place, new Side(value.Node))];
    }

    private static int StepOf(PathMatch? match) =>
        match?.Key is not { } key ? Math.Max(0, match?.Index ?? 0)
        : match.Parent!.Node.Resolve().IsPlainRows ? key.ChildIndex / 2
        : match.Parent.Children().TakeWhile(child => child.Key != key).Count();

    private static string Show(YamlNode value, char mark)
    {
        value = value.Resolve();
        string json = PythonText.Json(
            value.ValueKind == YamlValueKind.String && value.Style != YamlStyle.Plain ? value.Text.Trim() : value
        );
        string tag = value is { IsCollection: false, HasCustomTag: true } ? value.Tag + " " : "";
        return $"{mark} {tag}{json.Replace(@"\n", $"\n{mark} ", StringComparison.Ordinal)}\n";
    }

    /// <summary>A value, the collection that it is in, and its place there.</summary>
    public readonly record struct Side(YamlNode? Value, YamlNode? Parent = null, int Step = 0)
    {
        public (int Line, int Column) Position => Start(Value) is var own && own != default ? own : Start(Parent);

        private static (int, int) Start(YamlNode? node) =>
            node?.Resolve() is { IsCollection: true, Start: var start } ? (start.Line - 1, start.Column - 1) : default;
    }
}
