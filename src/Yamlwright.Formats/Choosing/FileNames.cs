using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The one table from the names of files to their formats.</summary>
internal static class FileNames
{
    /// <summary>Null if the name tells nothing. A format's own names of several letters are its extensions too.</summary>
    public static YamlFormat? FormatOf(string path, Func<IEnumerable<YamlFormat>> formats)
    {
        string name = Path.GetFileName(path).ToLowerInvariant(),
            extension = Path.GetExtension(name).TrimStart('.');
        if (extension is "yaml" or "yml")
            return YamlCodec.Instance;
        if (extension == "json")
            return JsonFile.Instance;
        if (FrontMatter.IsPage(name))
            return Page.Instance;
        YamlFormat? Find(string wanted) => formats().FirstOrDefault(format => format.Names.Contains(wanted));
        if (SharedWithYaml(extension) is { } usual)
            return new UnlessYaml(Find(usual)!, otherwise: extension == "config" ? Find("ini") : null);
        return (extension.Length > 1 ? Find(extension) : null)
            ?? (
                name.StartsWith(".env.", StringComparison.Ordinal) ? new UnlessYaml(Find("dotenv")!)
                : IniDialects.Of(path) == IniDialect.Git ? new UnlessYaml(Find("ini")!)
                : null
            );
    }

    /// <summary>The patterns of a format's files, for searching a folder.</summary>
    public static IReadOnlyList<string> PatternsOf(YamlFormat format) =>
        [
            .. format
                .Names.Where(name => name.Length > 1 && (SharedWithYaml(name) ?? format.Name) == format.Name)
                .Union(ExtensionsOf(format.Name))
                .Select(extension => "*." + extension),
            .. format is DotenvFormat ? [".env.*"] : Array.Empty<string>(),
        ];

    private static string? SharedWithYaml(string extension) =>
        Array.Find(["xml", "ini", "dotenv"], name => ExtensionsOf(name).Contains(extension));

    private static string[] ExtensionsOf(string format) =>
        (
            format switch
            {
                "xml" => "csproj fsproj vbproj vcxproj sqlproj wixproj esproj shproj proj projitems props targets slnx "
                    + "nuspec resx pubxml ruleset runsettings xaml axaml config plist entitlements svg xsd xsl xslt",
                "ini" => "cfg editorconfig gitconfig gitmodules flake8 pylintrc coveragerc "
                    + "service socket timer mount desktop",
                "dotenv" => "env",
                _ => "",
            }
        ).Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
