using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>What a type wants of YAML, which leaves the quotes off strings and so cannot always tell by itself.</summary>
internal enum Shape
{
    /// <summary>The data as it is, for a converter of JSON.</summary>
    Untyped,
    Node,
    Text,
    Boolean,
    Integer,
    Float,
    Enum,
    Timestamp,
    Clock,
    Binary,
    Sequence,
    Dictionary,
    Object,
}

/// <summary>
/// What reading needs to know of one contract, worked out once. Parts are found when first used, since types may hold
/// themselves; threads that race for one get equal answers.
/// </summary>
internal sealed class ReadPlan
{
    private static readonly ConditionalWeakTable<JsonTypeInfo, ReadPlan> Known = [];

    /// <summary>The contract, or for a nullable struct that of the struct.</summary>
    private readonly JsonTypeInfo? layout;

    // Boxed, so that readers on other threads see the whole answer or none.
    private object? takesOtherKeys;

    private ReadPlan(Shape shape) => Shape = shape;

    private ReadPlan(JsonTypeInfo contract)
    {
        Contract = layout = contract;
        if (
            IsBuiltIn(contract.Converter)
            && Nullable.GetUnderlyingType(contract.Type) is { } inner
            && contract.Options.TryGetTypeInfo(inner, out JsonTypeInfo? unwrapped)
        )
            layout = unwrapped;
        Shape = ShapeOf(layout);
        Polymorphism = layout.PolymorphismOptions;
        RefusesUnknownKeys =
            (layout.UnmappedMemberHandling ?? layout.Options.UnmappedMemberHandling)
            == JsonUnmappedMemberHandling.Disallow;
    }

    public static ReadPlan Untyped { get; } = new(Shape.Untyped);

    public static ReadPlan Node { get; } = new(Shape.Node);

    public JsonTypeInfo? Contract { get; }

    public Shape Shape { get; }

    public Type Type => Nullable.GetUnderlyingType(layout!.Type) ?? layout.Type;

    public JsonPolymorphismOptions? Polymorphism { get; }

    public bool RefusesUnknownKeys { get; }

    public ReadPlan Element => field ??= For(layout!.ElementType);

    public ReadPlan Key => field ??= For(layout!.KeyType);

    public Member[] Members =>
        field ??= [.. layout!.Properties.Where(each => !each.IsExtensionData).Select(each => new Member(this, each))];

    /// <summary>Whether the serializer has a use for keys that are no members: extension data, or references.</summary>
    public bool TakesOtherKeys =>
        (bool)(
            takesOtherKeys ??=
                layout!.Options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles
                || layout.Properties.Any(each => each.IsExtensionData)
        );

    public static ReadPlan Of(JsonTypeInfo contract) => Known.GetValue(contract, static each => new ReadPlan(each));

    public static Shape ShapeOfBuiltIn(Type type) =>
        Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => Shape.Enum,
            TypeCode.String or TypeCode.Char => Shape.Text,
            TypeCode.Boolean => Shape.Boolean,
            TypeCode.Single or TypeCode.Double => Shape.Float,
            >= TypeCode.SByte and <= TypeCode.Decimal => Shape.Integer,
            TypeCode.DateTime => Shape.Timestamp,
            _ when type == typeof(Version) || type == typeof(Uri) || type == typeof(Guid) => Shape.Text,
            _ when type == typeof(Half) => Shape.Float,
            _ when type == typeof(Int128) || type == typeof(UInt128) => Shape.Integer,
            _ when type == typeof(DateTimeOffset) || type == typeof(DateOnly) => Shape.Timestamp,
            _ when type == typeof(TimeSpan) || type == typeof(TimeOnly) => Shape.Clock,
            _ when type == typeof(byte[]) || type == typeof(Memory<byte>) || type == typeof(ReadOnlyMemory<byte>) =>
                Shape.Binary,
            _ => Shape.Untyped,
        };

    public ReadPlan For(Type? type) =>
        type is not null && layout!.Options.TryGetTypeInfo(type, out JsonTypeInfo? found) ? Of(found) : Untyped;

    /// <param name="name">A key in UTF-8.</param>
    /// <param name="next">Where to look first. Keys mostly come in the order of the members.</param>
    public Member? Find(ReadOnlySpan<byte> name, ref int next)
    {
        Member[] members = Members;
        for (int tried = 0; tried < members.Length; tried++)
        {
            next = next < members.Length ? next : 0;
            if (name.SequenceEqual(members[next++].Name))
                return members[next - 1];
        }

        return layout!.Options.PropertyNameCaseInsensitive ? FindInAnyCase(name) : null;
    }

    private static bool IsBuiltIn(JsonConverter converter) =>
        converter.GetType().Assembly == typeof(JsonSerializer).Assembly;

    private static Shape ShapeOf(JsonTypeInfo contract) =>
        contract.Kind switch
        {
            JsonTypeInfoKind.Object => Shape.Object,
            JsonTypeInfoKind.Enumerable => Shape.Sequence,
            JsonTypeInfoKind.Dictionary => Shape.Dictionary,
            _ when contract.Converter is ITakesNodes => Shape.Node,
            _ when contract.Converter is EnumConverters.ByName => Shape.Enum,
            _ when IsBuiltIn(contract.Converter) || contract.Type == typeof(string) => ShapeOfBuiltIn(contract.Type),
            _ => Shape.Untyped,
        };

    private Member? FindInAnyCase(ReadOnlySpan<byte> name)
    {
        string? unusual = Ascii.IsValid(name) ? null : Encoding.UTF8.GetString(name);
        foreach (Member member in Members)
        {
            if (
                unusual?.Equals(member.Property.Name, StringComparison.OrdinalIgnoreCase)
                ?? Ascii.EqualsIgnoreCase(name, member.Name)
            )
                return member;
        }

        return null;
    }

    internal sealed class Member
    {
        private readonly ReadPlan owner;

        public Member(ReadPlan owner, JsonPropertyInfo property)
        {
            (this.owner, Property, Name) = (owner, property, Encoding.UTF8.GetBytes(property.Name));
            var json = new ByteBuffer();
            JsonWriter.WriteString(Name, json);
            Json = [.. json.Span, (byte)':'];
        }

        public JsonPropertyInfo Property { get; }

        public byte[] Name { get; }

        /// <summary>The name in quotes, and a colon.</summary>
        public byte[] Json { get; }

        public ReadPlan Plan =>
            field ??= Property switch
            {
                { CustomConverter: ITakesNodes } => Node,
                { CustomConverter: not null } or { Get: null, Set: null, AssociatedParameter: null } => Untyped,
                _ => owner.For(Property.PropertyType),
            };

        /// <summary>Whether its value is read by the rules of its type alone.</summary>
        public bool IsOrdinary =>
            (Property.NumberHandling ?? owner.layout!.NumberHandling) is null
            && (Property.Set is not null || Property.AssociatedParameter is not null);
    }
}
