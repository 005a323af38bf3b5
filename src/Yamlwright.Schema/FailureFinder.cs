using System.Globalization;
using System.Text.Json.Nodes;
using Json.Schema;
using Yamlwright.Paths;

namespace Yamlwright.Schema;

/// <summary>A failure, with what is needed to judge how close its branch came.</summary>
internal sealed record Fault(YamlSchemaFailure Failure, string Keyword, int Depth, JsonNode? Expected);

/// <summary>Picks out of the validator's full account the failures that a person has to mend.</summary>
internal sealed class FailureFinder(YamlNode root, SchemaSet schemas)
{
    public List<Fault> Find(EvaluationResults result, string via = "")
    {
        if (result.IsValid)
            return [];
        List<Fault> faults = [];
        ILookup<string, EvaluationResults> details = result.Details.ToLookup(detail =>
            detail.EvaluationPath.Count > result.EvaluationPath.Count
                ? detail.EvaluationPath[result.EvaluationPath.Count]
                : ""
        );
        foreach (IGrouping<string, EvaluationResults> group in details)
            faults.AddRange(FindUnder(result, group.Key, [.. group], via));
        foreach (
            (string keyword, string message) in result.Errors?.Where(error =>
                error.Key is not ("oneOf" or "anyOf" or "not")
            ) ?? []
        )
            faults.AddRange(Describe(result, keyword, via, message));

        // A failed branch evaluates nothing, so its keys would all be told as unexpected too.
        if (faults.Exists(fault => !IsUnevaluated(fault)))
            faults.RemoveAll(fault => IsUnevaluated(fault) && fault.Depth == result.InstanceLocation.Count + 1);
        return faults.Count > 0 ? faults : [.. Describe(result, "", via, "")];
    }

    private static bool IsUnevaluated(Fault fault) => fault.Keyword.StartsWith("unevaluated", StringComparison.Ordinal);

    private IEnumerable<Fault> FindUnder(
        EvaluationResults parent,
        string keyword,
        List<EvaluationResults> details,
        string via
    ) =>
        (keyword, details.Count(detail => detail.IsValid)) switch
        {
            ("if" or "contains", _) or ("not", 0) or ("anyOf", > 0) or ("oneOf", 1) => [],
            ("not", _) or ("oneOf", > 1) => Describe(parent, keyword, via, ""),
            ("oneOf" or "anyOf", _) => Closest(parent, [.. details.Select(branch => Find(branch, via))]),
            _ => details.SelectMany(detail => Find(detail, via == "propertyNames" ? via : keyword)),
        };

    /// <summary>
    /// The branch that the author most likely meant: one of the right type, whose fixed values match, that fails
    /// deepest and least.
    /// </summary>
    private List<Fault> Closest(EvaluationResults choice, List<List<Fault>> branches)
    {
        int depth = choice.InstanceLocation.Count;
        bool IsWrongType(Fault fault) => fault is { Keyword: "type" } && fault.Depth == depth;
        bool IsWrongKind(Fault fault) => fault is { Keyword: "const" or "enum" } && fault.Depth <= depth + 1;
        List<List<Fault>> fitting = branches.FindAll(branch => !branch.Exists(IsWrongType));
        if (fitting.Count == 0)
            return [Merge(choice, "type", [.. branches.Select(branch => branch.First(IsWrongType))])];
        List<Fault> kinds = [.. fitting.Select(branch => branch.Find(IsWrongKind)).OfType<Fault>()];
        if (
            kinds.Count == fitting.Count
            && kinds.Count > 1
            && kinds.TrueForAll(fault => fault.Failure.Path == kinds[0].Failure.Path)
        )
            return [Merge(choice, "enum", kinds)];
        return fitting.MinBy(branch =>
            (
                branch.Exists(IsWrongKind),
                branch.Count(fault => fault.Depth == depth),
                branch.Count,
                -branch.Max(fault => fault.Depth)
            )
        )!;
    }

    /// <summary>One failure that lists the types or the values of all branches.</summary>
    private Fault Merge(EvaluationResults choice, string keyword, List<Fault> faults)
    {
        var expected = new JsonArray([
            .. faults
                .SelectMany(fault =>
                    fault is { Keyword: not "const", Expected: JsonArray list }
                        ? list
                        : (IEnumerable<JsonNode?>)[fault.Expected]
                )
                .DistinctBy(value => value?.ToJsonString())
                .Select(value => value?.DeepClone()),
        ]);
        YamlNode node =
            faults[0].Depth == choice.InstanceLocation.Count ? Locate(choice).Node : root.Get(faults[0].Failure.Path);
        return new Fault(
            faults[0].Failure with
            {
                Message = Expectations.Describe(keyword, expected, node)!,
            },
            keyword,
            faults[0].Depth,
            expected
        );
    }

    private IEnumerable<Fault> Describe(EvaluationResults result, string keyword, string via, string fallback)
    {
        (YamlNode node, string path) = Locate(result);
        JsonNode? expected = schemas.SourceAt(result.SchemaLocation)?[keyword];
        bool isAboutKey =
            node.Key is not null
            && (via == "propertyNames" || (keyword == "" && via.EndsWith("roperties", StringComparison.Ordinal)));
        node = isAboutKey ? node.Key! : node;
        IEnumerable<string> messages = keyword switch
        {
            "" when isAboutKey => [Expectations.UnexpectedKey(node, SchemaAbove(result.SchemaLocation, via))],
            "" => ["no value is allowed here"],
            "required" when expected is JsonArray keys => keys.Where(key => node.Find($"{key}") is null)
                .Select(key => $"the required key {Expectations.Show(key)} is missing"),
            _ =>
            [
                (expected is null && keyword != "const" ? null : Expectations.Describe(keyword, expected, node))
                    ?? (fallback == "" ? $"\"{keyword}\" is not met" : fallback),
            ],
        };
        return messages.Select(message => new Fault(
            new YamlSchemaFailure(node.Start, path, message.ReplaceLineEndings(" ")),
            keyword == "" ? via : keyword,
            result.InstanceLocation.Count,
            expected
        ));
    }

    private JsonObject? SchemaAbove(Uri location, string keyword) =>
        schemas.SourceAt(
            new Uri(location, string.Concat(location.Fragment.SkipLast(keyword.Length + 1).DefaultIfEmpty('#')))
        );

    // The path is the one that the data has, which through an alias is not the one where the node is written.
    private (YamlNode Node, string Path) Locate(EvaluationResults result)
    {
        YamlNode node = root;
        List<string> steps = [];
        foreach (string step in result.InstanceLocation)
        {
            int? index =
                node.ValueKind == YamlValueKind.Sequence ? int.Parse(step, CultureInfo.InvariantCulture) : null;
            steps.Add(index is null ? PathText.Key(step) : PathText.Index(index.Value));
            node = index is null ? node.Find(step) ?? node : node[index.Value];
        }

        return (node, PathText.Join(steps));
    }
}
