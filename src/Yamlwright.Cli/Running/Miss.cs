namespace Yamlwright.Cli.Running;

/// <summary>Why nothing matched. The message is made only if it is told, as finding a hint takes time.</summary>
internal sealed record Miss(MissKind Kind, Func<YamlException> Explain)
{
    public static Miss OfPath(YamlPath path, YamlDocument document) =>
        new(MissKind.NoNode, () => path.NotFound(document.Root));

    public static Miss OfSelection(Selection selection) => new(MissKind.NoDocument, selection.NoMatch);
}

internal enum MissKind
{
    /// <summary>No document of the file was selected.</summary>
    NoDocument,

    /// <summary>A selected document lacks what was asked for.</summary>
    NoNode,
}
