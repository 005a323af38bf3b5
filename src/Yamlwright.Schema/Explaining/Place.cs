using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Schema.Explaining;

/// <summary>
/// A value and the way to it in the data, which through an alias is not where it is written. There is one object for
/// each way.
/// </summary>
internal sealed class Place
{
    private readonly Place? parent;
    private readonly string step;
    private readonly Value written;
    private readonly Value key;
    private Dictionary<(string Step, bool IsKey, int Position), Place>? children;

    public Place(Value root)
        : this(parent: null, step: "", root, key: default) => Value = root.Resolve();

    private Place(Place? parent, string step, Value written, Value key)
    {
        (this.parent, this.step, this.written, this.key) = (parent, step, written, key);
        (Value, Depth) = (written.Resolve(), parent is null ? 0 : parent.Depth + 1);
    }

    public Value Value { get; private init; }

    public int Depth { get; }

    public Place OfItem(Value item, int position) => Child(PathText.Index(position), position, item, name: default);

    public Place OfValue(Entry entry, int position) =>
        Child(PathText.Key(entry.Key.KeyText), position, entry.Value, entry.Key);

    /// <summary>The place of a key, which is checked as a text whatever its type.</summary>
    public Place OfKey(Value name, Value text)
    {
        (string, bool, int) way = (PathText.Key(name.KeyText), true, 0);
        children ??= [];
        return children.TryGetValue(way, out Place? known)
            ? known
            : children[way] = new Place(this, way.Item1, name, name) { Value = text.Resolve() };
    }

    public YamlSchemaFailure Fail(string message)
    {
        List<string> steps = [];
        Value alias = default;
        for (Place place = this; place.parent is { } above; place = above)
        {
            steps.Add(place.step);
            alias = place.MergingAlias() is { Exists: true } merged ? merged : alias;
            alias = above.written.Kind == YamlNodeKind.Alias ? above.written : alias;
        }

        steps.Reverse();
        string other =
            alias.Exists ? $" (through the alias *{alias.Readable.AliasName} at {StartOf(alias)})"
            : written.Kind == YamlNodeKind.Alias
                ? $" (the value of *{written.Readable.AliasName} is at {StartOf(written.Resolve())})"
            : "";
        return new YamlSchemaFailure(StartOf(written), PathText.Join(steps), message.ReplaceLineEndings(" ") + other);
    }

    private static YamlPosition StartOf(Value value) => value.Slot.Document?.StartOf(value.Slot.Index) ?? default;

    private Place Child(string next, int position, Value child, Value name) =>
        (children ??= []).TryGetValue((next, false, position), out Place? known)
            ? known
            : children[(next, false, position)] = new Place(this, next, child, name);

    /// <summary>The alias after a merge key that brings this entry into its mapping, if one does.</summary>
    private Value MergingAlias()
    {
        if (!key.Exists || !parent!.Value.IsIrregular || parent.Value.FindOwn(key.KeyText).Exists)
            return default;
        Value source = Array.Find(MergeKeys.WrittenSources(parent.Value), each => each.Find(key.KeyText).Exists);
        return source is { Exists: true, Kind: YamlNodeKind.Alias } ? source : default;
    }
}
