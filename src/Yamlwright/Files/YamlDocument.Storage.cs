namespace Yamlwright;

// Loading and saving a file that holds one document.
public sealed partial class YamlDocument
{
    /// <summary>Parses a text that holds one document.</summary>
    /// <exception cref="YamlException">The text is not YAML, or holds several documents.</exception>
    public static YamlDocument Parse(string yaml, YamlReadOptions? options = null) =>
        Only(YamlStream.Parse(yaml, options));

    /// <summary>Reads a file that holds one document.</summary>
    /// <exception cref="YamlException">The text is not YAML, or holds several documents.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static YamlDocument Load(string path, YamlReadOptions? options = null) =>
        Only(YamlStream.Load(path, options));

    /// <summary>Reads a stream that holds one document, and leaves it open.</summary>
    /// <exception cref="YamlException">The text is not YAML, or holds several documents.</exception>
    public static YamlDocument Load(Stream input, YamlReadOptions? options = null) =>
        Only(YamlStream.Load(input, options));

    /// <inheritdoc cref="Load(string, YamlReadOptions?)"/>
    public static async Task<YamlDocument> LoadAsync(
        string path,
        YamlReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Only(await YamlStream.LoadAsync(path, options, cancellationToken).ConfigureAwait(false));

    /// <inheritdoc cref="Load(Stream, YamlReadOptions?)"/>
    public static async Task<YamlDocument> LoadAsync(
        Stream input,
        YamlReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Only(await YamlStream.LoadAsync(input, options, cancellationToken).ConfigureAwait(false));

    /// <inheritdoc cref="YamlStream.Save(string)"/>
    public void Save(string path) => new YamlStream(this).Save(path);

    /// <inheritdoc cref="YamlStream.Save(Stream)"/>
    public void Save(Stream output) => new YamlStream(this).Save(output);

    /// <inheritdoc cref="YamlStream.Save(string)"/>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default) =>
        new YamlStream(this).SaveAsync(path, cancellationToken);

    /// <inheritdoc cref="YamlStream.Save(Stream)"/>
    public Task SaveAsync(Stream output, CancellationToken cancellationToken = default) =>
        new YamlStream(this).SaveAsync(output, cancellationToken);

    /// <summary>The YAML text.</summary>
    public override string ToString() => new YamlStream(this).ToString();

    // Taking the first of several would lose the others on saving.
    private static YamlDocument Only(YamlStream stream) =>
        stream.Count == 1
            ? stream[0]
            : throw stream[1]
                .Root.Error("expected one document, but found more", "use YamlStream for a file of several");
}
