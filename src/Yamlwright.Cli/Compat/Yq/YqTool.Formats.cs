using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Codecs;
using Yamlwright.Formats;

namespace Yamlwright.Cli.Compat.Yq;

// Choosing formats by flag and by extension.
internal sealed partial class YqTool
{
    private Option attributePrefix = null!,
        contentName = null!,
        instructionPrefix = null!,
        directiveName = null!,
        strictXml = null!,
        keepNamespace = null!,
        rawToken = null!;
    private Option skipInstructions = null!,
        skipDirectives = null!,
        csvSeparator = null!,
        csvAutoParse = null!,
        tsvAutoParse = null!,
        propertiesSeparator = null!,
        arrayBrackets = null!;
    private Option luaPrefix = null!,
        luaSuffix = null!,
        luaUnquoted = null!,
        luaGlobals = null!,
        shellSeparator = null!,
        iniQuotes = null!;

    private YamlFormat[] Formats =>
        field ??= [
            .. YamlFormats.All.Select(usual => Array.Find(WithFlags, format => format.Name == usual.Name) ?? usual),
        ];

    private YamlFormat[] WithFlags =>
        field ??= [
            Xml(),
            new CsvFormat { Separator = CsvSeparator(), ParsesCollections = Switch(csvAutoParse) ?? true },
            new TsvFormat { ParsesCollections = Switch(tsvAutoParse) ?? true },
            new PropertiesFormat { Separator = Get(propertiesSeparator) ?? " = ", UsesBrackets = Has(arrayBrackets) },
            new IniFormat { KeepsQuotes = Has(iniQuotes) },
            new LuaFormat
            {
                Prefix = Get(luaPrefix) ?? "return ",
                Suffix = Get(luaSuffix) ?? ";\n",
                UnquotesKeys = Has(luaUnquoted),
                WritesGlobals = Has(luaGlobals),
            },
            new ShellFormat { KeySeparator = Get(shellSeparator) ?? "_" },
        ];

    private IEnumerable<YamlFormat> AllFormats => YamlFormat.Standard.Concat(Formats);

    private void DeclareFormatFlags()
    {
        attributePrefix = Valued(
            null,
            "--xml-attribute-prefix",
            "TEXT",
            "What starts the key of an attribute; +@ by default"
        );
        contentName = Valued(
            null,
            "--xml-content-name",
            "TEXT",
            "The key of an element's own text; +content by default"
        );
        instructionPrefix = Valued(
            null,
            "--xml-proc-inst-prefix",
            "TEXT",
            "What starts the key of a processing instruction; +p_ by default"
        );
        directiveName = Valued(null, "--xml-directive-name", "TEXT", "The key of a directive; +directive by default");
        strictXml = Flag(null, "--xml-strict-mode", "Refuse references to entities");
        keepNamespace = Flag(null, "--xml-keep-namespace", "With =false, drop the prefixes of names");
        rawToken = Flag(null, "--xml-raw-token", "With =false, put each namespace in its prefix's place");
        skipInstructions = Flag(null, "--xml-skip-proc-inst", "Leave processing instructions out");
        skipDirectives = Flag(null, "--xml-skip-directives", "Leave directives out");
        csvSeparator = Valued(
            null,
            "--csv-separator",
            "CHARACTER",
            "What stands between cells; detected in reading, and a comma in writing"
        );
        csvAutoParse = Flag(null, "--csv-auto-parse", "With =false, a cell that looks like YAML stays text");
        tsvAutoParse = Flag(null, "--tsv-auto-parse", "The same for TSV");
        propertiesSeparator = Valued(
            null,
            "--properties-separator",
            "TEXT",
            "What is written between a key and its value"
        );
        arrayBrackets = Flag(null, "--properties-array-brackets", "Use a[0] for a.0");
        iniQuotes = Flag(null, "--ini-preserve-quotes", "Keep the quotes round a value as part of it");
        luaPrefix = Valued(null, "--lua-prefix", "TEXT", "What is written before the value");
        luaSuffix = Valued(null, "--lua-suffix", "TEXT", "What is written after the value");
        luaUnquoted = Flag(null, "--lua-unquoted", "Write keys as names where Lua allows");
        luaGlobals = Flag(null, "--lua-globals", "Write the top keys as global variables");
        shellSeparator = Valued(
            null,
            "--shell-key-separator",
            "TEXT",
            "What joins keys into a variable's name; _ by default"
        );
    }

    private XmlFormat Xml()
    {
        var usual = new XmlFormat();
        return new XmlFormat
        {
            AttributePrefix = Get(attributePrefix) ?? usual.AttributePrefix,
            ContentName = Get(contentName) ?? usual.ContentName,
            InstructionPrefix = Get(instructionPrefix) ?? usual.InstructionPrefix,
            DirectiveName = Get(directiveName) ?? usual.DirectiveName,
            Strict = Has(strictXml),
            KeepsNamespaces = Switch(keepNamespace) ?? true,
            ResolvesNamespaces = Switch(rawToken) == false,
            SkipsInstructions = Has(skipInstructions),
            SkipsDirectives = Has(skipDirectives),
        };
    }

    private char? CsvSeparator() =>
        Get(csvSeparator) switch
        {
            null => null,
            @"\t" => '\t',
            [var only and not ('"' or '\n' or '\r')] => only,
            _ => throw new UsageException("--csv-separator takes one character"),
        };

    private YamlFormat? FindFormat(Option flag) => FormatOption.Find(Get(flag), () => AllFormats);

    // The format of the output depends on the answer, so a file whose name leaves it open is looked into first.
    private YamlFormat FormatOfFile(string? path) =>
        (
            path is null ? null
            : Has(frontMatter) ? Page.Instance
            : FileNames.FormatOf(path, () => AllFormats)
        ) switch
        {
            JsonFile => JsonCodec.Instance,
            LikelyFormat likely when Files.SystemPaths.IsFile(path!) && new FileInfo(path!).Length > 0 => Settle(
                likely,
                path!
            ),
            LikelyFormat likely => likely.Usual,
            var certain => certain ?? YamlCodec.Instance,
        };

    private YamlFormat Settle(LikelyFormat likely, string path)
    {
        Text.SourceText source = new Input(path, Input.OptionsFor(Get(encoding), null, false)).ReadSource(Streams);
        string name = likely.Settle(likely is Page ? Text.FrontMatter.Extract(source) : source).Name;
        return AllFormats.First(format => format.Name == name);
    }
}
