using System.Text;
using Microsoft.Extensions.Configuration;

namespace Yamlwright.Tests.Library;

public sealed class ConfigurationTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("a: {b: [x, {c: 1.10}]}", "A:B:1:c", "1.10")]
    [InlineData("base: &b {x: 1, y: 2}\nown: {<<: *b, y: 3}", "own:x", "1")]
    [InlineData("base: &b {x: 1, y: 2}\nown: {<<: *b, y: 3}", "own:y", "3")]
    [InlineData("a: ~", "a", null)]
    [InlineData("a: '~'", "a", "~")]
    [InlineData("a: 0o17", "a", "15")]
    [InlineData("a: -.inf", "a", "-Infinity")]
    [InlineData("# nothing\n", "a", null)]
    public void FlattensKeys(string yaml, string key, string? expected) => Assert.Equal(expected, From(yaml)[key]);

    [Theory]
    [InlineData("a: 1\nA: 2\n", 2)]
    [InlineData("a: 1\nb: 1\na: 2\n", 3)]
    [InlineData("a: 1\n---\nb: 2\n", 3)]
    [InlineData("- a\n", 1)]
    public void RefusesWithThePlace(string yaml, int line) =>
        Assert.Equal(line, Assert.Throws<YamlException>(() => From(yaml)).Position.Line);

    [Fact]
    public void AFileMayBeOptionalAndItsFaultsNameIt()
    {
        IConfigurationBuilder Builder() => new ConfigurationBuilder().SetBasePath(sandbox.Folder);
        Assert.Empty(Builder().AddYamlFile("app.yaml", optional: true).Build().GetChildren());
        Assert.Throws<FileNotFoundException>(() => Builder().AddYamlFile("app.yaml").Build());
        sandbox.Write("app.yaml", "a: 1\n b: 2\n");
        Exception error = Assert.Throws<InvalidDataException>(() => Builder().AddYamlFile("app.yaml").Build());
        Assert.StartsWith("app.yaml:2:", error.InnerException!.Message);
    }

    [Fact]
    public async Task ReloadsAFileThatIsEdited()
    {
        string file = sandbox.Write("app.yaml", "a: 1\n");
        IConfigurationRoot settings = new ConfigurationBuilder().AddYamlFile(file, reloadOnChange: true).Build();
        var reloaded = new TaskCompletionSource();
        settings.GetReloadToken().RegisterChangeCallback(_ => reloaded.TrySetResult(), state: null);
        YamlStream.Edit(file, stream => stream[0]["a"] = 2);
        await reloaded.Task.WaitAsync(TimeSpan.FromMinutes(2));
        Assert.Equal("2", settings["a"]);
    }

    private static IConfigurationRoot From(string yaml) =>
        new ConfigurationBuilder().AddYamlStream(new MemoryStream(Encoding.UTF8.GetBytes(yaml))).Build();
}
