using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>IP addresses, and the mailboxes of RFC 5321 and RFC 6531.</summary>
internal static partial class AddressFormats
{
    private const string Octet = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private const string Word = @"(?>[0-9A-Za-z!#$%&'*+/=?^_`{|}~\u0080-\uFFFF-]+)";

    public static bool IsIPv4(string text) => IPv4().IsMatch(text);

    public static bool IsIPv6(string text)
    {
        int tail = text.LastIndexOf(':') + 1;
        string[] halves = (IsIPv4(text[tail..]) ? text[..tail] + "0:0" : text).Split("::");
        string[] groups = [.. halves.Where(half => half.Length > 0).SelectMany(half => half.Split(':'))];
        return (halves.Length, groups.Length) is (1, 8) or (2, < 8)
            && groups.All(group => group.Length is >= 1 and <= 4 && group.All(char.IsAsciiHexDigit));
    }

    public static bool IsEmail(string text, bool isInternational)
    {
        int sign = text.LastIndexOf('@');
        if (sign < 0 || !(isInternational || Ascii.IsValid(text)) || !LocalPart().IsMatch(text.AsSpan(0, sign)))
            return false;
        return text[(sign + 1)..] switch
        {
            ['[', .. var address, ']'] => address.StartsWith("IPv6:", StringComparison.OrdinalIgnoreCase)
                ? IsIPv6(address[5..])
                : IsIPv4(address),
            var host => HostNames.IsInternational(host),
        };
    }

    [GeneratedRegex($@"^{Octet}(?:\.{Octet}){{3}}\z")]
    private static partial Regex IPv4();

    [GeneratedRegex($@"^(?:{Word}(?:\.{Word})*|""(?>[ !#-\[\]-~\u0080-\uFFFF]|\\[ -~])*"")\z")]
    private static partial Regex LocalPart();
}
