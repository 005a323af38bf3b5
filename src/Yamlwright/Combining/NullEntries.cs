using Yamlwright.Nodes;

namespace Yamlwright.Combining;

/// <summary>The entries of nested mappings whose value is null, apart from those in lists and sets.</summary>
internal static class NullEntries
{
    public static bool AreIn(Value value)
    {
        foreach (Entry entry in value.Resolve().Tag == "!!set" ? default : value.Entries)
        {
            if (entry.Value.IsNull || AreIn(entry.Value))
                return true;
        }

        return false;
    }

    /// <summary>Takes them out of a loose copy. No alias can say "without these", so aliases are expanded.</summary>
    public static YamlNode RemoveFrom(YamlNode copy)
    {
        if (!AreIn(copy))
            return copy;
        Aliases.Explode(copy);
        foreach ((_, YamlNode value) in copy.OwnEntries.Where(entry => RemoveFrom(entry.Value).IsNull))
            value.Detach();
        return copy;
    }
}
