using Yamlwright.Paths;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>
/// A parsed YAML Path, such as <c>.spec.containers[name=app].image</c>. A string converts to one by itself.
/// </summary>
public sealed class YamlPath
{
    private readonly string text;

    internal YamlPath(string text, IReadOnlyList<Segment> segments) => (this.text, Segments) = (text, segments);

    internal IReadOnlyList<Segment> Segments { get; }

    /// <summary>Parses a path in dot or slash form.</summary>
    /// <exception cref="YamlQueryException">The path is not well formed.</exception>
    public static implicit operator YamlPath(string text) => Parse(text);

    /// <summary>Parses a path in dot or slash form.</summary>
    /// <exception cref="YamlQueryException">The path is not well formed.</exception>
    public static YamlPath Parse(string text) => Parse(text, separator: null);

    /// <summary>The path as it was written.</summary>
    public override string ToString() => text;

    internal static YamlPath Parse(string text, char? separator)
    {
        ArgumentNullException.ThrowIfNull(text);
        YamlPath path = new PathParser(text, 0, text.Length).Parse(separator);
        return path.Segments.Count <= Limits.Depth
            ? path
            : throw new YamlQueryException(text, 0, "bad path: " + Limits.DepthMessage());
    }

    internal IEnumerable<PathMatch> Match(YamlNode start) => Match(new PathMatch(start));

    internal IEnumerable<PathMatch> Match(PathMatch start) => Match(start, Segments.Count);

    /// <summary>Matches for a caller that edits nothing while it holds them, so that no nodes need be made.</summary>
    internal IEnumerable<PathMatch> Read(YamlNode start) => Match(PathMatch.ForReading(start));

    /// <summary>The error for a path with no match. It points at the last node that the path did reach.</summary>
    internal YamlNotFoundException NotFound(YamlNode start)
    {
        (PathMatch reached, int count) = (PathMatch.ForReading(start), 0);
        PathMatch top = reached;
        while (count + 1 < Segments.Count && Match(top, count + 1).FirstOrDefault() is { } further)
            (reached, count) = (further, count + 1);
        YamlNode node = reached.Node;
        string? hint = Segments.ElementAtOrDefault(count) switch
        {
            _ when text.Contains(" | ", StringComparison.Ordinal) =>
                "a path has no pipes; yaml eval takes an expression",
            KeySegment key
                when node
                    .Entries.FirstOrDefault(entry =>
                        entry.Key.KeyText.StartsWith(key.Key + ".", StringComparison.Ordinal)
                    )
                    .Key
                    is { } dotted => $"a key with dots in it is written {PathText.Key(dotted.KeyText)}",
            KeySegment key when reached.IsMapping => node.NearestKeyHint(key.Key) ?? $"{reached.Path} is empty",
            IndexSegment or KeySegment { AsIndex: not null } when reached.IsList =>
                $"{reached.Path} has {node.Count} item{(node.Count == 1 ? "" : "s")}",
            KeySegment or IndexSegment => $"{reached.Path} is {node.Describe()}",
            _ => null,
        };
        return new YamlNotFoundException(
            new YamlDiagnostic(
                $"path not found: {text}",
                (reached.Key ?? node).Start,
                start.Slot.Document?.HintOfFormat ?? hint
            )
        );
    }

    private IEnumerable<PathMatch> Match(PathMatch start, int segmentCount)
    {
        IEnumerable<PathMatch> matches = [start];
        for (int index = 0; index < segmentCount; index++)
            matches = Step(matches, Segments[index]);
        return matches;
    }

    private static IEnumerable<PathMatch> Step(IEnumerable<PathMatch> matches, Segment segment)
    {
        foreach (PathMatch match in matches)
        {
            foreach (PathMatch next in segment.Apply(match, entersLists: true))
                yield return next;
        }
    }
}
