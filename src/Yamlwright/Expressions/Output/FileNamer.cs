namespace Yamlwright.Expressions;

/// <summary>
/// Names a file for each of some nodes by an expression, in which <c>$index</c> counts them. No two get the same name.
/// </summary>
internal sealed class FileNamer
{
    private readonly Dictionary<string, YamlNode> variables;
    private readonly YamlExpression expression;
    private readonly HashSet<string> taken = [];
    private int count;

    public FileNamer(string text, YamlExpressionOptions options)
    {
        variables = new(options.Variables) { ["index"] = 0 };
        expression = YamlExpression.Parse(text, options with { Variables = variables });
    }

    /// <summary>Whether a null names a file <c>null</c>, as in yq, where empty documents all go there.</summary>
    public bool TakesNull { get; init; }

    /// <summary>Whether a name leads out of the folder that it is taken from.</summary>
    public static bool Leaves(string name) => Path.IsPathRooted(name) || name.Split('/', '\\').Contains("..");

    /// <summary>The next node's name. It gets the extension unless it ends in letters after a dot.</summary>
    /// <returns>Null for an empty document that would replace another result.</returns>
    public string? Next(YamlNode node, string extension, bool needsOwnExtension = false)
    {
        string name = Evaluate(node);
        string given = Path.GetExtension(name);
        bool hasExtension = needsOwnExtension
            ? given is ".yaml" or ".yml" or ".json"
            : given.Length > 1 && given[1..].All(char.IsAsciiLetterOrDigit);
        name = hasExtension ? name : $"{name}.{extension}";
        if (TakesNull && node.IsNull)
            return taken.Contains(Path.GetFullPath(name)) ? null : name;
        return taken.Add(Path.GetFullPath(name))
            ? name
            : throw node.Error($"two documents would both be written to {name}", "$index tells them apart");
    }

    private string Evaluate(YamlNode node)
    {
        variables["index"] = count++;
        return expression.Run([node], variables).ToNodes() switch
        {
            [{ IsNull: true }, ..] when TakesNull => "null",
            [] when TakesNull && node.IsNull => "null",
            [{ IsNull: false, ValueKind: < YamlValueKind.Sequence, Text: { Length: > 0 } name }, ..]
                when !name.Any(char.IsControl) => name,
            _ => throw node.Error($"{expression} gives no usable file name for this document"),
        };
    }
}
