namespace Yamlwright.Tests.Merging;

public class PairingTests
{
    private const string Role = "{kind: Role, metadata: {name: app}, v: 1}";
    private const string NewRole = "{kind: Role, metadata: {name: app}, v: 2}";
    private const string OtherRole = "{kind: Role, metadata: {name: app, namespace: test}, v: 1}";
    private const string Job = "{apiVersion: v1, kind: Job, v: 1}";
    private const string NewJob = "{apiVersion: v1, kind: Job, v: 2}";

    [Theory]
    [InlineData($"[{Role}]", $"[{NewRole}]", "~ .[0].v: 1 -> 2\n")]
    [InlineData(
        $"items: [{Role}, {OtherRole}]",
        $"items: [{OtherRole}, {NewRole}]",
        "~ .items[*]: [\"Role/app\",\"Role/test/app\"] -> [\"Role/test/app\",\"Role/app\"]\n~ .items[1].v: 1 -> 2\n"
    )]
    [InlineData($"{Job}\n---\n{Role}", $"{Role}\n---\n{NewJob}", "@ document 1\n~ .v: 1 -> 2\n")]
    [InlineData($"{Job}\n---\n{NewJob}\n---\n{Role}", $"{Role}\n---\n{NewJob}\n---\n{Job}", "")]
    [InlineData("[{run: a, v: 1}]", "[{uses: b}, {run: a, v: 2}]", "+ .[0]: {\"uses\":\"b\"}\n~ .[1].v: 1 -> 2\n")]
    public void DiffFindsEachCounterpart(string left, string right, string expected)
    {
        using var sandbox = new Sandbox();
        Assert.Equal(expected, Sandbox.Run(right, "yaml", "diff", sandbox.Write("left.yaml", left), "-").Output);
    }

    [Fact]
    public void APatchMovesObjects()
    {
        YamlNode left = YamlDocument.Parse($"[{Role}, {Job}, {OtherRole}]").Root,
            right = YamlDocument.Parse($"[{OtherRole}, {NewRole}, 3, {NewJob}]").Root;
        left.Patch(left.CreatePatch(right));
        Assert.True(YamlNode.DeepEquals(left, right));
    }

    [Fact]
    public void FoldersAreComparedFileByFile()
    {
        using var sandbox = new Sandbox();
        Outcome outcome = sandbox.Bash(
            """
            mkdir -p old/sub new/sub
            echo 'a: 1' | tee old/same.yaml new/same.yaml old/sub/b.yml old/gone.yaml old/notes.txt > new/c.yaml
            echo 'a: 2' > new/sub/b.yml
            yaml diff old new/; echo $?
            yaml diff old old; echo $?
            echo '[' > old/c.yaml
            yaml diff old new 2> /dev/null | wc -l; echo ${PIPESTATUS[0]}
            """
        );
        Assert.Equal(
            "c.yaml:+ .: {\"a\":1}\ngone.yaml:- .: {\"a\":1}\nsub/b.yml:~ .a: 1 -> 2\n1\n0\n2\n2\n",
            outcome.Output
        );
    }

    [Theory]
    [InlineData($"{Job}\n---\n{Role}\n", $"{NewRole}\n---\n{NewJob}\n", $"{NewJob}\n---\n{NewRole}\n")]
    [InlineData($"{Role}\n", $"{OtherRole}\n", $"{Role}\n---\n{OtherRole}\n")]
    [InlineData($"{Role}\n", $"{Role}\n---\n---\n{NewRole}\n", $"{NewRole}\n")]
    public void MergeByNameFindsEachCounterpart(string left, string right, string expected)
    {
        using var sandbox = new Sandbox();
        string first = sandbox.Write("first.yaml", left);
        Assert.Equal(expected, Sandbox.Yaml(right, "merge", "--documents", "by-name", first, "-"));
    }
}
