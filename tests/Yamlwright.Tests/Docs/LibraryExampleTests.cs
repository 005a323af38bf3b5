using System.Text.RegularExpressions;

namespace Yamlwright.Tests.Docs;

/// <summary>
/// Builds the <c>csharp</c> blocks of the docs into one program and runs it in a copy of <c>examples/</c>. It must
/// print the <c>text</c> blocks. A block that starts with an attribute or a record declares types for the others.
/// </summary>
public partial class LibraryExampleTests
{
    private static readonly string Project = $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <Nullable>enable</Nullable>
            <ImplicitUsings>enable</ImplicitUsings>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            <Reference Include="{AppContext.BaseDirectory}Yamlwright*.dll" Exclude="{AppContext.BaseDirectory}*.Tests.dll;{AppContext.BaseDirectory}*.Checks.dll" />
            <Using Include="System.Text.Json;System.Text.Json.Nodes;System.Text.Json.Serialization;Yamlwright;Yamlwright.Formats;Yamlwright.Schema" />
          </ItemGroup>
        </Project>
        """;

    [Fact]
    public void ExamplesPrintWhatThePagesShow()
    {
        using var sandbox = Sandbox.WithExamples();
        string pages = string.Concat(
            ((string[])["README.md", "docs/library.md"]).Select(page =>
                File.ReadAllText(Path.Join(Sandbox.Repository, page))
            )
        );
        ILookup<string, string> blocks = Block()
            .Matches(pages)
            .ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value);
        ILookup<bool, string> code = blocks["csharp"]
            .ToLookup(block => block.StartsWith('[') || block.StartsWith("record", StringComparison.Ordinal));
        sandbox.Write("program/Program.csproj", Project);
        sandbox.Write(
            "program/Program.cs",
            string.Concat(code[false].Select(statements => $"{{\n{statements}}}\n").Concat(code[true]))
        );
        Assert.Equal(
            string.Concat(blocks["text"]),
            sandbox.Bash("DOTNET_NOLOGO=1 dotnet run --project program --disable-build-servers").Output
        );
    }

    [GeneratedRegex("^```(csharp|text)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
