using System.Text;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>How input is read.</summary>
public sealed record YamlReadOptions
{
    internal static YamlReadOptions Default { get; } = new();

    /// <summary>
    /// Refuses the slips that common parsers let through: a quoted or flow value continued at too small an
    /// indent, a <c>%TAG</c> handle used in later documents, and JSON Lines.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>Reads booleans, octals and base 60 as YAML 1.1 does, in documents with no <c>%YAML</c> line.</summary>
    public bool Yaml11 { get; init; }

    /// <summary>The encoding of input that has no byte-order mark. Null detects it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Reads only the YAML between the <c>---</c> lines at the top of a Markdown file. Saving keeps the rest as it is.
    /// </summary>
    public bool FrontMatter { get; init; }

    /// <summary>
    /// The format of the input; null for YAML. Positions are then those of its own text, and saving changes just the
    /// parts of that text that were edited.
    /// </summary>
    public YamlFormat? Format { get; init; }

    /// <summary>
    /// The language of a template's actions. With null, a file's name or text tells whether it is one, and what has no
    /// name is plain YAML.
    /// </summary>
    public YamlTemplate? Template { get; init; }

    /// <summary>The deepest nesting that is read, from 1 to the default of 1,000.</summary>
    public int MaxDepth
    {
        get;
        init =>
            field = value is >= 1 and <= Limits.Depth
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), "A depth is from 1 to 1,000.");
    } = Limits.Depth;

    /// <summary>
    /// The most bytes that are read. By default a document may have 2 GiB, and a stream any number of documents.
    /// </summary>
    public long? MaxBytes { get; init; }

    /// <summary>
    /// The most nodes that a value with aliases may stand for, where they are expanded. By default that is 10 million
    /// or 100 times the document, whichever is more.
    /// </summary>
    public long? MaxExpandedNodes { get; init; }

    /// <summary>Stops the reading.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// Lets through aliases whose anchors are outside the text, for a part of a document that is only laid out.
    /// </summary>
    internal bool AllowsUnknownAliases { get; init; }

    /// <summary>Whether another format's data will not be saved to its file, and so needs no hints of layout.</summary>
    internal bool OnlyReads { get; init; }

    /// <summary>Whether nothing will ask where another format's data stands in its file.</summary>
    internal bool SkipsPlaces { get; init; }

    /// <summary>What makes a file a template if <see cref="Template"/> does not say.</summary>
    internal TemplateGuessing Guessing { get; init; }

    /// <summary>Whether a template's data is used as a whole, so that the user should know how branches are read.</summary>
    internal bool WarnsOfBranches { get; init; }

    /// <inheritdoc cref="Templates.Template.HasOnlyValues"/>
    internal bool ActionsAreValues { get; init; }

    /// <summary>Accepts only JSON values, one after another.</summary>
    internal bool JsonOnly { get; init; }

    /// <summary>
    /// Reads as yq's parser does where that goes beyond YAML 1.2: <c>1_000</c> is a number, and a comment may follow a
    /// quote or a bracket with no space.
    /// </summary>
    internal bool MimicsYq { get; init; }

    /// <summary>How many cores share a long collection.</summary>
    internal int Cores { get; init; } = Text.Cores.Count;

    /// <summary>How much of a long collection a core takes at a time. Its rows should fit in the cache.</summary>
    internal int PieceBytes { get; init; } = 128 * 1024;

    /// <summary>The language that is known before the text is read.</summary>
    internal YamlTemplate TemplateNamed(string? file) =>
        JsonOnly ? YamlTemplate.None : Template ?? Templates.TemplateSigns.ByName(file);

    internal static string TemplateHint(YamlTemplate language) =>
        $"an action needs quotes in plain YAML; if this is a template, say so with --template {(language == YamlTemplate.Helm ? "helm" : "jinja")}";

    internal void CheckProgress(long bytesRead, string? file)
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (bytesRead > MaxBytes)
            throw new YamlLimitException(
                new YamlDiagnostic(
                    $"the input is larger than the limit of {MaxBytes} bytes",
                    new YamlPosition(file, 0, 0)
                )
            );
    }
}

internal enum TemplateGuessing
{
    ByNameOrText,

    /// <summary>For checks, to which an unquoted action in a playbook is a mistake.</summary>
    ByName,

    /// <summary>For the drop-in names: what their tools can read is read as they read it.</summary>
    AfterFault,
}
