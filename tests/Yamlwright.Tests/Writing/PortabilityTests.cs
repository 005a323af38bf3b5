namespace Yamlwright.Tests.Writing;

public class PortabilityTests
{
    [Theory]
    [InlineData("3e-7", "3.0e-7")]
    [InlineData("-2E5", "-2.0E+5")]
    [InlineData("1.250e10", "1.250e+10")]
    [InlineData("6.0e+2", "6.0e+2")]
    [InlineData("0.10", "0.10")]
    [InlineData("\"3e-7\"", "\"3e-7\"")]
    public void FromJsonWritesNumbersThatBothVersionsOfYamlRead(string json, string expected) =>
        Assert.Equal($"rate: {expected}\n", Sandbox.Yaml($"{{\"rate\": {json}}}", "from-json"));
}
