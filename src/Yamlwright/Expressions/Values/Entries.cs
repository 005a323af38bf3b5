using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Building mappings, and taking them apart into <c>{key, value}</c> records.</summary>
internal static class Entries
{
    private static readonly string[] NamesOfKey = ["key", "k", "name", "Key", "Name"];
    private static readonly string[] NamesOfValue = ["value", "v", "Value"];

    public static YamlNode Record(params ReadOnlySpan<(string Key, YamlNode Value)> fields)
    {
        YamlNode record = YamlNode.CreateMapping();
        foreach ((string key, YamlNode value) in fields)
            record.AppendEntry(key, value);
        return record;
    }

    /// <inheritdoc cref="Put(YamlNode, Value, Value)"/>
    public static YamlNode Put(YamlNode mapping, YamlNode key, YamlNode value) =>
        Put(mapping, (Value)key, (Value)value);

    /// <summary>Adds an entry, or replaces the value under its key. Returns the mapping.</summary>
    public static YamlNode Put(YamlNode mapping, Value key, Value value)
    {
        if (((Value)mapping).FindOwn(key.KeyText) is { Exists: true } existing && !key.IsTwinOf(existing.Key))
        {
            existing.Value.Node.Become(value.Copy());
            return mapping;
        }

        mapping.AppendChild(key.Slot.Exists && !key.Slot.IsKey ? key.Copy().WithoutSlot() : key);
        mapping.AppendChild(value);
        return mapping;
    }

    /// <summary>A mapping's keys or a sequence's indexes, each with its value.</summary>
    public static IEnumerable<Entry> Of(Value collection)
    {
        foreach (Entry entry in collection.Entries)
            yield return entry;
        int index = 0;
        foreach (Value item in collection.ValueKind == YamlValueKind.Sequence ? collection.EffectiveChildren : default)
            yield return new Entry((YamlNode)index++, item);
    }

    public static YamlNode ToRecord(Entry entry)
    {
        YamlNode record = YamlNode.CreateCollection(YamlNodeKind.Mapping, capacity: 4);
        record.AppendChild((YamlNode)"key");
        record.AppendChild(entry.Key);
        record.AppendChild((YamlNode)"value");
        record.AppendChild(entry.Value);
        return record;
    }

    public static void PutRecord(YamlNode mapping, Value record)
    {
        Value key = Field(record, NamesOfKey),
            value = Field(record, NamesOfValue);
        Put(
            mapping,
            key.Exists ? key : throw record.Error("an entry needs a \"key\""),
            value.Exists ? value : YamlNode.CreateNull()
        );
    }

    private static Value Field(Value record, string[] names)
    {
        foreach (string name in names)
        {
            if (record.Find(name) is { Exists: true } found)
                return found;
        }

        return default;
    }
}
