using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>The grammars of RFC 3986, 3987 and 6570. <see cref="Uri"/> would repair what they refuse.</summary>
internal static partial class UriFormats
{
    private const string Escape = "%[0-9A-Fa-f]{2}";
    private const string Plain = @"[0-9A-Za-z._~!$&'()*+,;=\u00A0-\uDFFF\uF900-\uFDCF\uFDF0-\uFFEF-]|" + Escape;
    private const string Name = $"(?>(?:[0-9A-Za-z_]|{Escape})+)";
    private const string Variable = $@"{Name}(?:\.{Name})*(?::[1-9][0-9]{{0,3}}|\*)?";

    public static bool IsReference(string text, bool needsScheme, bool isInternational)
    {
        if (!(isInternational || Ascii.IsValid(text)) || Reference().Match(text) is not { Success: true } match)
            return false;
        if (match.Groups["address"] is { Success: true, Value: var address } && !IsAddress(address))
            return false;

        // Without a scheme, a colon in the first segment would be read as the end of one.
        return match.Groups["scheme"].Success
            || (!needsScheme && !match.Groups["path"].Value.Split('/')[0].Contains(':'));
    }

    public static bool IsTemplate(string text) => Template().IsMatch(text);

    private static bool IsAddress(string text) => AddressFormats.IsIPv6(text) || FutureAddress().IsMatch(text);

    [GeneratedRegex(
        "^(?>(?<scheme>[A-Za-z][0-9A-Za-z+.-]*):)?"
            + $@"(?://(?:(?>(?:{Plain}|:)*)@)?(?:\[(?<address>[^\]]*)\]|(?>(?:{Plain})*))(?::[0-9]*)?(?![^/?#])|(?!//))"
            + $@"(?<path>(?>(?:{Plain}|[:@/])*))(?:\?(?>(?:{Plain}|[:@/?\uE000-\uF8FF])*))?"
            + $@"(?:#(?>(?:{Plain}|[:@/?])*))?\z"
    )]
    private static partial Regex Reference();

    [GeneratedRegex(@"^[Vv][0-9A-Fa-f]+\.[0-9A-Za-z._~!$&'()*+,;=:-]+\z")]
    private static partial Regex FutureAddress();

    [GeneratedRegex(
        $@"^(?>[^\x00-\x20\x7F-\x9F""%<>\\^`{{|}}]|{Escape}|\{{[+#./;?&=,!@|]?{Variable}(?:,{Variable})*\}})*\z"
    )]
    private static partial Regex Template();
}
