using System.Collections.Concurrent;

namespace Yamlwright.Schema;

/// <summary>Counts, from any thread, the documents that no schema was found for.</summary>
internal sealed class UncheckedKinds
{
    private const int MostNamed = 8;

    private readonly ConcurrentDictionary<string, int> counts = new();

    public void Add(ResourceKind? kind) =>
        counts.AddOrUpdate(kind?.ToString() ?? "no apiVersion and kind", 1, (_, count) => count + 1);

    /// <summary>Null if every document had a schema.</summary>
    public YamlDiagnostic? Summarize()
    {
        if (counts.IsEmpty)
            return null;
        IEnumerable<string> kinds = counts
            .OrderByDescending(pair => pair.Value)
            .ThenBy(pair => pair.Key, StringComparer.Ordinal)
            .Take(MostNamed)
            .Select(pair => pair.Value == 1 ? pair.Key : $"{pair.Key} ({pair.Value})");
        string others = counts.Count > MostNamed ? $", and {counts.Count - MostNamed} more" : "";
        int total = counts.Values.Sum();
        return new YamlDiagnostic(
            $"{total} {(total == 1 ? "document" : "documents")} had no schema: {string.Join(", ", kinds)}{others}"
        );
    }
}
