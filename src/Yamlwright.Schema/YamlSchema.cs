using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Yamlwright.Json;
using Yamlwright.Text;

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
/// A JSON Schema of draft 6 to 2020-12, written as JSON or YAML. It never uses the network. Any number of threads may
/// use one.
/// </summary>
public sealed class YamlSchema
{
    private readonly SchemaSet schemas;

    private YamlSchema(SchemaSet schemas) => this.schemas = schemas;

    /// <summary>Reads a schema from a file. A <c>$ref</c> may name another file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="references">The local file for each remote address that a <c>$ref</c> names.</param>
    /// <exception cref="YamlException">The file does not hold a schema.</exception>
    public static YamlSchema Load(string path, IReadOnlyDictionary<Uri, string>? references = null) =>
        new(new SchemaSet(YamlDocument.Load(path).Root, path, references));

    /// <summary>
    /// Reads a schema from a text. A <c>$ref</c> reads no file but those of <paramref name="references"/>.
    /// </summary>
    /// <exception cref="YamlException">The text is not a schema.</exception>
    public static YamlSchema Parse(string text, IReadOnlyDictionary<Uri, string>? references = null) =>
        new(new SchemaSet(YamlDocument.Parse(text).Root, path: null, references));

    /// <summary>
    /// The failures, in the order of the text. Of a <c>oneOf</c> or an <c>anyOf</c> only the closest branch is told.
    /// </summary>
    /// <exception cref="YamlException">The schema cannot be used, as when a <c>$ref</c> leads nowhere.</exception>
    public IReadOnlyList<YamlSchemaFailure> Validate(YamlNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        JsonNode? data = JsonNodes.From(node, quotesInfinities: true);
        lock (schemas)
        {
            try
            {
                // Most documents are valid, and the full account of one takes far longer than the verdict.
                return schemas.Evaluate(data, OutputFormat.Flag).IsValid ? [] : [.. Failures(node, data)];
            }
            catch (Exception error) when (error is OverflowException or FormatException)
            {
                YamlNode? number = node.DescendantsAndSelf()
                    .FirstOrDefault(inner => inner.IsNumber && !inner.TryGetValue(out decimal _));
                throw (number ?? node).Error("a schema can check numbers up to 7.9e28 only, and this one is larger");
            }
            catch (Exception error) when (IsFaultOfSchema(error))
            {
                throw schemas.Unusable(error.Message);
            }
        }
    }

    private static bool IsFaultOfSchema(Exception error) =>
        error
            is JsonSchemaException
                or RefResolutionException
                or JsonException
                or ArgumentException
                or InvalidOperationException;

    private IEnumerable<YamlSchemaFailure> Failures(YamlNode node, JsonNode? data) =>
        new FailureFinder(node, schemas)
            .Find(schemas.Evaluate(data, OutputFormat.Hierarchical))
            .Select(fault => fault.Failure)
            .Distinct()
            .OrderBy(failure => (failure.Position.Line, failure.Position.Column));

    /// <inheritdoc cref="Validate(YamlNode)"/>
    public IReadOnlyList<YamlSchemaFailure> Validate(YamlDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        return Validate(document.Root);
    }

    /// <summary>
    /// The schema that a <c># yaml-language-server: $schema=</c> line above a document's content names.
    /// </summary>
    internal static (string Location, int Offset)? FindModeline(YamlDocument document)
    {
        ReadOnlySpan<byte> head = document.Parsed.Text[
            ..(document.Root.IsNull ? document.Parsed.End : document.Root.Slot.Row.Start)
        ];
        for (int line = document.Parsed.Start; line < head.Length; line = head.NextLine(line))
        {
            if (
                !head.IsCommentLine(line)
                || head[(head.SkipBlanks(line) + 1)..head.EndOfLine(line)].TrimBlanks() is var comment
                    && !comment.StartsWith("yaml-language-server"u8)
            )
                continue;
            ReadOnlySpan<byte> whole = head[line..head.EndOfLine(line)];
            if (whole.IndexOf("$schema="u8) is >= 0 and int found)
                return (StrayBytes.Decode(whole[(found + 8)..].TrimBlanks()), line + found + 8);
        }

        return null;
    }
}
