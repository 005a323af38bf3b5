using Yamlwright.Merging.ThreeWay;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>The merge of two versions of a text that both come from a third, as <c>yaml merge3</c> makes it.</summary>
public sealed class YamlThreeWayMerge
{
    private YamlThreeWayMerge((string Text, bool HasConflict) result) => (Text, HasConflict) = result;

    /// <summary>The merged text. It has git's markers round each conflict, and is YAML if there is none.</summary>
    public string Text { get; }

    /// <summary>Whether both sides have changed the same thing in different ways.</summary>
    public bool HasConflict { get; }

    /// <summary>
    /// Merges by structure, else by lines. No change of either side, to data or to comments, is dropped without a
    /// conflict. The original may hold conflict markers.
    /// </summary>
    /// <exception cref="YamlException">One of the texts is not YAML, nor is their merge by lines.</exception>
    public static YamlThreeWayMerge Merge(string original, string ours, string theirs, YamlReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(original);
        ArgumentNullException.ThrowIfNull(ours);
        ArgumentNullException.ThrowIfNull(theirs);
        return new YamlThreeWayMerge(
            ThreeWayMerge.Merge(
                SourceText.FromString(original, nameof(original)),
                SourceText.FromString(ours, nameof(ours)),
                SourceText.FromString(theirs, nameof(theirs)),
                options ?? YamlReadOptions.Default
            )
        );
    }
}
