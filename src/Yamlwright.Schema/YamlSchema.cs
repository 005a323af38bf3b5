using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;
using Yamlwright.Schema.Loading;

namespace Yamlwright.Schema;

/// <summary>One way in which a document breaks a schema.</summary>
/// <param name="Position">Where the value, or the key that should not be there, starts.</param>
/// <param name="Path">The path to it.</param>
/// <param name="Message">What was expected.</param>
public sealed record YamlSchemaFailure(YamlPosition Position, string Path, string Message)
{
    /// <summary>The place, the path and the message, on one line.</summary>
    public override string ToString() => $"{Position}: {Path}: {Message}";
}

/// <summary>
/// A JSON Schema of draft 4 to 2020-12, written as JSON or YAML. It never uses the network. Any number of threads may
/// use one.
/// </summary>
public sealed class YamlSchema
{
    private readonly Subschema root;
    private readonly bool checksFormats;

    private YamlSchema(Subschema root, bool checksFormats) => (this.root, this.checksFormats) = (root, checksFormats);

    /// <summary>Reads a schema from a file. A <c>$ref</c> may name another file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="references">The local file for each remote address that a <c>$ref</c> names.</param>
    /// <exception cref="YamlException">The file does not hold a schema.</exception>
    public static YamlSchema Load(string path, IReadOnlyDictionary<Uri, string>? references = null) =>
        Load(path, fragment: null, new SchemaOptions { References = references });

    /// <summary>
    /// Reads a schema from a text. A <c>$ref</c> reads no file but those of <paramref name="references"/>.
    /// </summary>
    /// <exception cref="YamlException">The text is not a schema.</exception>
    public static YamlSchema Parse(string text, IReadOnlyDictionary<Uri, string>? references = null) =>
        FromNode(YamlDocument.Parse(text).Root, path: null, new SchemaOptions { References = references });

    /// <summary>The same schema, in which a string also has to be of its <c>format</c>, if that is a known one.</summary>
    public YamlSchema WithFormatChecks() => new(root, checksFormats: true);

    /// <summary>
    /// The failures, in the order of the text. Of a <c>oneOf</c> or an <c>anyOf</c> only the closest branch is told.
    /// </summary>
    /// <exception cref="YamlException">The schema cannot be used, as when a <c>$ref</c> leads nowhere.</exception>
    public IReadOnlyList<YamlSchemaFailure> Validate(YamlNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        Aliases.CheckExpansion(node);
        var run = new Evaluation(node, checksFormats);

        // Most documents are valid, and the full account of one takes far longer than the verdict.
        return run.Passes(root, node) ? [] : new Explainer(run).FailuresOf(root, node);
    }

    /// <inheritdoc cref="Validate(YamlNode)"/>
    public IReadOnlyList<YamlSchemaFailure> Validate(YamlDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        return Validate(document.Root);
    }

    /// <summary>Reads a file's schema, or the part of it that a JSON Pointer or an anchor names.</summary>
    internal static YamlSchema Load(string path, string? fragment, SchemaOptions options) =>
        new(new SchemaSet(options).Open(YamlDocument.Load(path).Root, path, fragment), options.ChecksFormats);

    /// <summary>Takes a node that is not changed afterwards. Its references start from the path.</summary>
    internal static YamlSchema FromNode(YamlNode schema, string? path, SchemaOptions options) =>
        new(new SchemaSet(options).Open(schema, path, fragment: null), options.ChecksFormats);
}
