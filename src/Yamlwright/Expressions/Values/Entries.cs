namespace Yamlwright.Expressions;

/// <summary>Building mappings, and taking them apart into <c>{key, value}</c> records.</summary>
internal static class Entries
{
    public static YamlNode Record(params ReadOnlySpan<(string Key, YamlNode Value)> fields)
    {
        YamlNode record = YamlNode.CreateMapping();
        foreach ((string key, YamlNode value) in fields)
            record.AppendEntry(key, value);
        return record;
    }

    /// <summary>Adds an entry, or replaces the value under its key. Returns the mapping.</summary>
    public static YamlNode Put(YamlNode mapping, YamlNode key, YamlNode value)
    {
        if (mapping.FindOwnKey(key.KeyText) is { } existing)
            existing.EntryValue.Become(value.Copy());
        else
            mapping.AppendEntry(key.Slot.Exists && !key.Slot.IsKey ? key.Copy().WithoutSlot() : key, value);
        return mapping;
    }

    /// <summary>A mapping's keys or a sequence's indexes, each with its value.</summary>
    public static IEnumerable<(YamlNode Key, YamlNode Value)> Of(YamlNode collection) =>
        Traversal.Children(collection).Select((value, index) => (value.Key ?? index, value));

    public static YamlNode ToRecords(IEnumerable<(YamlNode Key, YamlNode Value)> entries) =>
        YamlNode.CreateSequence(entries.Select(entry => Record(("key", entry.Key), ("value", entry.Value))));

    public static YamlNode FromRecords(IEnumerable<YamlNode> records)
    {
        YamlNode mapping = YamlNode.CreateMapping();
        foreach (YamlNode record in records)
        {
            YamlNode key = Field(record, "key", "k", "name", "Key", "Name")
                ?? throw record.Error("an entry needs a \"key\"");
            Put(mapping, key, Field(record, "value", "v", "Value") ?? YamlNode.CreateNull());
        }

        return mapping;
    }

    private static YamlNode? Field(YamlNode record, params string[] names) =>
        names.Select(record.Find).FirstOrDefault(found => found is not null);
}
