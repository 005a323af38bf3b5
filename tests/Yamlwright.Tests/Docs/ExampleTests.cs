using System.Text.RegularExpressions;

namespace Yamlwright.Tests.Docs;

/// <summary>
/// Runs the docs. In a <c>console</c> block, a line that starts with "$ " is a command, "> " continues it, and the
/// other lines are its output. A page's blocks run in order in one copy of <c>examples/</c>.
/// </summary>
public partial class ExampleTests
{
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Join(Sandbox.Repository, "docs"), "*.md")
                .Append(Path.Join(Sandbox.Repository, "README.md"))
                .Where(page => ConsoleBlock().IsMatch(File.ReadAllText(page)))
                .Select(page => Path.GetRelativePath(Sandbox.Repository, page)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void CommandsPrintWhatThePageShows(string page)
    {
        using var sandbox = Sandbox.WithExamples();
        string transcript = string.Concat(
            ConsoleBlock()
                .Matches(File.ReadAllText(Path.Join(Sandbox.Repository, page)))
                .Select(block => block.Groups[1].Value)
        );
        string script = string.Concat(
            Command()
                .Matches(transcript)
                .Select(command =>
                    $"printf %s '{command.Value.Replace("'", @"'\''", StringComparison.Ordinal)}'\n{Prompt().Replace(command.Value, "")}"
                )
        );
        Assert.Equal(transcript, sandbox.Bash(script).Output);
    }

    [GeneratedRegex("^```console\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@"^\$ .*\n(> .*\n)*", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex("^[$>] ", RegexOptions.Multiline)]
    private static partial Regex Prompt();
}
