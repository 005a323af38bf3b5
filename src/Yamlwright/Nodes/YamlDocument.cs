using System.Diagnostics.CodeAnalysis;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>One YAML document: a tree of nodes, and the directives, markers and comments round it.</summary>
public sealed partial class YamlDocument : IOwner
{
    /// <summary>Makes a document whose root is this node, or null. One that is part of a tree is copied.</summary>
    public YamlDocument(YamlNode? root = null)
        : this(Parser.Parse(SourceText.FromString("", name: null), YamlReadOptions.Default)[0]) =>
        Root.ReplaceWith(root);

    internal YamlDocument(ParsedDocument parsed)
    {
        Parsed = parsed;
        Root = AnchorTable.MakeRoot(parsed, this);
    }

    /// <summary>The top node. To replace the whole content, call <see cref="YamlNode.SetValue"/> on it.</summary>
    public YamlNode Root { get; internal set; }

    /// <summary>What was let through in reading: repeated keys, and bytes that are not UTF-8.</summary>
    public IReadOnlyList<YamlDiagnostic> Warnings =>
        EncodingWarning is { } encoding ? [encoding, .. RepeatedKeys]
        : Parsed.RepeatedKeys is null ? []
        : [.. RepeatedKeys];

    /// <inheritdoc cref="YamlNode.this[string]"/>
    [AllowNull]
    public YamlNode this[string key]
    {
        get => Root[key];
        set => Root[key] = value;
    }

    internal YamlDiagnostic? EncodingWarning => Parsed.Start == 0 ? Parsed.Source.Warning : null;

    internal ParsedDocument Parsed { get; }

    /// <summary>The place in its stream, from 0.</summary>
    internal int Index { get; init; }

    /// <summary>The place of its file among the inputs of a command, from 0.</summary>
    internal int FileIndex { get; set; }

    /// <summary>
    /// Whether this stands in for a stream that has no document, and has been given no content since.
    /// </summary>
    internal bool IsPlaceholder => Parsed.IsPlaceholder && !Root.IsChanged;

    /// <summary>
    /// Whether this is a marker with nothing but comments after it, as Helm leaves for a template that gives nothing.
    /// </summary>
    internal bool IsGap => Parsed.HasStartMarker && Root is { IsNull: true, Text: "" };

    internal IEnumerable<YamlDiagnostic> RepeatedKeys =>
        Parsed.RepeatedKeys?.Order().Select(Parsed.DescribeRepeatedKey) ?? [];
}
