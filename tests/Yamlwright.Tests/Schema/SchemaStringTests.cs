using Yamlwright.Schema;

namespace Yamlwright.Tests.Schema;

public sealed class SchemaStringTests
{
    [Theory]
    [InlineData(@"^\d\w$", "1a", "١é")]
    [InlineData("^a$", "a", "a\n")]
    [InlineData(@"^\s$", "\uFEFF", "\u0085")]
    [InlineData("^.$", "😀", "\r")]
    [InlineData(@"é\ba", "éa", "é a")]
    [InlineData(@"^\p{Letter}\p{Script=Greek}\P{Lu}$", "aβc", "abc")]
    [InlineData(@"^\cJ\u{1F600}\uD83D\uDE00{2}$", "\n😀😀😀", "\n😀😀")]
    [InlineData(@"^(?:(a)|b)\1$", "b", "a")]
    [InlineData("^[^][a-z]$|[]", "\na", "a")]
    [InlineData("^[^]]$", "a", "]")]
    [InlineData(@"(?i)^(?P<n>k)\_\-[\w-.][[:digit:]]{,$", "K_-.1{,", "K_-,1{,")]
    public void PatternsMeanWhatTheyDoInJavaScript(string pattern, string matching, string other)
    {
        Func<string, bool> matches = EcmaPatterns.Compile(pattern);
        Assert.True(matches(matching));
        Assert.False(matches(other));
    }

    [Theory]
    [InlineData("(a")]
    [InlineData("[z-a]")]
    [InlineData("a{2,1}")]
    [InlineData(@"\p{Nothing}")]
    [InlineData(@"\u{110000}")]
    [InlineData(@"(a)\2")]
    public void ABadPatternIsNamed(string pattern) =>
        Assert.EndsWith(pattern, Assert.Throws<FormatException>(() => EcmaPatterns.Compile(pattern)).Message);

    [Fact]
    public void ACatastrophicPatternGetsItsAnswer() =>
        Assert.False(EcmaPatterns.Compile("^(a|aa)+$")(new string('a', 200) + "!"));

    [Theory]
    [InlineData("date", "2024-02-29", "2100-02-29")]
    [InlineData("time", "18:59:60-05:00", "18:59:60Z")]
    [InlineData("date-time", "2025-01-31t10:00:00.5z", "2025-01-31 10:00:00Z")]
    [InlineData("duration", "P3DT4H", "P3H")]
    [InlineData("email", "\"a b\"@example.org", "é@example.org")]
    [InlineData("idn-email", "é@bücher.example", "é@")]
    [InlineData("hostname", "xn--bcher-kva.example", "a_b.example")]
    [InlineData("idn-hostname", "bücher.example", "bü·cher.example")]
    [InlineData("ipv4", "10.0.0.255", "10.0.0.01")]
    [InlineData("ipv6", "::ffff:10.0.0.1", "1::2::3")]
    [InlineData("uri", "ssh://me@[::1]:22/a?b#c", "/a")]
    [InlineData("uri-reference", "../a%20b", "a b")]
    [InlineData("iri", "https://example.org/é", "é")]
    [InlineData("iri-reference", "é#é", "é#é#")]
    [InlineData("uri-template", "/a{?b,c*}", "/a{b")]
    [InlineData("uuid", "01234567-89ab-cdef-0123-456789ABCDEF", "0123456789abcdef0123456789abcdef")]
    [InlineData("json-pointer", "/a~1b/", "/a~b")]
    [InlineData("relative-json-pointer", "2/a", "02/a")]
    [InlineData("regex", "(?<n>a)[(?i)]", "(?i)a")]
    public void FormatsFollowTheirStandards(string format, string good, string bad)
    {
        Func<string, bool> isValid = StringFormats.Find(format)!;
        Assert.True(isValid(good));
        Assert.False(isValid(bad));
    }
}
