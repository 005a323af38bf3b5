using System.Text;

namespace Yamlwright.Tests.Files;

public sealed class InPlaceTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", false)]
    [InlineData("utf-32BE", true)]
    [InlineData("windows-1252", false)]
    public void KeepsTheEncoding(string name, bool hasMark)
    {
        Encoding encoding = Text.TextEncoding.Find(name)!;
        string mark = hasMark ? "\uFEFF" : "",
            file = sandbox.Write("f.yaml", encoding.GetBytes(mark + "a: süß\r\n"));
        Sandbox.Yaml("", "set", ".b", "€", "-i", file);
        Assert.Equal(encoding.GetBytes(mark + "a: süß\r\nb: €\r\n"), File.ReadAllBytes(file));
        Assert.Equal("süß\n", Sandbox.Yaml("", "get", ".a", file));
    }

    [Fact]
    public void EscapesWhatACodePageCannotHold()
    {
        string file = sandbox.Write("f.yaml", Encoding.Latin1.GetBytes("a: é\n"));
        Sandbox.Yaml("", "set", ".b", "é日", "-i", file);
        Assert.Equal("a: é\nb: \"é\\u65e5\"\n", File.ReadAllText(file, Encoding.Latin1));
    }

    [Fact]
    public void KeepsAStrayByteAmongUtf8()
    {
        string file = sandbox.Write("f.yaml", [.. "a: é\nb: "u8, 0xE8, .. "\n"u8]);
        Outcome outcome = Sandbox.Run("", "yaml", "to-json", "--compact", file);
        Assert.Equal("{\"a\":\"é\",\"b\":\"è\"}\n", outcome.Output);
        Assert.Contains("f.yaml:2:4: warning", outcome.Errors);
        Sandbox.Yaml("", "set", ".a", "ü", "-i", file);
        Assert.Equal([.. "a: ü\nb: "u8, 0xE8, .. "\n"u8], File.ReadAllBytes(file));
    }

    [Fact]
    public void DoesNotRewriteForTheSameValue()
    {
        string file = sandbox.Write("f.yaml", "a: 1\n");
        File.SetLastWriteTimeUtc(file, DateTime.UnixEpoch);
        Sandbox.Yaml("", "set", ".a", "1", "-i", file);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(file));
    }

    [Fact]
    public void AFaultFarIntoAStreamLeavesTheFileAndNothingElse()
    {
        string text = string.Concat(Enumerable.Repeat("a: 1\n---\n", 50_000)) + "b: [\n",
            file = sandbox.Write("f.yaml", text);
        Outcome outcome = Sandbox.Run("", "yaml", "set", ".a", "2", "-i", file);
        Assert.Equal((1, text), (outcome.ExitCode, File.ReadAllText(file)));
        Assert.Contains("f.yaml:100001:4", outcome.Errors);
        Assert.Equal([file], Directory.GetFiles(sandbox.Folder));
    }

    [Fact]
    public void KeepsLinksAndMode()
    {
        sandbox.Write("real.yaml", "a: long value\n");
        Outcome outcome = sandbox.Bash(
            """
            chmod 604 real.yaml; ln -s real.yaml soft; yaml set .a shorter -i soft; ln real.yaml hard; yaml set -i .a x hard
            stat -c '%a %h' real.yaml; cat soft; ls -A
            """
        );
        Assert.Equal("604 2\na: x\nhard\nreal.yaml\nsoft\n", outcome.Output);
    }

    [Theory]
    [InlineData("yaml set .v 2 -i now/link.yaml", "v: 2")]
    [InlineData("yaml set .v 2 --backup -i now/../f.yaml && rm store/f.yaml.bak", "v: 2")]
    [InlineData("yaml --as yq -i '.v += 1' now/../f.yaml", "v: 2")]
    [InlineData("yaml --as yaml-set -g v -a 2 now/../f.yaml", "v: 2")]
    [InlineData("yaml eval -i '.v = load(\"now/../f.yaml\").v + 2' store/f.yaml", "v: 3")]
    [InlineData("rm now/link.yaml; yaml set .v 2 -i now/..", "v: 2")]
    [InlineData("echo 'v: 2' | yaml split --name '\"f\"' --force --into now/..", "v: 2")]
    [InlineData("! yaml set .v 2 -i absent/../f.yaml 2>/dev/null", "v: 1")]
    public void TouchesTheFileThatTheKernelWouldOpen(string command, string expected)
    {
        sandbox.Write("store/f.yaml", "v: 1\n");
        sandbox.Write("f.yaml", "v: 10\n");
        Outcome outcome = sandbox.Bash(
            $"""
            mkdir store/one; ln -s store/one now; ln -s ../f.yaml store/one/link.yaml
            {command} && cat store/f.yaml f.yaml
            """
        );
        Assert.Equal($"{expected}\nv: 10\n", outcome.Output);
    }

    [Fact]
    public void ALoopOfLinksIsAnError() =>
        Assert.Contains("too many levels", sandbox.Bash("ln -s a b; ln -s b a; yaml set .v 1 -i a").Output);

    [Fact]
    public void KeepsAttributesAndGainsNone()
    {
        if (!OperatingSystem.IsLinux())
            return;
        sandbox.Write("plain.yaml", "v: 1\n");
        sandbox.Write("listed.yaml", "v: 1\n");
        sandbox.Write(
            "check.py",
            """
            import os, struct, subprocess
            def allow(user):
                entries = [(1, 6, -1), (2, 4, user), (4, 4, -1), (16, 4, -1), (32, 0, -1)]
                return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
            def facts(file):
                return os.stat(file).st_mode, {name: os.getxattr(file, name) for name in os.listxattr(file)}
            os.setxattr("plain.yaml", "user.origin", b"test")
            os.setxattr("plain.yaml", "user.empty", b"")
            os.setxattr("listed.yaml", "system.posix_acl_access", allow(4001))
            os.setxattr(".", "system.posix_acl_default", allow(4002))
            for file in "plain.yaml", "listed.yaml":
                before, inode = facts(file), os.stat(file).st_ino
                subprocess.run(["yaml", "set", ".v", "2", "--backup", "-i", file], check=True)
                print(facts(file) == before, facts(file + ".bak") == before, os.stat(file).st_ino != inode)
            """
        );
        Assert.Equal("True True True\nTrue True True\n", sandbox.Bash("python3 check.py").Output);
    }

    [Fact]
    public void EditorsAtOnceAllGetTheirEditIn()
    {
        string file = sandbox.Write("f.yaml", "l: []\n");
        Assert.Equal("", sandbox.Bash("for n in 1 2 3 4 5 6; do yaml append .l $n -i f.yaml & done; wait").Output);
        Assert.Equal(
            [1, 2, 3, 4, 5, 6],
            YamlDocument.Load(file).Select(".l[*]").Select(item => item.GetValue<int>()).Order()
        );
    }
}
