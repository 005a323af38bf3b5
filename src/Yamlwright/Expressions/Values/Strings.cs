using System.Text;

namespace Yamlwright.Expressions;

/// <summary>Cutting strings by characters, not by UTF-16 units.</summary>
internal static class Strings
{
    public static YamlNode Split(string text, string separator) =>
        Sequence(
            text.Length == 0 ? []
            : separator.Length == 0 ? text.EnumerateRunes().Select(rune => rune.ToString())
            : text.Split(separator)
        );

    public static YamlNode Sequence(IEnumerable<string> texts) =>
        YamlNode.CreateSequence(texts.Select(text => (YamlNode)text));

    public static string Slice(string text, Range characters) =>
        Scalars.Length(text) == text.Length
            ? text[characters]
            : string.Concat(text.EnumerateRunes().Take(characters).Select(rune => rune.ToString()));

    public static string FromCodePoint(YamlNode number) =>
        Rune.TryCreate(Scalars.Whole(number), out Rune rune)
            ? rune.ToString()
            : throw number.Error($"{number.Text} is not a character");
}
