using Microsoft.Extensions.FileProviders;
using Yamlwright.Configuration;

// Where the methods for the other formats are, so that no further using is needed.
namespace Microsoft.Extensions.Configuration;

/// <summary>Adds YAML to a configuration. A fault in it is a <see cref="Yamlwright.YamlException"/> with its place.</summary>
public static class YamlConfigurationExtensions
{
    /// <summary>Adds a file. As with JSON, a fault in it comes inside an <see cref="InvalidDataException"/>.</summary>
    /// <param name="builder">The configuration.</param>
    /// <param name="path">The file; a relative one starts from the builder's base path.</param>
    /// <param name="optional">Whether the file may be missing.</param>
    /// <param name="reloadOnChange">Whether to read it again when it changes.</param>
    public static IConfigurationBuilder AddYamlFile(
        this IConfigurationBuilder builder,
        string path,
        bool optional = false,
        bool reloadOnChange = false
    ) => builder.AddYamlFile(provider: null, path, optional, reloadOnChange);

    /// <summary>Adds a file that a provider gives.</summary>
    public static IConfigurationBuilder AddYamlFile(
        this IConfigurationBuilder builder,
        IFileProvider? provider,
        string path,
        bool optional = false,
        bool reloadOnChange = false
    )
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentException.ThrowIfNullOrEmpty(path);
        var source = new FileSource
        {
            FileProvider = provider,
            Path = path,
            Optional = optional,
            ReloadOnChange = reloadOnChange,
        };
        source.ResolveFileProvider();
        return builder.Add(source);
    }

    /// <summary>Adds a stream, which is read once, when the configuration is built.</summary>
    public static IConfigurationBuilder AddYamlStream(this IConfigurationBuilder builder, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(stream);
        return builder.Add(new StreamSource { Stream = stream });
    }
}
