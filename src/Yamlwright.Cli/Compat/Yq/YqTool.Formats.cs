using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Codecs;

namespace Yamlwright.Cli.Compat.Yq;

// Choosing formats by flag and by extension.
internal sealed partial class YqTool
{
    private static YamlFormat[] Formats => [];

    private static IEnumerable<YamlFormat> AllFormats => YamlFormat.Standard.Concat(Formats);

    private static void DeclareFormatFlags()
    {
    }

    /// <summary>The format that a flag names, or null if it leaves the choice open.</summary>
    private YamlFormat? FindFormat(Option flag) => Get(flag) is not ({ } name and not ("" or "a" or "auto")) ? null
        : AllFormats.FirstOrDefault(format => format.Names.Contains(name))
        ?? throw new UsageException($"there is no format {name}; the formats are {string.Join(", ", AllFormats.Select(format => format.Name))}");

    private YamlFormat FormatOfFile(string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() is ['.', _, _, ..] extension && !Has(frontMatter)
            ? AllFormats.FirstOrDefault(format => format.Names.Contains(extension[1..])) ?? YamlCodec.Instance
            : YamlCodec.Instance;
}
