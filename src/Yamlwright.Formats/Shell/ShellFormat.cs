using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Shell assignments, one for each scalar, which are safe to <c>eval</c>. They can be written but not read.
/// </summary>
public sealed class ShellFormat() : YamlFormat("shell", "sh", "s")
{
    // The native program has no Unicode tables to take accents off with.
    private const string Accented =
        "ÀÁÂÃÄÅĀĂĄÇĆĈĊČĎÈÉÊËĒĔĖĘĚĜĞĠĢĤÌÍÎÏĨĪĬĮĴĶĹĻĽÑŃŅŇÒÓÔÕÖŌŎŐŔŖŘŚŜŞŠȘŢŤȚÙÚÛÜŨŪŬŮŰŲŴÝŶŸŹŻŽ";
    private const string Unaccented =
        "AAAAAAAAACCCCCDEEEEEEEEEGGGGHIIIIIIIIJKLLLNNNNOOOOOOOORRRSSSSSTTTUUUUUUUUUUWYYYZZZ";

    /// <summary>What joins the keys of a path into a name.</summary>
    public string KeySeparator { get; init; } = "_";

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (!KeySeparator.All(IsNameCharacter))
            throw new YamlException("the separator of a shell name takes only letters, digits and underscores");
        Aliases.CheckExpansion(node);
        List<Step> steps = [];
        Dictionary<string, Value> written = [];
        ((Value)node).VisitScalars(steps, value =>
        {
            string text = value.Resolve().Text;
            string name =
                steps.Count == 0
                    ? "value"
                    : string.Join(KeySeparator, steps.Select(step => string.Concat(step.Text.Select(Fold))));
            name = name is [] or [>= '0' and <= '9', ..] ? "_" + name : name;
            if (!written.TryAdd(name, value))
                throw value.Node.CannotHold(
                    "the shell",
                    $"a second variable named {name}",
                    $"{written[name].Node.Path} has that name too"
                );
            if (text.Contains('\0'))
                throw value.Node.CannotHold("the shell", "a NUL");
            if (IsRun(name, text))
                throw value.Node.CannotHold("the shell", $"this value in {name} without running it");
            string word = text.All(IsNameCharacter)
                ? text
                : $"'{text.Replace("'", "'\"'\"'", StringComparison.Ordinal)}'";
            output.AppendLine($"{name}={word}");
        });
    }

    private static bool IsNameCharacter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private static string Fold(char letter)
    {
        if (char.IsAscii(letter))
            return IsNameCharacter(letter) ? letter.ToString()
                : char.IsControl(letter) ? ""
                : "_";
        string bare = Accented.IndexOf(char.ToUpperInvariant(letter)) is >= 0 and int index
            ? Unaccented[index..(index + 1)]
            : "";
        return char.IsLower(letter) ? bare.ToLowerInvariant() : bare;
    }

    /// <summary>Whether bash would evaluate a variable's value, however well it is quoted.</summary>
    internal static bool IsRun(string name, string value) =>
        name switch
        {
            "RANDOM"
            or "SRANDOM"
            or "SECONDS"
            or "OPTIND"
            or "HISTCMD"
            or "LINENO"
            or "BASHPID"
            or "MAILCHECK"
            or "UID"
            or "EUID"
            or "PPID" => !value.All(char.IsAsciiDigit),
            "PS0" or "PS1" or "PS2" or "PS4" or "ENV" or "MAILPATH" => value.AsSpan().ContainsAny("$`\\"),
            _ => name is "PROMPT_COMMAND" or "BASH_ENV" && value != "",
        };
}
