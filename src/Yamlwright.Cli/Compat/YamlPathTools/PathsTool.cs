using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Eyaml;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class PathsTool : YamlPathTool
{
    private readonly Option search,
        except,
        line,
        expand,
        values,
        noFile,
        noExpression,
        noPath,
        noEscape,
        decrypt;
    private readonly Option ignoreKeys,
        keys,
        onlyKeys,
        anchorNames,
        anchorsOnly,
        keyAliases,
        valueAliases,
        allAliases;
    private readonly Func<EyamlKeys> openKeys;

    public PathsTool()
        : base(
            "yaml-paths",
            "Print the YAML Paths of the values or keys that a search matches",
            "yaml-paths -s ^nginx deployment.yaml"
        )
    {
        search = Valued("-s", "--search", "EXPRESSION", "An operator and a term; may be repeated");
        except = Valued("-c", "--except", "EXPRESSION", "Leave out what this matches; may be repeated");
        line = Valued(null, "--line", "N", "Print the path of this line instead of searching");
        expand = Flag("-m", "--expand", "Give the scalars below a matching collection");
        values = Flag("-L", "--values", "Print the values too");
        noFile = Flag("-F", "--nofile", "Leave out the file and document");
        noExpression = Flag("-X", "--noexpression", "Leave out the expression");
        noPath = Flag("-P", "--noyamlpath", "Leave out the path");
        noEscape = Flag("-n", "--noescape", "Print paths without escapes");
        ignoreKeys = Flag("-i", "--ignorekeynames", "Search values only (the default)");
        keys = Flag("-k", "--keynames", "Search keys and values");
        onlyKeys = Flag("-K", "--onlykeynames", "Search keys only");
        anchorNames = Flag("-a", "--refnames", "Search the names of anchors too");
        anchorsOnly = Flag("-A", "--anchorsonly", "Leave out all aliases");
        keyAliases = Flag("-Y", "--allowkeyaliases", "Include aliases that are keys (the default)");
        valueAliases = Flag("-y", "--allowvaluealiases", "Include aliases that are values");
        allAliases = Flag("-l", "--allowaliases", "Include all aliases");
        decrypt = Flag("-e", "--decrypt", "Search the plain text of eyaml values");
        openKeys = DeclareKeys();
    }

    protected override int Run()
    {
        RefuseTogether(search, line);
        RefuseTogether(ignoreKeys, keys, onlyKeys);
        RefuseTogether(anchorsOnly, keyAliases, valueAliases, allAliases);
        _ = Get(line) ?? Require(search);
        using EyamlKeys secrets = openKeys();
        SearchScope scope = Scope(secrets);
        List<(string Text, PathSearch Search)> searches =
        [
            .. GetAll(search).Select(text => (text, PathSearch.Parse(text, scope))),
        ];
        List<PathSearch> exceptions = [.. GetAll(except).Select(text => PathSearch.Parse(text, scope))];
        int exitCode = 0;
        foreach (Input input in Inputs())
        {
            try
            {
                foreach (YamlDocument document in Attempt(3, () => Load(input)))
                    Print(input, document, Results(document, searches, exceptions), scope);
            }
            catch (ToolFailure failure)
            {
                exitCode = Fail(failure);
            }
        }

        return exitCode;
    }

    private SearchScope Scope(EyamlKeys secrets) =>
        new()
        {
            Values = !Has(onlyKeys),
            Keys = Has(keys) || Has(onlyKeys),
            AnchorNames = Has(anchorNames),
            KeyAliases = !Has(anchorsOnly) && !Has(valueAliases),
            ValueAliases = Has(valueAliases) || Has(allAliases),
            Expands = Has(expand),
            Reveal = Has(decrypt) ? secrets.Reveal : null,
        };

    private IEnumerable<(string Expression, PathMatch Match)> Results(
        YamlDocument document,
        List<(string Text, PathSearch Search)> searches,
        List<PathSearch> exceptions
    )
    {
        if (GetNumber(line) is { } number)
            return document.FindAt(number) is { } node ? [("", PathMatch.To(node))] : [];
        HashSet<string> seen = [.. exceptions.SelectMany(exception => exception.Run(document.Root)).Select(Identity)];
        return searches
            .SelectMany(each => each.Search.Run(document.Root).Select(match => (each.Text, match)))
            .Where(result => seen.Add(Identity(result.match)));
    }

    private static string Identity(PathMatch match) => PythonText.Path(match, '/', namesAnchors: true);

    private void Print(
        Input input,
        YamlDocument document,
        IEnumerable<(string Expression, PathMatch Match)> results,
        SearchScope scope
    )
    {
        string file = Has(noFile) ? "" : $"{(input.IsStandard ? "STDIN" : input.Path)}/{document.Index}";
        bool namesExpression = GetAll(search).Count > 1 && !Has(noExpression);
        foreach ((string expression, PathMatch match) in results)
        {
            string?[] parts =
            [
                file + (namesExpression ? $"[{expression}]" : "") is { Length: > 0 } source ? source : null,
                Has(noPath)
                    ? null
                    : PythonText.Path(match, Separator ?? '.', namesAnchors: true, escapes: !Has(noEscape)),
                Has(values) ? PythonText.Line(scope.Reveal?.Invoke(match.Node) ?? match.Node, nullText: "None") : null,
            ];
            Streams.Write(string.Join(": ", parts.OfType<string>()) + "\n");
        }
    }
}
