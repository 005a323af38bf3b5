using System.Text;
using CsCheck;
using Yamlwright.Formats;

namespace Yamlwright.Tests.Formats;

public sealed class IniAndDotenvTests : IDisposable
{
    private static readonly string[] IniEntries =
    [
        "KEY=1\n",
        "KEY = é ; note\n",
        "KEY: \"quoted\"\n",
        "KEY\n",
        "KEY =\n",
        "KEY =\n    a\n    b>=1\n",
        "KEY = a\n  b\n",
        "KEY = #fff\n",
    ];

    private static readonly string[] DotenvEntries =
    [
        "KEY=1\n",
        "export KEY=é # note\n",
        "KEY=\"a\n# b\"\n",
        "KEY='it'\\''s'\n",
        "KEY=\n",
        "KEY= # note\n",
        "KEY\n",
    ];

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false),
        new UTF8Encoding(true),
        Encoding.Unicode,
        Text.TextEncoding.Find("ibm850")!,
    ];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("f.ini", "[s]\nskip\n", ".s.skip = 1", "[s]\nskip = 1\n")]
    [InlineData("f.ini", "[s]\na=1\n", ".s.b = \"f ; x\"", "[s]\na=1\nb=\"f ; x\"\n")]
    [InlineData("f.ini", "[s]\na = ; c\n", ".s.a = 1", "[s]\na = 1 ; c\n")]
    [InlineData("f.ini", "[s]\na=1\nb=2\na=3\n", "del(.s.a)", "[s]\nb=2\n")]
    [InlineData("f.ini", "[s]\na=1\n[t]\n[s]\nb=2\n", "del(.s)", "[t]\n")]
    [InlineData("f.ini", "[s]\na=1\n", ".t.b = 2 | .top = 0", "top=0\n[s]\na=1\n\n[t]\nb=2\n")]
    [InlineData("f.ini", "[s]\nb=1\na=2\n", "sort_keys(.s)", "[s]\na=2\nb=1\n")]
    [InlineData("php.ini", "[s]\na = 1\n", ".s.a = \"x;y\"", "[s]\na = \"x;y\"\n")]
    [InlineData("setup.cfg", "[s]\na =\n  x\n  # c\n  y\n", ".s.a += \"\\nz\"", "[s]\na =\n  x\n  # c\n  y\n  z\n")]
    [InlineData("a.service", "[s]\nE=a \\\n  b\nU=x\n", ".s.U = .s.E", "[s]\nE=a \\\n  b\nU=a b\n")]
    [InlineData(".gitconfig", "[s]\n\ta = 1\n", ".s.b = \"x;\\\"\"", "[s]\n\ta = 1\n\tb = \"x;\\\"\"\n")]
    [InlineData(".env", "export A=1\n", ".B = \"a b\"", "export A=1\nexport B='a b'\n")]
    [InlineData(".env", "A=\"${H}/x\"\n", ".A += \"$y\"", "A=\"${H}/x\\$y\"\n")]
    [InlineData(".env", "A=1\nB=2\nA=3", "del(.A)", "B=2")]
    public void EditsInTheStyleOfTheFile(string name, string text, string expression, string expected) =>
        Assert.Equal(expected, Sandbox.Yaml("", "eval", expression, sandbox.Write(name, text)));

    [Fact]
    public void BashReadsNewValuesAsTheyWereGiven()
    {
        string[] values = [.. Seeded.Draw(Seeded.AwkwardText, 200).Where(IsText), "$(echo x)", "`echo x`", "'$HOME\\"];
        var document = YamlDocument.Parse("", new YamlReadOptions { Format = new DotenvFormat() });
        foreach ((int index, string value) in values.Index())
            document[$"V{index}"] = value;
        document.Save(Path.Join(sandbox.Folder, ".env"));
        string script = $". ./.env; for i in {{0..{values.Length - 1}}}; do v=V$i; printf '[%s]' \"${{!v}}\"; done";
        Assert.Equal(string.Concat(values.Select(value => $"[{value}]")), sandbox.Bash(script).Output);
    }

    [Theory]
    [InlineData("f.ini")]
    [InlineData("f.env")]
    public void AnEditChangesOnlyItsOwnLines(string name)
    {
        string[] shapes = name == "f.ini" ? IniEntries : DotenvEntries;
        Gen<string> values = Seeded.AwkwardText.Where(text =>
            IsText(text) && text.All(letter => letter is < '\x7F' or 'é')
        );
        int refused = 0;
        foreach (
            (int[] picks, int choice, string value) in Seeded.Draw(
                Gen.Select(Gen.Int[0, shapes.Length - 1].Array[2, 6], Gen.Int[0, 9999], values),
                600
            )
        )
        {
            string[] entries = [.. picks.Select((pick, index) => shapes[pick].Replace("KEY", $"k{index}"))];
            refused += TryEdit(name, entries, choice, value) ? 0 : 1;
        }

        // INI has no escapes, so some texts have no spelling.
        Assert.InRange(refused, 0, name == "f.ini" ? 60 : 0);
    }

    private static bool IsText(string text) => !text.AsSpan().ContainsAny('\r', '\0');

    private static byte[] Saved(YamlDocument document)
    {
        using var output = new MemoryStream();
        document.Save(output);
        return output.ToArray();
    }

    private static bool TryEdit(string name, string[] entries, int choice, string value)
    {
        (Encoding encoding, string lineBreak) = (Encodings[choice % 4], choice / 4 % 2 == 0 ? "\n" : "\r\n");
        (int edit, int target) = (choice / 8 % 3, choice / 24 % entries.Length);
        string opening = name == "f.ini" ? "; top\n[s]\n" : "# top\n";
        byte[] Bytes(IEnumerable<string> parts) => encoding.GetBytes(string.Concat(parts).Replace("\n", lineBreak));
        var options = new YamlReadOptions { Format = YamlFormats.ForFile(name), Encoding = encoding };
        YamlNode EntriesOf(YamlDocument file) => name == "f.ini" ? file["s"] : file.Root;
        byte[] original = [.. encoding.GetPreamble(), .. Bytes([opening, .. entries])];
        var document = YamlDocument.Load(new MemoryStream(original), options);
        Assert.Equal(original, Saved(document));
        string key = edit == 2 ? "added" : $"k{target}";
        if (edit == 0)
            EntriesOf(document).Remove(key);
        else
            EntriesOf(document)[key] = value;
        byte[] edited;
        try
        {
            edited = Saved(document);
        }
        catch (YamlException error) when (error.Message.Contains("no spelling", StringComparison.Ordinal))
        {
            return false;
        }

        target = edit == 2 ? entries.Length : target;
        byte[] before = [.. encoding.GetPreamble(), .. Bytes([opening, .. entries[..target]])],
            after = Bytes(entries.Skip(target + 1));
        Assert.Equal(before, edited[..before.Length]);
        Assert.Equal(after, edited[^after.Length..]);
        if (edit == 0)
            Assert.Equal(before.Length + after.Length, edited.Length);
        else
            Assert.Equal(value, EntriesOf(YamlDocument.Load(new MemoryStream(edited), options))[key].Text);
        return true;
    }
}
