using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>The values of the keyword <c>format</c> that JSON Schema 2020-12 defines.</summary>
internal static partial class StringFormats
{
    /// <summary>The test of a text, or null if the format is not known.</summary>
    public static Func<string, bool>? Find(string name) =>
        name switch
        {
            "date" => TimeFormats.IsDate,
            "time" => TimeFormats.IsTime,
            "date-time" => TimeFormats.IsDateTime,
            "duration" => TimeFormats.IsDuration,
            "email" => text => AddressFormats.IsEmail(text, isInternational: false),
            "idn-email" => text => AddressFormats.IsEmail(text, isInternational: true),
            "hostname" => HostNames.IsAscii,
            "idn-hostname" => HostNames.IsInternational,
            "ipv4" => AddressFormats.IsIPv4,
            "ipv6" => AddressFormats.IsIPv6,
            "uri" => text => UriFormats.IsReference(text, needsScheme: true, isInternational: false),
            "uri-reference" => text => UriFormats.IsReference(text, needsScheme: false, isInternational: false),
            "iri" => text => UriFormats.IsReference(text, needsScheme: true, isInternational: true),
            "iri-reference" => text => UriFormats.IsReference(text, needsScheme: false, isInternational: true),
            "uri-template" => UriFormats.IsTemplate,
            "uuid" => Uuid().IsMatch,
            "json-pointer" => Pointer().IsMatch,
            "relative-json-pointer" => RelativePointer().IsMatch,
            "regex" => IsPattern,
            _ => null,
        };

    private static bool IsPattern(string text)
    {
        try
        {
            _ = EcmaPatterns.Compile(text);
            return !PatternToken().Matches(text).Any(token => token.Groups["foreign"].Success);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    // What the keyword "pattern" takes from other dialects is still no ECMA-262.
    [GeneratedRegex(@"(?<foreign>\\[aeAGQzZ]|\(\?(?:[P#>(']|[a-zU-]+\)))|\\.|\[(?>\\.|[^\]\\])*\]")]
    private static partial Regex PatternToken();

    [GeneratedRegex(@"^[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\z")]
    private static partial Regex Uuid();

    [GeneratedRegex(@"^(?:/(?>[^~]|~[01])*)?\z")]
    private static partial Regex Pointer();

    [GeneratedRegex(@"^(?:0|[1-9][0-9]*)(?:[+-][1-9][0-9]*)?(?:#|/(?>[^~]|~[01])*)?\z")]
    private static partial Regex RelativePointer();
}
