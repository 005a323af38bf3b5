using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Working on the keys of mappings, and on entries as <c>{key, value}</c> records.</summary>
internal static class EntryBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Read("keys keys_unsorted", 0, call => call.Yield(Keys(call.Subject)));
        table.Read("to_entries", 0, call => call.Yield(call.Subject.IsNull ? null : ToEntries(call.Subject)));
        table.Read("from_entries", 0, call => call.Yield(FromEntries(call.Subject)));
        table.Read("with_entries", 1, WithEntries);
        table.Read("array_to_map", 0, call =>
            call.Yield(
                Entries
                    .Of(call.Subject)
                    .Where(entry => !entry.Value.IsNull)
                    .Aggregate(YamlNode.CreateMapping(), (mapping, entry) =>
                        Entries.Put(mapping, entry.Key, entry.Value)
                    )
            )
        );
        table.Read("pick", (input, keys) => With(input, Named(input, keys)));
        table.Read("omit", (input, keys) => input.Resolve().IsCollection ? With(input, Others(input, keys)) : input);
    }

    private static YamlNode Keys(Value collection)
    {
        YamlNode keys = YamlNode.CreateCollection(YamlNodeKind.Sequence, Scalars.ExpectCollection(collection).Count);
        foreach (Entry entry in Entries.Of(collection))
            keys.AppendChild(entry.Key.Copy().WithoutSlot());
        keys.Owner = new WithoutDocumentInYq(collection);
        return keys;
    }

    private static YamlNode ToEntries(Value collection) =>
        YamlNode.CreateSequence(Entries.Of(Scalars.ExpectCollection(collection)).Select(Entries.ToRecord));

    private static YamlNode FromEntries(Value records)
    {
        YamlNode mapping = YamlNode.CreateMapping();
        foreach (Value record in Scalars.Expect(records, YamlValueKind.Sequence).Children)
            Entries.PutRecord(mapping, record);
        return mapping;
    }

    private static void WithEntries(Call call)
    {
        Value source = call.Subject.Resolve();
        if (source.IsNull)
            return;
        bool keepsLayout = Scalars.ExpectCollection(source) is { Kind: YamlNodeKind.Mapping, Style: YamlStyle.Block };
        YamlNode mapping = keepsLayout ? source.EmptyCopy(source.Children.Count()) : YamlNode.CreateMapping();
        var place = new Derivation(source);

        // The argument can reach the source only by way of parent, so the entries are read while it edits the records.
        foreach (Entry entry in Entries.Of(call.MayEdit ? source.Copy() : source))
        {
            YamlNode record = Entries.ToRecord(entry);
            record.Owner = place;
            foreach (Value result in call.Read(0, record))
                Entries.PutRecord(mapping, result);
        }

        if (!keepsLayout && source.MadeNode is { } root)
            OuterComments.Of(root).WithLineOf(root).PutRound(mapping, prefersTop: true);
        call.YieldRebuilt(mapping);
    }

    /// <summary>A copy of a collection that holds these entries. An item is an entry with no key.</summary>
    private static YamlNode With(Value collection, List<Entry> entries)
    {
        bool isMapping = collection.ValueKind == YamlValueKind.Mapping;
        var copy = new CollectionBuilder(collection.EmptyCopy(entries.Count * (isMapping ? 2 : 1)));
        foreach ((Value key, Value value) in entries)
        {
            if (isMapping)
                copy.Add(key);
            copy.Add(value);
        }

        return copy.Finish();
    }

    private static List<Entry> Named(Value collection, Value keys)
    {
        Value.Walk names = Scalars.Expect(keys, YamlValueKind.Sequence).Children;
        List<Entry> found = new(names.Count());
        HashSet<string>? seen = found.Capacity > ChildList.MostWalked ? [] : null;
        foreach (Value key in names)
        {
            Entry entry =
                Scalars.ExpectCollection(collection).Kind == YamlNodeKind.Mapping
                    ? collection.FindEntry(key.KeyText)
                    : ItemNamed(collection, key);
            if (entry.Value.Exists && (seen?.Add(entry.Key.KeyText) ?? !HasKey(found, entry.Key)))
                found.Add(entry);
        }

        return found;
    }

    private static bool HasKey(List<Entry> entries, Value key)
    {
        foreach (Entry entry in entries)
        {
            if (entry.Key.HasTextOf(key))
                return true;
        }

        return false;
    }

    private static Entry ItemNamed(Value sequence, Value key) =>
        key.Text.StartsWith('-')
            ? default
            : new Entry((YamlNode)Traversal.IndexIn(sequence, key), Traversal.Find(sequence, key));

    private static List<Entry> Others(Value collection, Value keys)
    {
        // A name is the key of no item, so there is nothing to leave out for it.
        if (collection.ValueKind == YamlValueKind.Sequence)
        {
            Value[] given = Scalars.Expect(keys, YamlValueKind.Sequence).Children.ToArray();
            keys = Sequences.Of(Array.FindAll(given, key => Traversal.TryIndex(key, out _)));
        }

        HashSet<string> unwanted = [.. Named(collection, keys).Select(entry => entry.Key.KeyText)];
        return [.. Entries.Of(collection).Where(entry => !unwanted.Contains(entry.Key.KeyText))];
    }
}
