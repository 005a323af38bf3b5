using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>
/// Reads and writes by name the enums for which the caller has chosen nothing. The converters work on boxed values,
/// since Native AOT cannot make a generic one for a type that is only known at run time.
/// </summary>
internal sealed class EnumConverters(JsonSerializerOptions given) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) =>
        (Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert) is { IsEnum: true } type
        && !type.IsDefined(typeof(JsonConverterAttribute), inherit: false)
        && !given.Converters.Any(converter => converter.CanConvert(type))
        && !HasNames(type);

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        new ByName(Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert);

    // A context's UseStringEnumConverter shows only in what it writes.
    private bool HasNames(Type type) =>
        Enum.GetNames(type) is [var first, ..]
        && given.TryGetTypeInfo(type, out JsonTypeInfo? contract)
        && JsonSerializer.Serialize(Enum.Parse(type, first), contract).StartsWith('"');

    internal sealed class ByName : JsonConverter<object>
    {
        private readonly Type type;
        private readonly bool isFlags;

        /// <summary>From each name in YAML to the one in the program, and back.</summary>
        private readonly Dictionary<string, string> declared = [];
        private readonly Dictionary<string, string> written = [];
        private readonly Dictionary<string, object> values = [];

        [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Trimming keeps all fields of an enum.")]
        public ByName(Type type)
        {
            this.type = type;
            isFlags = type.IsDefined(typeof(FlagsAttribute), inherit: false);
            foreach (string name in Enum.GetNames(type))
            {
                string inYaml = type.GetField(name)?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name
                    ?? name;
                (declared[inYaml], written[name], values[inYaml]) = (name, inYaml, Enum.Parse(type, name));
            }
        }

        public override bool CanConvert(Type typeToConvert) =>
            (Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert) == type;

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => Parse(reader.GetString()!),
                JsonTokenType.Number => Parse(System.Text.Encoding.UTF8.GetString(reader.ValueSpan)),
                _ => throw new JsonException(),
            };

        public override object ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            string name = value.ToString()!;
            if (IsNumber(name))
                writer.WriteRawValue(((Enum)value).ToString("D"));
            else
                writer.WriteStringValue(Rename(name));
        }

        public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            string name = Rename(value.ToString()!);
            writer.WritePropertyName(options.DictionaryKeyPolicy?.ConvertName(name) ?? name);
        }

        private static bool IsNumber(string text) => text.Length > 0 && text.TrimStart('-').All(char.IsAsciiDigit);

        private static string Letters(string name) => string.Concat(name.Where(letter => letter is not ('-' or '_')));

        private string Rename(string names) =>
            written.GetValueOrDefault(names)
            ?? string.Join(", ", names.Split(", ").Select(name => written.GetValueOrDefault(name, name)));

        private object Parse(string text)
        {
            if (values.TryGetValue(text, out object? value) || (IsNumber(text) && Enum.TryParse(type, text, out value)))
                return value;
            string[] names = isFlags ? text.Split(',', StringSplitOptions.TrimEntries) : [text];
            return Enum.Parse(type, string.Join(',', names.Select(Find)));
        }

        private string Find(string name) =>
            declared.GetValueOrDefault(name)
            ?? declared
                .FirstOrDefault(known => Letters(known.Key).Equals(Letters(name), StringComparison.OrdinalIgnoreCase))
                .Value
            ?? throw new JsonException(
                $"{type.Name} has no value \"{name}\"{BindingErrors.Suggest(Spelling.Nearest(name, declared.Keys))}"
            );
    }
}
