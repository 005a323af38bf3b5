using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>
/// Makes objects of YAML: rewrites its rows as the JSON that the contract expects, and has System.Text.Json read that.
/// </summary>
internal sealed partial class ObjectReader
{
    /// <summary>A thread keeps its buffers for the next call, unless they have grown past this.</summary>
    public const int MostKeptBytes = 4 << 20;

    [ThreadStatic]
    private static ObjectReader? spare;

    [ThreadStatic]
    private static ObjectReader? current;

    private readonly ByteBuffer json = new();
    private readonly ByteBuffer scratch = new();

    /// <summary>Where in the JSON the values start that a converter may ask for, in order.</summary>
    private readonly List<int> offsets = [];
    private readonly List<Value> values = [];

    public static object? Read(Value value, JsonTypeInfo typeInfo)
    {
        ArgumentNullException.ThrowIfNull(typeInfo);
        var plan = ReadPlan.Of(YamlContracts.ForReading(typeInfo));
        Aliases.CheckExpansion(value);
        return TryBind(value, plan, only: null, out object? result) is { } failure
            ? throw BindingErrors.Explain(value, plan, failure)
            : result;
    }

    /// <param name="value">The data.</param>
    /// <param name="plan">It must have a contract.</param>
    /// <param name="only">If set, the entries to read in place of all that the mapping has.</param>
    /// <param name="result">The object.</param>
    /// <returns>What the serializer, a converter or the type itself threw, if anything.</returns>
    public static Exception? TryBind(Value value, ReadPlan plan, List<Value>? only, out object? result)
    {
        // A converter may start another reading in the middle of this one.
        (ObjectReader? outer, ObjectReader reader) = (current, spare ?? new ObjectReader());
        (current, spare, result) = (reader, null, null);
        try
        {
            if (only is null)
                reader.WriteValue(value, plan);
            else
                reader.WriteMapping(value.Resolve(), new Value.EntryWalk(new Value.Walk(only)), plan);
            return reader.Bind(plan.Contract!, out result);
        }
        finally
        {
            (current, spare) = (outer, reader.json.Length <= MostKeptBytes ? reader : null);
            reader.json.Length = 0;
            reader.offsets.Clear();
            reader.values.Clear();
        }
    }

    /// <summary>Moves a converter's reader over a value or key, and gives the YAML that it was made from.</summary>
    public static Value Take(ref Utf8JsonReader reader)
    {
        bool isKey = reader.TokenType == JsonTokenType.PropertyName;
        if (
            current?.Find(reader.ValueSpan, isKey || reader.TokenType == JsonTokenType.String) is { Exists: true } found
        )
        {
            if (!isKey)
                reader.Skip();
            return found;
        }

        // This JSON is someone else's.
        return isKey ? (YamlNode)reader.GetString() : YamlNode.Parse(JsonElement.ParseValue(ref reader).GetRawText());
    }

    // The reader's own count is no use, since one converter that calls another gives it a reader that starts anew.
    private Value Find(ReadOnlySpan<byte> token, bool isQuoted)
    {
        long offset = Unsafe.ByteOffset(
            ref MemoryMarshal.GetReference(json.Span),
            ref MemoryMarshal.GetReference(token)
        );
        int index = offset >= 0 && offset < json.Length ? offsets.BinarySearch((int)offset - (isQuoted ? 1 : 0)) : -1;
        return index >= 0 ? values[index] : default;
    }

    private void Remember(Value value)
    {
        offsets.Add(json.Length);
        values.Add(value);
    }

    private Exception? Bind(JsonTypeInfo contract, out object? result)
    {
        try
        {
            result = JsonSerializer.Deserialize(json.Span, contract);
            return null;
        }
        catch (Exception failure)
            when (failure is not (YamlLimitException or OperationCanceledException or OutOfMemoryException))
        {
            result = null;
            return failure;
        }
    }
}
