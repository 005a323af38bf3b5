using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Objects;

namespace Yamlwright;

// To and from a program's own types, by the contracts of System.Text.Json.
public sealed partial class YamlNode
{
    /// <summary>
    /// Makes a node of an object. It has no layout, so it is written in the style of where it lands.
    /// </summary>
    public static YamlNode Serialize<T>(T value, JsonTypeInfo<T> typeInfo) => ObjectWriter.ToNode(value, typeInfo);

    /// <inheritdoc cref="Serialize{T}(T, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static YamlNode Serialize<T>(T value, JsonSerializerOptions? options = null) =>
        Serialize(value, YamlContracts.Reflect<T>(options));

    /// <summary>
    /// Makes an object of the data. A string takes any scalar as it is spelled, so <c>1.10</c> gives "1.10".
    /// </summary>
    /// <exception cref="YamlException">A value does not suit its property. The position is that value's.</exception>
    public T? Deserialize<T>(JsonTypeInfo<T> typeInfo) => (T?)ObjectReader.Read(this, typeInfo);

    /// <inheritdoc cref="Deserialize{T}(JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public T? Deserialize<T>(JsonSerializerOptions? options = null) => Deserialize(YamlContracts.Reflect<T>(options));

    /// <summary>
    /// Rewrites only the values in which the object differs from what <c>Deserialize</c> gives now. Comments,
    /// spellings and keys that the type does not know all stay, and a default that was left out is not added.
    /// </summary>
    /// <exception cref="YamlException">The present data does not suit the type.</exception>
    public void Update<T>(T value, JsonTypeInfo<T> typeInfo)
    {
        ArgumentNullException.ThrowIfNull(typeInfo);
        var updater = new ObjectUpdater(typeInfo.Options.PropertyNameCaseInsensitive);
        updater.Update(this, Serialize(value, typeInfo), () =>
            IsNull ? null : Serialize(Deserialize(typeInfo)!, typeInfo)
        );
    }

    /// <inheritdoc cref="Update{T}(T, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public void Update<T>(T value, JsonSerializerOptions? options = null) =>
        Update(value, YamlContracts.Reflect<T>(options));

    /// <summary>Leaves the quoting of a string to the place where it lands.</summary>
    internal void ForgetStyle() => style = YamlStyle.Any;
}
