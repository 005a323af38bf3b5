using System.Text;
using Yamlwright.Layout;

namespace Yamlwright.Tests.Writing;

public class GapReaderTests
{
    [Theory]
    [InlineData(": &a#1 !t#2 # c\r\n", "Indicator(:) Property(&a#1) Property(!t#2) Comment(# c) Break(\r\n)")]
    [InlineData("%TAG ! a#b #c\n--- [", "Directive(%TAG ! a#b) Comment(#c) Break(\n) Marker(---) Indicator([)")]
    public void ReadsEveryToken(string gap, string expected)
    {
        List<string> tokens = [];
        foreach (GapToken token in new GapReader(Encoding.UTF8.GetBytes(gap), 0, gap.Length))
            tokens.Add($"{token.Kind}({gap[token.Start..token.End]})");
        Assert.Equal(expected, string.Join(' ', tokens));
    }
}
