using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

// Mappings and sequences as JSON.
internal sealed partial class ObjectReader
{
    private void WriteValue(Value written, ReadPlan plan)
    {
        Value value = written.Resolve();
        if (plan.Shape is Shape.Untyped or Shape.Node)
            Remember(value);
        if (plan.Shape == Shape.Node)
            json.Append(value.IsNull && !value.HasCustomTag ? "null"u8 : "0"u8);
        else if (value.Kind == YamlNodeKind.Sequence)
            WriteSequence(value, plan.Shape == Shape.Sequence ? plan.Element : ReadPlan.Untyped);
        else if (value.Kind == YamlNodeKind.Mapping)
            WriteMapping(value, value.Entries, plan);
        else if (plan.Polymorphism is not null && value.HasCustomTag && value.Text.Length == 0)
            WriteMapping(value, entries: default, plan);
        else
            WriteScalar(value, plan);
    }

    private void WriteSequence(Value sequence, ReadPlan element)
    {
        Limits.CheckStack();
        json.Append('[');
        foreach (Value item in sequence.Children)
        {
            WriteValue(item, element);
            json.Append(',');
        }

        Close(']');
    }

    private void WriteMapping(Value mapping, Value.EntryWalk entries, ReadPlan plan)
    {
        Limits.CheckStack();
        json.Append('{');
        string? discriminator = plan.Shape == Shape.Object ? plan.Polymorphism?.TypeDiscriminatorPropertyName : null;
        if (discriminator is not null && Discriminators.Choose(mapping, plan) is { } derived)
        {
            // The serializer wants it first.
            JsonWriter.WriteString(System.Text.Encoding.UTF8.GetBytes(discriminator), json);
            json.Append(':');
            if (derived.TypeDiscriminator is string name)
                JsonWriter.WriteString(System.Text.Encoding.UTF8.GetBytes(name), json);
            else
                json.Append(Discriminators.NameOf(derived));
            json.Append(',');
            plan = plan.For(derived.DerivedType);
        }

        if (plan.Shape == Shape.Object)
            WriteMembers(entries, plan, discriminator);
        else if (plan.Shape == Shape.Dictionary)
            WriteEntries(entries, plan.Key, plan.Element);
        else
            WriteUntypedEntries(entries, discriminator);
        Close('}');
    }

    private void WriteMembers(Value.EntryWalk entries, ReadPlan plan, string? discriminator)
    {
        int next = 0;
        foreach ((Value key, Value value) in entries)
        {
            if (discriminator is not null && key.HasText(discriminator))
                continue;
            if (plan.Find(KeyBytes(key), ref next) is { } member)
            {
                json.Append(member.Json);
                WriteValue(value, member.Plan);
                json.Append(',');
            }
            else if (plan.TakesOtherKeys)
            {
                WriteEntry(key, value, ReadPlan.Untyped, ReadPlan.Untyped);
            }
            else if (plan.RefusesUnknownKeys)
            {
                throw BindingErrors.UnknownKey(key, plan);
            }
        }
    }

    private void WriteEntries(Value.EntryWalk entries, ReadPlan keys, ReadPlan element)
    {
        foreach ((Value key, Value value) in entries)
            WriteEntry(key, value, keys, element);
    }

    private void WriteUntypedEntries(Value.EntryWalk entries, string? discriminator)
    {
        HashSet<string> names = [];
        foreach ((Value key, Value value) in entries)
        {
            string name = key.KeyText;
            if (!names.Add(name))
                throw BindingErrors.At(key, "two keys of a mapping, such as 1 and \"1\", are the same key in JSON");
            if (name != discriminator)
                WriteEntry(key, value, ReadPlan.Untyped, ReadPlan.Untyped);
        }
    }

    private void WriteEntry(Value key, Value value, ReadPlan keys, ReadPlan element)
    {
        WriteKey(key.Resolve(), keys);
        json.Append(':');
        WriteValue(value, element);
        json.Append(',');
    }

    private void Close(char bracket)
    {
        if (json.Span[^1] == ',')
            json.Length--;
        json.Append(bracket);
    }
}
