using Yamlwright.Nodes;
using Yamlwright.Schema.Keywords;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Loading;

/// <summary>What a keyword's value has to be.</summary>
internal enum Shape
{
    Unknown,
    Anything,
    Scalar,
    Text,
    Flag,
    Number,
    NumberOrFlag,
    Divisor,
    Count,
    List,
    Types,
    Names,
    NamedNames,
    Schema,
    Schemas,
    SchemaOrSchemas,
    NamedSchemas,
    Definitions,
    Dependencies,
}

/// <summary>Refuses a keyword's value that has no meaning, so that what compiles it need not.</summary>
internal static class Shapes
{
    public static bool IsSchema(Value value) => value.ValueKind is YamlValueKind.Mapping or YamlValueKind.Boolean;

    public static void Require(Shape shape, Value written)
    {
        Value value = written.Resolve();
        if (FindLack(shape, value) is { } expected)
            throw SchemaException.Malformed(written.Node, $"expected {expected}");
        if (!value.IsCollection || ShapeOfChildren(shape, value.Kind) is not (not Shape.Unknown and var inner))
            return;
        foreach (Value child in ChildrenOf(value))
        {
            bool listsNames = shape == Shape.Dependencies && child.ValueKind == YamlValueKind.Sequence;
            Require(listsNames ? Shape.Names : inner, child);
            if (shape == Shape.Types && child.Resolve().IsCollection)
                Require(Shape.Text, child);
        }
    }

    /// <summary>The schemas directly in a keyword's value.</summary>
    public static List<Value> SchemasIn(Shape shape, Value written)
    {
        Value value = written.Resolve();
        bool holdsSeveral = shape == Shape.Definitions || ShapeOfChildren(shape, value.Kind) == Shape.Schema;
        List<Value> found =
            holdsSeveral ? ChildrenOf(value)
            : shape is Shape.Schema or Shape.SchemaOrSchemas ? [value]
            : [];
        found.RemoveAll(schema => !IsSchema(schema));
        return found;
    }

    private static List<Value> ChildrenOf(Value collection)
    {
        List<Value> children = [];
        foreach (Value item in collection.Kind == YamlNodeKind.Sequence ? collection.Children : default)
            children.Add(item);
        foreach (Entry entry in collection.Entries)
            children.Add(entry.Value);
        return children;
    }

    private static Shape ShapeOfChildren(Shape shape, YamlNodeKind kind) =>
        shape switch
        {
            Shape.Types => Shape.Types,
            Shape.Names => Shape.Scalar,
            Shape.NamedNames => Shape.Names,
            Shape.Schemas or Shape.NamedSchemas or Shape.Dependencies => Shape.Schema,
            Shape.SchemaOrSchemas when kind == YamlNodeKind.Sequence => Shape.Schema,
            _ => Shape.Unknown,
        };

    private static string? FindLack(Shape shape, Value value) =>
        (shape, value.ValueKind) switch
        {
            (Shape.Scalar, YamlValueKind.Mapping or YamlValueKind.Sequence) => "a string",
            (Shape.Text, not YamlValueKind.String) => "a string",
            (Shape.Flag, not YamlValueKind.Boolean) => "true or false",
            (Shape.Number, _) or (Shape.NumberOrFlag, not YamlValueKind.Boolean) when !value.IsNumber => "a number",
            (Shape.Divisor, _) when !value.IsNumber || ExactNumber.Of(value).Digits.Sign <= 0 => "a number above 0",
            (Shape.Count, _)
                when !value.IsNumber || ExactNumber.Of(value) is not { IsInteger: true, Digits.Sign: >= 0 } =>
                "a whole number, 0 or more",
            (Shape.List or Shape.Names or Shape.Schemas, not YamlValueKind.Sequence) => "a sequence",
            (Shape.Types, not YamlValueKind.Sequence) when TypeKeyword.Parse(value.KeyText) == 0 =>
                "array, boolean, integer, null, number, object or string",
            (Shape.Schema, _) or (Shape.SchemaOrSchemas, not YamlValueKind.Sequence) when !IsSchema(value) =>
                "a schema: a mapping, true or false",
            (Shape.NamedNames or Shape.NamedSchemas or Shape.Dependencies, not YamlValueKind.Mapping) => "a mapping",
            _ => null,
        };
}
