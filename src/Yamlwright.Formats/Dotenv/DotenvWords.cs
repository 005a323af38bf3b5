using System.Text;
using Yamlwright.Nodes;

namespace Yamlwright.Formats;

/// <summary>Spells names and values so that bash can source them and runs nothing.</summary>
internal static class DotenvWords
{
    public static string Name(Value key) =>
        key.KeyText is [not (>= '0' and <= '9'), ..] name && name.All(IsNameCharacter)
            ? name
            : throw key.Node.CannotHold("dotenv", "this name", "a name has letters, digits and underscores");

    /// <param name="name">The variable.</param>
    /// <param name="value">What it is to hold.</param>
    /// <param name="old">The text that this replaces, whose quotes and references it keeps.</param>
    public static string Spell(string name, Value value, string old = "")
    {
        value = value.Resolve();
        if (value.IsCollection)
            throw value.Node.CannotHold("dotenv", $"{value.Node.Describe()} as a value", "-o shell flattens it");
        string text = value.IsNull ? "" : value.Text;
        if (text.AsSpan().ContainsAny('\r', '\0'))
            throw value.Node.CannotHold("dotenv", "a control character");
        if (ShellFormat.IsRun(name, text))
            throw value.Node.CannotHold("dotenv", $"this value in {name} without bash running it");
        HashSet<string> live = ReferencesIn(old);
        live.IntersectWith(ReferencesIn($"\"{text}"));
        bool isBare = live.OrderDescending()
            .Aggregate(text, (rest, reference) => rest.Replace(reference, "", StringComparison.Ordinal))
            .All(letter => IsNameCharacter(letter) || "@%+=:,./-".Contains(letter));
        return isBare && old is not ['"' or '\'', ..] ? text
            : old is ['"', ..] || live.Count > 0 || text.Contains('\'') ? InDoubleQuotes(text, live)
            : $"'{text}'";
    }

    public static bool IsNameCharacter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private static string InDoubleQuotes(string text, HashSet<string> live)
    {
        var spelled = new StringBuilder("\"");
        for (int index = 0; index < text.Length; index++)
        {
            bool isEscaped =
                text[index] is '"' or '\\' or '`' || (text[index] == '$' && !live.Contains(ReferenceAt(text, index)));
            spelled.Append(isEscaped ? "\\" : "").Append(text[index]);
        }

        return spelled.Append('"').ToString();
    }

    /// <summary>The variables that a value's text expands, which an edit of the rest must not turn into text.</summary>
    private static HashSet<string> ReferencesIn(string written)
    {
        HashSet<string> references = [];
        for (int index = 0; index < written.Length && (written[index] != '\'' || written[0] == '"'); index++)
        {
            if (written[index] == '\\')
                index++;
            else if (written[index] == '$' && ReferenceAt(written, index) is [_, ..] reference)
                references.Add(reference);
        }

        return references;
    }

    /// <summary><c>$NAME</c>, <c>${NAME}</c> or <c>${NAME:-word}</c>; empty for anything else.</summary>
    private static string ReferenceAt(string text, int dollar)
    {
        bool hasBraces = text.AsSpan(dollar) is [_, '{', ..];
        int start = dollar + (hasBraces ? 2 : 1),
            end = start;
        while (end < text.Length && (IsNameCharacter(text[end]) || (hasBraces && ":-./".Contains(text[end]))))
            end++;
        return end == start ? ""
            : !hasBraces ? text[dollar..end]
            : text.AsSpan(end) is ['}', ..] ? text[dollar..(end + 1)]
            : "";
    }
}
