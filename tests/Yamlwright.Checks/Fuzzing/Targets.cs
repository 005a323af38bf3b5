using System.Text;
using Yamlwright.Formats;
using Yamlwright.Text;
using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>
/// Something to fuzz. <c>Check</c> tells whether the input was accepted, and throws if a promise is broken.
/// </summary>
internal sealed record Target(string Name, Func<Random, string> Seed, string[] Words, Func<string, bool> Check);

/// <summary>Every parser may refuse its input with a <see cref="YamlException"/>, and with nothing else.</summary>
internal static class Targets
{
    private static readonly YamlExpressionOptions Bounded = new()
    {
        Formats = YamlFormats.All,
        MaxValues = 200,
        MaxIterations = 12,
        MaxCallDepth = 20,
    };

    public static IReadOnlyList<Target> All { get; } =
    [
        new("yaml", DocumentGenerator.Generate, Seeds.YamlWords, Yaml),
        new("format", DocumentGenerator.Generate, Seeds.YamlWords, Format),
        new("edits", DocumentGenerator.Generate, Seeds.YamlWords, Edits),
        new("lint", DocumentGenerator.Generate, Seeds.YamlWords, LintFixes.Check),
        new("merges", DocumentGenerator.Generate, Seeds.YamlWords, Merges),
        new("paths", random => random.GetItems(Seeds.Paths, 1)[0], Seeds.PathWords, Path),
        new("expressions", random => random.GetItems(Seeds.Expressions, 1)[0], Seeds.ExpressionWords, Expression),
        SchemaTarget.Target,
        TemplateTarget.For(YamlTemplate.Helm),
        TemplateTarget.For(YamlTemplate.Jinja),
        .. Seeds.ByFormat.Select(entry => new Target(
            entry.Key,
            _ => entry.Value.Text,
            entry.Value.Words,
            text => OtherFormat(entry.Key, text)
        )),
        .. Seeds.ByFormat.Select(entry => new Target(
            entry.Key + "-edits",
            _ => entry.Value.Text,
            entry.Value.Words,
            text => FormatEdits.Check(entry.Key, text)
        )),
    ];

    public static T? Unless<T>(Func<T> refused)
        where T : class
    {
        try
        {
            return refused();
        }
        catch (YamlException)
        {
            return null;
        }
    }

    private static bool Succeeds(Action action) =>
        Unless(() =>
        {
            action();
            return "";
        })
            is not null;

    private static bool Yaml(string text)
    {
        Unless(() =>
            YamlStream
                .Parse(text, new YamlReadOptions { Strict = true })
                .SelectMany(Nodes.KeyCheck.FindRepeats)
                .ToList()
        );
        Unless(() => YamlStream.Load(new MemoryStream(Encoding.Latin1.GetBytes(text))).Encode());
        if (Unless(() => YamlStream.Parse(text)) is not { } stream)
            return false;
        Require(stream.ToString() == text, () => "it is not written back as it was");
        foreach (YamlDocument document in stream)
        {
            if (Unless(() => document.Root.ToJsonString()) is { } json)
                System.Text.Json.JsonDocument.Parse(json).Dispose();
            for (int line = 1; line <= text.Count('\n'); line++)
                _ = document.FindAt(line)?.Path;
        }

        return true;
    }

    private static bool Format(string text)
    {
        if (Unless(() => YamlStream.Parse(text)) is null)
            return false;
        FormatsStably(text);
        return true;
    }

    private static bool Edits(string text)
    {
        if (Unless(() => YamlStream.Parse(text)) is null)
            return false;
        for (int seed = 0; seed < 4; seed++)
            RandomEdits.Check(text, new Random(seed), strict: false);
        return true;
    }

    // The other side is the same text without one of its lines.
    private static bool Merges(string text)
    {
        List<string> lines = UnifiedDiff.SplitLines(text);
        string Without(int line) => string.Concat(lines.Where((_, index) => index != line));
        (string ours, string theirs) = (Without(lines.Count / 3), Without(lines.Count * 2 / 3));
        if (Unless(() => YamlThreeWayMerge.Merge(text, ours, theirs)) is not { } merged)
            return false;
        if (!merged.HasConflict)
            YamlStream.Parse(merged.Text);

        // A merge by lines can make YAML of sides that are not.
        if (Unless(() => Array.ConvertAll([ours, theirs], side => YamlStream.Parse(side))) is not [var left, var right])
            return true;
        Unless(() => left[0].Diff(right[0]).Select(difference => difference.ToString()).ToList());
        if (Succeeds(() => left[0].Merge(right[0])))
            WritesItsDataUnlessKeysClash(left);
        return true;
    }

    private static bool Path(string text)
    {
        if (Unless(() => YamlPath.Parse(text)) is not { } path)
            return false;
        Action<YamlDocument>[] uses =
        [
            document => document.Get(path),
            document => document.Set(path, "v"),
            document => document.Append(path, 1),
            document => document.Remove(path),
        ];
        foreach (Action<YamlDocument> use in uses)
        {
            YamlStream stream = YamlStream.Parse(Seeds.Document);
            if (Succeeds(() => use(stream[0])))
                WritesItsDataUnlessKeysClash(stream);
        }

        return true;
    }

    private static bool Expression(string text)
    {
        YamlStream stream = YamlStream.Parse(Seeds.Document);
        if (Unless(() => stream[0].Evaluate(text, Bounded)) is not { } results)
            return false;
        WritesItsDataUnlessKeysClash(stream);
        foreach (YamlNode result in results.Take(5))
        {
            if (Unless(result.ToYamlString) is { } written)
                YamlStream.Parse(written);
        }

        return true;
    }

    // Whatever is read and can be written must be readable again.
    private static bool OtherFormat(string name, string text)
    {
        YamlFormat format = YamlFormats.All.First(known => known.Name == name);
        YamlNode Read(string source, bool isRoundTrip) =>
            format.Read(SourceText.FromString(source, name: null), isRoundTrip)[0].Root;
        if (Unless(() => Read(text, isRoundTrip: false)) is not { } data)
            return false;
        WritesItsData(new YamlStream(data.Document!), strict: false);
        foreach (YamlNode root in (YamlNode[])[data, Read(text, isRoundTrip: true)])
        {
            if (root.Count > 0 && Unless(() => format.Format(root)) is { } written)
                Require(Unless(() => Read(written, isRoundTrip: false)) is not null, () =>
                    $"it cannot read what it wrote:\n{written}"
                );
        }

        return true;
    }
}
