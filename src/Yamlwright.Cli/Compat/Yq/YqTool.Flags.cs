using System.CommandLine;

namespace Yamlwright.Cli.Compat.Yq;

// The flags.
internal sealed partial class YqTool
{
    private Option inPlace = null!,
        backup = null!,
        dryRun = null!,
        nullInput = null!,
        exitStatus = null!,
        unwrap = null!,
        noSeparators = null!,
        nulOutput = null!;
    private Option prettyPrint = null!,
        indent = null!,
        compactSequences = null!,
        colours = null!,
        noColours = null!,
        inputFormat = null!,
        outputFormat = null!,
        toJson = null!;
    private Option splitExpression = null!,
        splitFile = null!,
        frontMatter = null!,
        fromFile = null!,
        expressionText = null!,
        interpolation = null!;
    private Option stringArgument = null!,
        jsonArgument = null!,
        disableEnvironment = null!,
        disableFiles = null!,
        enableSystem = null!;
    private Option encoding = null!,
        template = null!,
        yamlVersion = null!;

    private void DeclareFlags()
    {
        inPlace = Flag(
            "-i",
            "--inplace",
            IsYq || isTogether ? "Write the results to the first file" : "Rewrite each file with its results"
        );
        inPlace.Aliases.Add("--in-place");
        backup = Flag(null, "--backup", "Keep the old text as FILE.bak");
        dryRun = Flag(null, "--dry-run", "Print a unified diff and write nothing");
        nullInput = Flag("-n", "--null-input", "Read nothing; start from null");
        exitStatus = Flag("-e", "--exit-status", "Fail unless some result is neither null nor false");
        fromFile = Valued(null, "--from-file", "FILE", "Read the expression from a file");
        expressionText = Valued(
            null,
            "--expression",
            "EXPRESSION",
            "The expression, where it could be taken for a file's name"
        );
        stringArgument = Valued(null, "--arg", "NAME VALUE", "Set $NAME to a string", count: 2);
        jsonArgument = Valued(null, "--argjson", "NAME VALUE", "Set $NAME to a JSON or YAML value", count: 2);
        interpolation = Flag(null, "--string-interpolation", "With =false, \\(...) in a string is only text");
        frontMatter = Choice(
            "-f",
            "--front-matter",
            "Work on the YAML at the top of a file, and drop or keep the rest",
            "extract",
            "process"
        );
        encoding = Valued(null, "--encoding", "NAME", "The code page of input that is not Unicode");
        template = Choice(null, "--template", Running.Input.TemplateHelp, "helm", "jinja", "none");
        yamlVersion = Choice(
            null,
            "--yaml-version",
            "Read booleans, octals and base 60 by this version's rules",
            "1.1",
            "1.2"
        );
        DeclareOutputFlags();
        disableEnvironment = Flag(null, "--security-disable-env-ops", "Refuse env, strenv, envsubst and $ENV");
        disableFiles = Flag(null, "--security-disable-file-ops", "Refuse load and its kin");
        enableSystem = Flag(null, "--security-enable-system-operator", "Let system run programs");
        DeclareFormatFlags();

        // Scripts pass these, and they have nothing to change here.
        Flag(null, "--header-preprocess", "Accepted; a header is always kept");
        Flag(null, "--yaml-fix-merge-anchor-to-spec", "Accepted; merge keys always follow the specification");
        Flag("-v", "--verbose", "Accepted").Hidden = true;
        Flag(null, "--debug-node-info", "Accepted").Hidden = true;
    }

    private void DeclareOutputFlags()
    {
        inputFormat = Valued(
            "-p",
            "--input-format",
            "FORMAT",
            "The format to read; by default the first file's extension tells"
        );
        outputFormat = Valued(
            "-o",
            "--output-format",
            "FORMAT",
            "The format to write; by default the one that the extension tells, else yaml"
        );
        toJson = Flag("-j", "--tojson", "The same as -o json");
        unwrap = Flag("-r", "--unwrapScalar", "Print scalars without quotes; on but for JSON");
        unwrap.Aliases.Add("--raw-output");
        noSeparators = Flag("-N", "--no-doc", "Print no --- between documents");
        nulOutput = Flag("-0", "--nul-output", "End each result with a NUL instead of a line break");
        prettyPrint = Flag("-P", "--prettyPrint", "Lay out afresh in block style, with the least quoting");
        indent = Valued("-I", "--indent", "N", "Lay out afresh with N spaces a level; 0 puts JSON on one line");
        compactSequences = Flag("-c", "--yaml-compact-seq-indent", "Lay out afresh with dashes counted as indentation");
        colours = Flag("-C", "--colors", "Use colour");
        noColours = Flag("-M", "--no-colors", "Use no colour");
        splitExpression = Valued(
            "-s",
            "--split-exp",
            "EXPRESSION",
            "Write each result to the file that this names; $index counts them"
        );
        splitFile = Valued(null, "--split-exp-file", "FILE", "Read that expression from a file");
    }
}
