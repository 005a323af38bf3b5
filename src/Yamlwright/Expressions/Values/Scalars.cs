using System.Globalization;
using System.Numerics;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>Reading the operands of an expression as plain values, and making its results.</summary>
internal static class Scalars
{
    public static bool IsTrue(Value value) =>
        value.Exists
        && value.ValueKind switch
        {
            YamlValueKind.Null => false,
            YamlValueKind.Boolean => value.BooleanValue,
            _ => true,
        };

    public static bool IsString(Value value) => value.ValueKind == YamlValueKind.String;

    public static Value Expect(Value value, YamlValueKind kind) =>
        value.ValueKind == kind
            ? value.Resolve()
            : throw value.Error($"expected a {kind.ToString().ToLowerInvariant()}, but found {value.Describe()}");

    public static YamlNode Expect(YamlNode node, YamlValueKind kind) => Expect((Value)node, kind).Node;

    public static Value ExpectCollection(Value value) =>
        value.Resolve().IsCollection
            ? value.Resolve()
            : throw value.Error($"expected a sequence or a mapping, but found {value.Describe()}");

    public static YamlNode ExpectCollection(YamlNode node) => ExpectCollection((Value)node).Node;

    public static string String(Value value) => Expect(value, YamlValueKind.String).Text;

    public static double Number(Value value) =>
        value.IsNumber ? value.FloatValue : throw value.Error($"expected a number, but found {value.Describe()}");

    /// <summary>A count or an index. One that is too large for any collection stays too large.</summary>
    public static int Whole(Value value) => (int)Math.Clamp(Math.Floor(Number(value)), -int.MaxValue, int.MaxValue);

    /// <summary>A scalar's text, or a collection's YAML.</summary>
    public static string Display(Value value) =>
        value.Resolve().IsCollection ? value.Resolve().Node.ToYamlString().TrimEnd('\n', '\r') : value.Text;

    /// <summary>The value alone, without the quotes, comments, anchor and tag that it has where it stands.</summary>
    public static YamlNode Bare(Value value) =>
        value.Resolve().IsCollection
            ? value.Resolve().Readable.WithoutLayout()
            : YamlNode.CreateScalar(value.IsYaml11 ? Canonical.Spelling(value) : value.Text, value.ValueKind);

    /// <summary>A string that is written as the one it was made from.</summary>
    public static YamlNode StyledLike(Value source, string text) =>
        YamlNode.CreateScalar(
            text,
            YamlValueKind.String,
            IsString(source) && source.Resolve().Style is var style and not YamlStyle.Plain ? style : YamlStyle.Any
        );

    /// <summary>A null that is written as nothing.</summary>
    public static YamlNode Blank() => YamlNode.CreateScalar("", YamlValueKind.Null);

    /// <summary>An integer, in the base of <paramref name="example"/>.</summary>
    public static YamlNode FromInteger(BigInteger value, string example = "") =>
        YamlNode.CreateScalar(
            example switch
            {
                ['0', 'x', ..] when value.Sign >= 0 => "0x"
                    + value.ToString("X", CultureInfo.InvariantCulture).TrimStart('0').PadLeft(1, '0'),
                ['0', 'o', ..] when value.Sign >= 0 && value <= long.MaxValue => "0o"
                    + Convert.ToString((long)value, 8),
                _ => value.ToString(CultureInfo.InvariantCulture),
            },
            YamlValueKind.Integer
        );

    /// <summary>A computed number. One with no fraction is written without a point, as yq and jq write it.</summary>
    public static YamlNode FromDouble(double value) =>
        double.IsInteger(value) && Math.Abs(value) < 1e18
            ? FromInteger((long)value)
            : YamlNode.CreateScalar(Numbers.Spell(value), YamlValueKind.Float);

    /// <summary>The characters of a text, as users count them.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int length = text.Length;
        if (!text.ContainsAnyInRange('\uDC00', '\uDFFF'))
            return length;
        foreach (char unit in text)
            length -= char.IsLowSurrogate(unit) ? 1 : 0;
        return length;
    }

    public static string Repeat(string text, BigInteger times)
    {
        if (times.Sign < 0)
            throw new YamlException($"a string cannot be repeated {times} times");
        if (times * text.Length > Limits.RepeatedCharacters)
            throw Limits.Exceeded(
                $"the repeated string is longer than the limit of {Limits.RepeatedCharacters >> 20} Mi characters"
            );
        return text.Length == 0 ? "" : new System.Text.StringBuilder().Insert(0, text, (int)times).ToString();
    }
}
