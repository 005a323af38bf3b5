using System.Security;
using System.Text;

namespace Yamlwright.Expressions;

internal static class StringBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        // yq has jq's names too, and changes every letter under them.
        table.Map("upcase ascii_upcase", node => Respell(node, text => text.ToUpperInvariant()));
        table.Map("downcase ascii_downcase", node => Respell(node, text => text.ToLowerInvariant()));
        table.Map("trim", node => Respell(node, text => text.Trim()));
        table.Map("ltrim", node => Respell(node, text => text.TrimStart()));
        table.Map("rtrim", node => Respell(node, text => text.TrimEnd()));
        table.Map("startswith", (node, start) => Scalars.String(node).StartsWith(start.Text, StringComparison.Ordinal));
        table.Map("endswith", (node, end) => Scalars.String(node).EndsWith(end.Text, StringComparison.Ordinal));
        table.Map("ltrimstr", WithoutStart);
        table.Map("rtrimstr", WithoutEnd);
        table.Map("trimstr", (node, both) => WithoutEnd(WithoutStart(node, both), both));
        table.Map("split", (node, separator) =>
            node.IsNull ? null : Strings.Split(Scalars.String(node), separator.Text)
        );
        table.Read("join", (list, separator) =>
            (YamlNode)
                string.Join(
                    separator.Text,
                    Scalars
                        .Expect(list, YamlValueKind.Sequence)
                        .Children.ToArray()
                        .Select(item => item.IsNull ? "" : Scalars.Display(item))
                )
        );
        table.Map("to_string @text", node =>
            Scalars.IsString(node) ? Scalars.StyledLike(node, node.Text) : Scalars.Display(node)
        );
        table.Map("utf8bytelength", node => Encoding.UTF8.GetByteCount(Scalars.String(node)));
        table.Map("explode", node =>
            YamlNode.CreateSequence(Scalars.String(node).EnumerateRunes().Select(rune => (YamlNode)rune.Value))
        );
        table.Map("implode", node =>
            string.Concat(Scalars.Expect(node, YamlValueKind.Sequence).Items.Select(Strings.FromCodePoint))
        );
        table.Map("@html", node =>
            SecurityElement.Escape(Scalars.Display(node)).Replace("&apos;", "&#39;", StringComparison.Ordinal)
        );
        table.Map("@sh", node =>
            string.Join(
                ' ',
                (node.ValueKind == YamlValueKind.Sequence ? node.Items : [node]).Select(word =>
                    QuoteForShell(word.Text)
                )
            )
        );
    }

    private static YamlNode WithoutStart(YamlNode node, YamlNode start) =>
        Scalars.IsString(node) && Scalars.IsString(start) && node.Text.StartsWith(start.Text, StringComparison.Ordinal)
            ? Respell(node, text => text[start.Text.Length..])
            : node;

    private static YamlNode WithoutEnd(YamlNode node, YamlNode end) =>
        Scalars.IsString(node) && Scalars.IsString(end) && node.Text.EndsWith(end.Text, StringComparison.Ordinal)
            ? Respell(node, text => text[..^end.Text.Length])
            : node;

    private static YamlNode Respell(YamlNode node, Func<string, string> change) =>
        Scalars.StyledLike(node, change(Scalars.String(node)));

    // As yq does, quotes open only at the first character that needs them.
    private static string QuoteForShell(string text) =>
        text == "" ? "''" : string.Join(@"\'", text.Split('\'').Select(QuoteUnsafeEnd));

    private static string QuoteUnsafeEnd(string part)
    {
        int safe = part.TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || "_@%+=:,./-".Contains(letter)).Count();
        return safe == part.Length ? part : $"{part[..safe]}'{part[safe..]}'";
    }
}
