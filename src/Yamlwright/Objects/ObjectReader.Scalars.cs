using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright.Objects;

// Scalars as JSON. One that does not suit its type is written as it is, for the serializer to refuse.
internal sealed partial class ObjectReader
{
    private void WriteScalar(Value scalar, ReadPlan plan)
    {
        YamlValueKind kind = scalar.ValueKind;
        ReadOnlySpan<byte> text = TextOf(scalar);
        if (kind == YamlValueKind.Null)
            json.Append("null"u8);
        else if (plan.Shape == Shape.Text || (plan.Shape == Shape.Clock && text.Contains((byte)':')))
            JsonWriter.WriteString(text, json);
        else if (plan.Shape == Shape.Enum && kind != YamlValueKind.Integer)
            JsonWriter.WriteString(text, json);
        else if (plan.Shape == Shape.Binary)
            WriteString(string.Concat(scalar.Text.Split()));
        else if (kind != YamlValueKind.String)
            WriteLiteral(scalar, text, plan);
        else if (plan.Shape == Shape.Timestamp)
            WriteTimestamp(text, plan);
        else if (plan.Shape == Shape.Boolean && scalar.Style == YamlStyle.Plain && ScalarTypes.IsOldBoolean(text))
            json.Append(ScalarTypes.IsTrue(scalar.Text) ? "true"u8 : "false"u8);
        else
            JsonWriter.WriteString(text, json);
    }

    private void WriteLiteral(Value scalar, ReadOnlySpan<byte> text, ReadPlan plan)
    {
        if (JsonSyntax.IsLiteral(text) && scalar.Tag is null)
        {
            json.Append(text);
            return;
        }

        string spelling = Canonical.Spelling(scalar);
        if (spelling is not (".inf" or "-.inf" or ".nan"))
            json.Append(spelling);
        else
            WriteString(plan.Shape == Shape.Float ? NameOfInfinite(spelling) : spelling);
    }

    private static string NameOfInfinite(string spelling) =>
        spelling switch
        {
            ".inf" => "Infinity",
            "-.inf" => "-Infinity",
            _ => "NaN",
        };

    private void WriteKey(Value key, ReadPlan plan)
    {
        if (plan.Shape is Shape.Node or Shape.Untyped)
            Remember(key);
        if (plan.Shape == Shape.Timestamp)
            WriteTimestamp(KeyBytes(key), plan);
        else if (plan.Shape is Shape.Integer or Shape.Float or Shape.Enum && key.IsNumber)
            WriteString(Canonical.Spelling(key));
        else if (plan.Shape == Shape.Boolean && ScalarTypes.IsOldBoolean(KeyBytes(key)))
            WriteString(ScalarTypes.IsTrue(key.Text) ? "true" : "false");
        else
            JsonWriter.WriteString(KeyBytes(key), json);
    }

    private void WriteTimestamp(ReadOnlySpan<byte> text, ReadPlan plan)
    {
        bool isIso = text is [_, _, _, _, _, _, _, _, _, _, (byte)'T', _, _, (byte)':', .., > (byte)' ', (byte)'Z'];
        if (isIso || Timestamp().Match(Encoding.UTF8.GetString(text)) is not { Success: true } match)
        {
            JsonWriter.WriteString(text, json);
            return;
        }

        string Part(string name) => match.Groups[name].Value.PadLeft(2, '0');

        // By YAML's rule a time without a zone is in UTC, and not in that of the machine. A DateTime can leave it open.
        string zone =
            match.Groups["sign"].Success ? $"{match.Groups["sign"]}{Part("hours")}:{Part("minutes")}"
            : match.Groups["utc"].Success || plan.Type == typeof(DateTimeOffset) ? "Z"
            : "";
        string time =
            match.Groups["hour"].Success || zone.Length > 0
                ? $"T{Part("hour")}:{Part("minute")}:{Part("second")}{match.Groups["fraction"]}{zone}"
                : "";
        WriteString($"{Part("year")}-{Part("month")}-{Part("day")}{time}");
    }

    private void WriteString(string text) => JsonWriter.WriteString(Encoding.UTF8.GetBytes(text), json);

    private ReadOnlySpan<byte> KeyBytes(Value key) =>
        key.Kind == YamlNodeKind.Scalar ? TextOf(key) : Encoding.UTF8.GetBytes(key.KeyText);

    private ReadOnlySpan<byte> TextOf(Value scalar) =>
        scalar.Origin is { Document.Source.HasStrayBytes: false } origin
            ? origin.Document.ValueOf(origin.Row, scratch)
            : scalar.Utf8Text(scratch);

    [GeneratedRegex(
        """
            ^(?<year>[0-9]{4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})
            (([Tt]|[\ \t]+)(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})
             (:(?<second>[0-9]{2})((?<fraction>\.[0-9]{1,7})[0-9]*|\.)?)?
             [\ \t]*((?<utc>[Zz])|(?<sign>[-+])(?<hours>[0-9]{1,2})(:?(?<minutes>[0-9]{2}))?)?)?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Timestamp();
}
