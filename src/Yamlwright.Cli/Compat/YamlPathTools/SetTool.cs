using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Eyaml;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class SetTool : YamlPathTool
{
    private const string Alphanumerics = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private readonly Option change,
        value,
        aliasOf,
        mergeKey,
        file,
        standardInput,
        random,
        randomFrom,
        setNull,
        delete;
    private readonly Option format,
        check,
        saveTo,
        mustExist,
        backup,
        anchor,
        tag,
        jsonIndent,
        encrypt;
    private readonly Func<EyamlKeys> openKeys;
    private readonly PathEditor editor = new() { EditsShared = true, PadsSequences = true };

    public SetTool()
        : base(
            "yaml-set",
            "Change the values at a YAML Path, in the file or from standard input to standard output",
            "yaml-set -g spec.replicas -a 3 deployment.yaml"
        )
    {
        change = Valued("-g", "--change", "YAML_PATH", "What to change");
        value = Valued("-a", "--value", "VALUE", "The new value");
        aliasOf = Valued("-A", "--aliasof", "YAML_PATH", "Make it an alias of this node");
        mergeKey = Valued("-K", "--mergekey", "YAML_PATH", "Merge this mapping into it with <<");
        file = Valued("-f", "--file", "FILE", "Take the value from a file");
        standardInput = Flag("-i", "--stdin", "Take the value from standard input");
        random = Valued("-R", "--random", "LENGTH", "Make up a cryptographically random value");
        randomFrom = Valued("-M", "--random-from", "CHARS", "The characters of a random value");
        setNull = Flag("-N", "--null", "Set null");
        delete = Flag("-D", "--delete", "Remove it");
        format = Choice("-F", "--format", "How to write the value", ValueFormats.Names);
        check = Valued("-c", "--check", "VALUE", "Fail with 20 unless this is the present value");
        saveTo = Valued("-s", "--saveto", "YAML_PATH", "Keep the old value here");
        mustExist = Flag("-m", "--mustexist", "Fail instead of creating the path");
        backup = Flag("-b", "--backup", "Keep the old text as YAML_FILE.bak");
        anchor = Valued("-H", "--anchor", "ANCHOR", "The anchor's name, with --aliasof or --mergekey");
        tag = Valued("-T", "--tag", "TAG", "Give it this tag");
        jsonIndent = Valued("-J", "--json-indent", "N", "Lay a JSON file out afresh; negative for one line");
        encrypt = Flag("-e", "--eyamlcrypt", "Encrypt the value");
        openKeys = DeclareKeys();
    }

    private Option[] Sources => [value, aliasOf, mergeKey, file, standardInput, random, setNull, delete];

    protected override int Run()
    {
        RefuseFlagAsPath(change, saveTo);
        YamlPath path = ParsePath(Require(change));
        RefuseTogether(Sources);
        Input input = OnlyInput;
        if (Fault(input) is { } fault)
            throw new ToolFailure(fault);
        using EyamlKeys keys = openKeys();
        string? text = NewText();
        var report = Report.Printing(Streams);
        new EditRunner(Streams, InPlace: !input.IsStandard, Has(backup)).RunOne(input, report, (_, content, result) =>
        {
            YamlStream stream = Checked(YamlStream.Read(content, input.Name, input.Options));
            Edit(Only(stream).Root, path, text, keys);
            bool isLaidOut = Has(jsonIndent) && stream[0].Root.Style == YamlStyle.Flow;
            result.Output.Append(
                isLaidOut
                    ? System.Text.Encoding.UTF8.GetBytes(
                        PythonText.Json(stream[0].Root, GetNumber(jsonIndent)!.Value) + "\n"
                    )
                    : stream.Encode().Span
            );
            result.Matches++;
        });
        return report.ExitCode;
    }

    private string? Fault(Input input) =>
        !Sources.Any(Has) && !Has(tag) && !Has(anchor)
            ? "say what to do: --value, --aliasof, --mergekey, --file, --stdin, --random, --null, --delete or --tag"
        : Has(standardInput) && input.IsStandard ? "the value and the document cannot both come from standard input"
        : Has(anchor) && !Has(aliasOf) && !Has(mergeKey) ? "--anchor needs --aliasof or --mergekey"
        : Has(backup) && input.IsStandard ? "--backup needs a file"
        : Get(saveTo) == Get(change) ? "--saveto must differ from --change"
        : Get(randomFrom)?.Length < 2 ? "--random-from needs at least two characters"
        : GetNumber(random) < 0 ? "--random takes a length"
        : null;

    private string? NewText()
    {
        if (Has(standardInput) || Has(file))
            return
                new Input(Get(file) ?? Input.Standard, YamlReadOptions.Default).ReadText(Streams) is var text
                && Has(file)
                ? text.TrimEnd()
                : text;
        return GetNumber(random) is { } length
            ? RandomText([.. (Get(randomFrom) ?? Alphanumerics).EnumerateRunes()], length)
            : Get(value);
    }

    private void Edit(YamlNode root, YamlPath path, string? text, EyamlKeys keys)
    {
        List<PathMatch> matches = editor.Find(
            root,
            path,
            create: !Has(mustExist) && !Has(saveTo) && !Has(delete) && Sources.Any(Has)
        );
        if (matches.Count == 0)
            throw path.NotFound(root);
        if (Get(check) is { } expected && matches.Find(match => !Holds(match.Node, expected, keys)) is { } different)
            throw new ToolFailure($"the value at {different.Path} is not the one given to --check", exitCode: 20);
        if (Get(saveTo) is { } keep)
            root.Set(
                ParsePath(keep),
                Nodes.Aliases.CopyWithoutAnchors(Single(matches, saveTo).Node.Resolve()).WithoutSlot()
            );

        if (Has(delete))
            editor.Remove(root, path);
        else if (Has(aliasOf) || Has(mergeKey))
            Link(root, matches);
        else if (text is not null || Has(setNull))
            editor.Set(matches, old => NewValue(text, old, keys));
        foreach (PathMatch match in Has(tag) && !Has(delete) ? matches : [])
            match.Node.Resolve().Tag =
                Get(tag) is { Length: > 0 } name && !name.StartsWith('!') ? "!" + name : Get(tag);
    }

    private static bool Holds(YamlNode node, string expected, EyamlKeys keys) =>
        !node.Resolve().IsCollection
        && (keys.Decrypt(node) == expected || PythonText.Line(node, nullText: "") == expected);

    private static PathMatch Single(List<PathMatch> matches, Option flag) =>
        matches is [var only]
            ? only
            : throw new ToolFailure($"{flag.Name} needs exactly one node, but the path matches {matches.Count}");

    // A random run of digits is still a password.
    private YamlNode NewValue(string? text, YamlNode old, EyamlKeys keys) =>
        text is null ? YamlNode.CreateScalar("", YamlValueKind.Null)
        : Has(encrypt) ? keys.EncryptOver(text, old.Resolve(), asBlock: GetChoice(format) is "folded" or "literal")
        : Has(random) && !Has(format) ? text
        : ValueFormats.Apply(text, GetChoice(format) ?? "default");

    private void Link(YamlNode root, List<PathMatch> matches)
    {
        Option flag = Has(aliasOf) ? aliasOf : mergeKey;
        YamlNode source = Linking.Anchor(
            Single(editor.Find(root, ParsePath(Get(flag)!), create: false), flag),
            Get(anchor)?.Trim().TrimStart('&', '*')
        );
        foreach (PathMatch match in matches)
        {
            if (flag == aliasOf)
                match.Node.SetValue(YamlNode.CreateAlias(source));
            else
                Linking.Merge(match.Node.Resolve(), source);
        }
    }

    // A GUID comes from the system's secure source too, and unlike RandomNumberGenerator it needs no OpenSSL. Its first
    // six bytes are all random.
    private static string RandomText(System.Text.Rune[] letters, int length)
    {
        static long Draw() => BitConverter.ToInt64(Guid.NewGuid().ToByteArray()) & 0xFFFF_FFFF_FFFF;
        return letters.Length == 0 || length < 0
            ? throw new UsageException("--random needs a length that is not negative, and characters to choose from")
            : string.Concat(Enumerable.Range(0, length).Select(_ => letters[Draw() % letters.Length]));
    }
}
