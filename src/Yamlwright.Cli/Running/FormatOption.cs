using System.CommandLine;
using Yamlwright.Codecs;
using Yamlwright.Formats;

namespace Yamlwright.Cli.Running;

/// <summary>The flag that names the format of a command's inputs.</summary>
internal sealed class FormatOption : Option<string>
{
    public const string Long = "--input-format",
        Short = "-p";

    public FormatOption()
        : base(Long, Short)
    {
        Description = "The format to read, such as toml, xml or ini; by default each file's name tells";
        HelpName = "FORMAT";
    }

    /// <summary>The format that the flag names, or null if it leaves the choice open.</summary>
    public static YamlFormat? Find(string? name, Func<IEnumerable<YamlFormat>> formats) =>
        name is null or "" or "a" or "auto"
            ? null
            : formats().FirstOrDefault(format => format.Names.Contains(name))
                ?? throw new UsageException(
                    $"there is no format {name}; the formats are {string.Join(", ", formats().Select(format => format.Name))}"
                );

    public YamlFormat? Named(ParseResult parsed) =>
        Find(parsed.GetValue(this), () => [YamlCodec.Instance, JsonFile.Instance, .. YamlFormats.All]);
}
