using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using Yamlwright.Cli.Running;
using Yamlwright.Expressions;
using Yamlwright.Platforms;

namespace Yamlwright.Tests.Platforms;

/// <summary>What other systems rely on, as far as it runs on any. <c>tests/platforms</c> has the rest.</summary>
public class PlatformTests
{
    [Fact]
    public void OnlyOneFolderCallsTheSystem()
    {
        IEnumerable<string> others =
            from file in Directory.EnumerateFiles(
                Path.Join(Sandbox.Repository, "src"),
                "*.cs",
                SearchOption.AllDirectories
            )
            where Regex.IsMatch(File.ReadAllText(file), @"LibraryImport|DllImport|OperatingSystem\.Is")
            select Path.GetFileName(Path.GetDirectoryName(file));
        Assert.Equal(["Platforms"], others.Distinct());
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void TheLockOfMacOSKeepsThreadsApartAndLetsReadersIn()
    {
        using var sandbox = new Sandbox();
        string path = sandbox.Write("count", "");
        using FileStream reader = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Parallel.For(0, 60, new ParallelOptions { MaxDegreeOfParallelism = 6 }, _ =>
        {
            using UnixLockFile? held = UnixLockFile.Take(path);
            string before = File.ReadAllText(path);
            Thread.Sleep(1);
            File.WriteAllText(path, before + "x");
        });
        Assert.Equal(60, reader.Length);
        Assert.Equal([path], Directory.GetFiles(sandbox.Folder));
    }

    [Theory]
    [InlineData("*.yml", "B.YML a.yml")]
    [InlineData(".*.yml", ".hidden.yml")]
    [InlineData("?/*.yml", "d/c.yml")]
    [InlineData("*/c.yml", "d/c.yml")]
    [InlineData("**/*.yml", "B.YML a.yml d/c.yml d/e/f.yml")]
    [InlineData("d/../a.*", "d/../a.yml d/../a.ymlx")]
    [InlineData("*.none", "*.none")]
    [InlineData("none/*", "none/*")]
    public void WildcardsMatchAsInAShellButInAnyCase(string pattern, string expected)
    {
        using var sandbox = new Sandbox();
        foreach (string name in "a.yml a.ymlx B.YML .hidden.yml .git/g.yml d/c.yml d/e/f.yml".Split(' '))
            sandbox.Write(name, "");
        string folder = sandbox.Folder + "/";
        Assert.Equal(expected.Split(' ').Select(name => folder + name), Wildcards.Expand(folder + pattern));
    }

    [Theory]
    [InlineData("Europe/Paris", "2024-03-31T00:59:59Z", "2024-03-31 01:59 +01:00 CET")]
    [InlineData("Europe/Paris", "2024-03-31T01:00:00Z", "2024-03-31 03:00 +02:00 CEST")]
    [InlineData("Europe/Paris", "1970-07-01T00:00:00Z", "1970-07-01 01:00 +01:00 CET")]
    [InlineData("US/Eastern", "2006-03-20T12:00:00Z", "2006-03-20 07:00 -05:00 EST")]
    [InlineData("US/Eastern", "2107-03-20T12:00:00Z", "2107-03-20 08:00 -04:00 EDT")]
    [InlineData("Australia/Sydney", "2050-01-01T00:00:00Z", "2050-01-01 11:00 +11:00 AEDT")]
    [InlineData("Asia/Kathmandu", "2024-01-01T00:00:00Z", "2024-01-01 05:45 +05:45 ")]
    public void BundledZonesKnowTheirPastAndTheirRules(string zone, string time, string expected)
    {
        var culture = System.Globalization.CultureInfo.InvariantCulture;
        Moment shown = BundledZone.Find(zone)!.Show(new Moment(DateTimeOffset.Parse(time, culture)));
        Assert.Equal(expected, string.Create(culture, $"{shown.Time:yyyy-MM-dd HH:mm zzz} {shown.Zone}"));
    }
}
