using Yamlwright.Files;
using Yamlwright.Nodes;

namespace Yamlwright;

// Loading and saving.
public sealed partial class YamlStream
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static YamlStream Load(string path, YamlReadOptions? options = null)
    {
        using FileStream input = OpenRead(path);
        return Read(input, path, options);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    public static YamlStream Load(Stream input, YamlReadOptions? options = null) => new(ReadDocuments(input, options));

    /// <inheritdoc cref="Load(string, YamlReadOptions?)"/>
    public static async Task<YamlStream> LoadAsync(
        string path,
        YamlReadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using FileStream input = OpenRead(path);
        return await ReadAsync(input, path, options, cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="Load(Stream, YamlReadOptions?)"/>
    public static Task<YamlStream> LoadAsync(
        Stream input,
        YamlReadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(input);
        return ReadAsync(input, (input as FileStream)?.Name, options, cancellationToken);
    }

    /// <summary>
    /// Reads documents as they are asked for, so that memory follows the largest and not the whole stream.
    /// The documents before a broken one are given before its error is thrown.
    /// </summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    public static IEnumerable<YamlDocument> ReadDocuments(Stream input, YamlReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return DocumentReader.Read(input, (input as FileStream)?.Name, options ?? YamlReadOptions.Default);
    }

    /// <summary>
    /// Loads, changes and saves a file while holding its lock, so that an edit which another thread or program makes
    /// at the same time is not lost. If <paramref name="change"/> throws, the file stays as it was.
    /// </summary>
    /// <returns>Whether the file's text has changed.</returns>
    public static bool Edit(string path, Action<YamlStream> change, YamlReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        using var file = FileEdit.Open(path);
        YamlStream stream = Read(file.Original, path, options);
        change(stream);
        file.Write(stream.Encode().Span);
        return file.Commit();
    }

    /// <summary>
    /// Writes a file. The text is read back and compared with the data first, and the file is replaced in one step,
    /// keeping its mode, owner, attributes and links. A file that already holds this text is left alone.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written. It is as it was.</exception>
    public void Save(string path) => FileEdit.WriteAll(path, Encode().Span);

    /// <summary>Writes to a stream, after reading the text back and comparing it with the data.</summary>
    public void Save(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.Write(Encode().Span);
    }

    /// <inheritdoc cref="Save(string)"/>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default)
    {
        Text.ByteBuffer text = Encode();

        // Waiting for the lock, flushing and renaming have no asynchronous form.
        return Task.Run(() => FileEdit.WriteAll(path, text.Span), cancellationToken);
    }

    /// <inheritdoc cref="Save(Stream)"/>
    public Task SaveAsync(Stream output, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        return output.WriteAsync(Encode().Span.ToArray(), cancellationToken).AsTask();
    }

    internal static FileStream OpenRead(string path) =>
        new(
            SystemPaths.Resolve(path),
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );

    internal static YamlStream Read(Stream input, string? name, YamlReadOptions? options) =>
        new(DocumentReader.Read(input, name, options ?? YamlReadOptions.Default));

    private static async Task<YamlStream> ReadAsync(
        Stream input,
        string? name,
        YamlReadOptions? options,
        CancellationToken cancellationToken
    )
    {
        options ??= YamlReadOptions.Default;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(
            cancellationToken,
            options.CancellationToken
        );
        using var content = new MemoryStream();
        byte[] block = new byte[64 * 1024];
        while (await input.ReadAsync(block, either.Token).ConfigureAwait(false) is > 0 and int read)
        {
            options.CheckProgress(content.Length + read, name);
            content.Write(block, 0, read);
        }

        content.Position = 0;
        return Read(content, name, options with { CancellationToken = either.Token });
    }
}
