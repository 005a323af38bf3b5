using Yamlwright.Nodes;

namespace Yamlwright.Writing;

/// <summary>
/// What the writer does with an alias whose anchor does not come before it in the text being written.
/// </summary>
internal enum DanglingAliases
{
    /// <summary>The first such alias takes over the anchor and the value.</summary>
    TakeOver,

    /// <summary>Each is replaced by a copy of the value.</summary>
    Expand,

    /// <summary>Each is written as it is, for a part of a document that is shown but not read back.</summary>
    Keep,
}

/// <summary>
/// Makes every alias name an anchor that comes before it, after edits have moved, renamed or removed anchors.
/// </summary>
internal sealed class AnchorRepair(DanglingAliases dangling, HashSet<string> names)
{
    private readonly Dictionary<string, YamlNode> defined = [];

    /// <summary>For each anchored node that has been passed, the node that now carries its anchor.</summary>
    private readonly Dictionary<YamlNode, YamlNode> carriers = [];

    /// <summary>The aliases passed so far, by their target.</summary>
    private readonly Dictionary<YamlNode, List<YamlNode>> users = [];

    /// <summary>The aliases that have taken over an anchor.</summary>
    private readonly HashSet<YamlNode> heirs = [];

    /// <summary>Returns the node itself if it needs nothing, else a repaired copy.</summary>
    public static YamlNode Apply(YamlNode root, DanglingAliases dangling)
    {
        if (new AliasCheck(dangling).IsSound(root))
            return root;
        if (dangling == DanglingAliases.Expand)
            Aliases.CheckExpansion(root);
        YamlNode copy = root.Copy();

        // Cloning has repointed the aliases that follow their anchors. This finds those that come before them.
        var copies = root.Links().Zip(copy.Links()).ToDictionary();
        foreach (
            YamlNode alias in copies.Values.Where(link =>
                link.Kind == YamlNodeKind.Alias && copies.ContainsKey(link.Resolve())
            )
        )
            alias.Retarget(copies[alias.Resolve()]);
        new AnchorRepair(dangling, [.. copy.Links().Select(link => link.Anchor).OfType<string>()]).Repair(copy);
        return copy;
    }

    /// <summary>A name like <paramref name="name"/> that is not yet taken, which it then takes.</summary>
    public static string UniqueName(string name, HashSet<string> taken) =>
        Enumerable.Range(1, int.MaxValue).Select(number => $"{name}_{number}").First(taken.Add);

    private void Repair(YamlNode root)
    {
        foreach (YamlNode node in root.Descendants(value => !value.IsPlainRows))
        {
            if (node.Kind == YamlNodeKind.Alias)
                RepairAlias(node);
            else if (carriers.TryGetValue(node, out YamlNode? earlier))
                BecomeAlias(node, earlier);
            else if (CarrierOfTwin(node) is { } carrier)
                BecomeAlias(node, carrier);
            else if (node.Anchor is { } anchor)
                defined[anchor] = carriers[node] = node;
        }
    }

    /// <summary>
    /// The alias that has taken over this node's anchor and value from a copy of it, as a merge leaves them.
    /// </summary>
    private YamlNode? CarrierOfTwin(YamlNode node) =>
        node.Anchor is { } name
        && defined.TryGetValue(name, out YamlNode? carrier)
        && heirs.Contains(carrier)
        && YamlNode.DeepEquals(carrier, node)
            ? carrier
            : null;

    private void BecomeAlias(YamlNode node, YamlNode target)
    {
        node.Become(YamlNode.CreateAlias(target));
        RepairAlias(node);
    }

    private void RepairAlias(YamlNode alias)
    {
        YamlNode target = alias.Resolve();
        YamlNode? named = defined.GetValueOrDefault(alias.AliasName);
        if (carriers.TryGetValue(target, out YamlNode? carrier))
        {
            if (defined[carrier.Anchor!] != carrier && !YamlNode.DeepEquals(defined[carrier.Anchor!], carrier))
                Rename(carrier);
            PointAt(alias, carrier);
        }
        else if (named is not null && YamlNode.DeepEquals(named, target))
        {
            PointAt(alias, named);
        }
        else if (dangling != DanglingAliases.Keep || named is not null)
        {
            ReplaceWithValue(alias, target);
        }
    }

    private void PointAt(YamlNode alias, YamlNode target)
    {
        if (alias.Resolve() != target || AliasCheck.IsRenamed(alias))
            alias.Retarget(target);
        users.TryAdd(target, []);
        users[target].Add(alias);
    }

    private void Rename(YamlNode carrier)
    {
        carrier.Anchor = UniqueName(carrier.Anchor!, names);
        defined[carrier.Anchor] = carrier;
        users.GetValueOrDefault(carrier)?.ForEach(alias => alias.Retarget(carrier));
    }

    // The walk goes on into the copy, and repairs the aliases that the copy brings.
    private void ReplaceWithValue(YamlNode alias, YamlNode target)
    {
        string name = alias.AliasName;
        Aliases.Inline(alias);
        if (dangling == DanglingAliases.Expand)
            return;
        alias.Anchor = defined.ContainsKey(name) ? UniqueName(name, names) : name;
        names.Add(name);
        heirs.Add(alias);
        defined[alias.Anchor] = carriers[target] = carriers[alias] = alias;
    }
}
