namespace Yamlwright.Tests.Merging;

public class GitMergeTests
{
    private const string Marked = "<<<<<<<<< one\nv: 1\n||||||||| old\nv: 0\n=========\nv: 2\n>>>>>>>>> two\nw: 1\n";

    [Theory]
    [InlineData("db:\n  a: 1\n  b: 1\n", "sql:\n  a: 1\n  b: 1\n", "db:\n  a: 1\n  b: 2\n", "sql:\n  a: 1\n  b: 2\n")]
    [InlineData("a: [\nb: 1\nc: 1\n", "a: []\nb: 1\nc: 1\n", "a: [\nb: 1\nc: 2\n", "a: []\nb: 1\nc: 2\n")]
    [InlineData(Marked, "v: 3\nw: 1\n", "v: 3\nw: 2\n", "v: 3\nw: 2\n")]
    [InlineData(
        "- run: a\n  v: 1\n",
        "- uses: b\n- run: a\n  v: 2\n",
        "- run: a\n  v: 1\n  w: 1\n",
        "- uses: b\n- run: a\n  v: 2\n  w: 1\n"
    )]
    public void MergesCleanly(string original, string ours, string theirs, string expected)
    {
        var merge = YamlThreeWayMerge.Merge(original, ours, theirs);
        Assert.Equal((expected, false), (merge.Text, merge.HasConflict));
    }

    [Theory]
    [InlineData(Marked, "v: 1\nw: 1\n", "v: 2\nw: 1\n", "<<<<<<< ours\nv: 1\n=======\nv: 2\n>>>>>>> theirs\nw: 1\n")]
    [InlineData("a: 1\n", "k: 1\na: 1\n", "a: 1\nk: 2\n", "<<<<<<< ours\nk: 1\n=======\nk: 2\n>>>>>>> theirs\na: 1\n")]
    public void KeepsARealConflict(string original, string ours, string theirs, string expected)
    {
        var merge = YamlThreeWayMerge.Merge(original, ours, theirs);
        Assert.Equal((expected, true), (merge.Text, merge.HasConflict));
    }

    [Theory]
    [InlineData("-i base ours theirs 3 app.yaml")]
    [InlineData("--marker-size 3 --path app.yaml -i base ours theirs")]
    [InlineData("-i ours base ours theirs 3")]
    [InlineData("base ours theirs -i ours --marker-size 3")]
    [InlineData("--marker-size 3 -i base ours theirs app.yaml")]
    public void TakesGitsPlaceholders(string arguments)
    {
        using var sandbox = new Sandbox();
        Outcome outcome = sandbox.Bash(
            $"for side in base ours theirs; do echo a: $side > $side; done; yaml merge3 {arguments}; cat ours theirs"
        );
        Assert.Equal("<<< ours\na: ours\n===\na: theirs\n>>> theirs\na: theirs\n", outcome.Output);
    }

    [Fact]
    public void TheDriverSurvivesACrissCrossAndNamesABrokenFile()
    {
        using var sandbox = new Sandbox();
        Outcome outcome = sandbox.Bash(
            """
            git init -q -b main . && git config user.name test && git config user.email test@example.com
            git config merge.yaml.driver 'yaml merge3 -i %O %A %B %L %P' && echo '*.yaml merge=yaml' > .gitattributes
            commit() { printf "$1" > 'my app.yaml'; git add -A; git commit -qm "$1"; }
            commit 'v: 0\na: 1\nb: 1\n'
            git checkout -qb side; commit 'v: 1\na: 1\nb: 1\n'; git tag first
            git checkout -q main; commit 'v: 2\na: 1\nb: 1\n'; git tag second
            git merge first > /dev/null; commit 'v: 3\na: 2\nb: 1\n'
            git checkout -q side; git merge second > /dev/null; commit 'v: 3\na: 1\nb: 2\n'
            git merge -q --no-edit main > /dev/null; cat 'my app.yaml'
            git checkout -q main; commit 'v: [\n'; git merge side 2>&1 | grep -o '^my app.yaml (ours)'
            """
        );
        Assert.Equal("v: 3\na: 2\nb: 2\nmy app.yaml (ours)\n", outcome.Output);
    }
}
