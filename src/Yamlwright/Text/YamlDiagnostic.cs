using System.Text;

namespace Yamlwright;

/// <summary>An error or a warning, with what a person needs to act on it.</summary>
public sealed class YamlDiagnostic
{
    internal YamlDiagnostic(string message, YamlPosition position = default, string? hint = null)
    {
        Message = message;
        Position = position;
        Hint = hint;
    }

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>Where it is wrong.</summary>
    public YamlPosition Position { get; }

    /// <summary>The usual cause or cure, where there is one.</summary>
    public string? Hint { get; }

    /// <summary>The source line, cut down to the part round the fault.</summary>
    internal string? Excerpt { get; init; }

    /// <summary>The index in <see cref="Excerpt"/> that the caret points at.</summary>
    internal int Caret { get; init; }

    internal string Headline(string label = "") =>
        Position == default ? label + Message : $"{Position}: {label}{Message}";

    /// <summary>Formats the place and message, then the source line, a caret and the hint.</summary>
    public override string ToString() => Format("");

    internal string Format(string label)
    {
        var text = new StringBuilder(Headline(label));
        if (Excerpt is not null)
        {
            text.Append("\n  ").Append(Excerpt).Append("\n  ");
            foreach (Rune before in Excerpt.AsSpan(0, Caret).EnumerateRunes())
                text.Append(before.Value == '\t' ? '\t' : ' ');
            text.Append('^');
        }

        return (Hint is null ? text : text.Append("\n  hint: ").Append(Hint)).ToString();
    }
}
