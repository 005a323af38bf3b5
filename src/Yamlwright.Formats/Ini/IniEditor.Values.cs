using Yamlwright.Nodes;

namespace Yamlwright.Formats;

// Spelling values so that the program that owns the file reads them as we do.
internal sealed partial class IniEditor
{
    private void ReplaceScalar(Site site, Value value)
    {
        Place place = PlaceOf(site.Item);
        string old = ValueText(site.Item).ToString(),
            indent = old.Contains('\n') ? IndentAt(place.End) : IndentAt(place.Start) + "    ";
        bool startsBelow = old.Contains('\n') && old is ['\n', ..] or [';' or '#', ' ', ..];
        char quote = old is ['"' or '\'', .., var last] && last == old[0] && !format.KeepsQuotes ? last : default;
        string spelled = Spell(value, indent, quote, startsBelow);
        if (place.Form == (int)IniForm.KeyAlone)
            ReplaceLine(place, Join(SignLike(Outline.None, place.KeyEnd - place.KeyStart), spelled));
        else if (
            old.Contains('\n')
            && dialect is not (IniDialect.Git or IniDialect.Systemd)
            && old[0] is not ('"' or '`')
        )
            ReplaceChangedLines(place, spelled);
        else
            ReplaceLine(place, old == "" && LacksSpace(place) && spelled is [not '\n', ..] ? " " + spelled : spelled);
    }

    // A comment stays on the key's line, as further down it would be part of the value.
    private void ReplaceLine(Place place, string spelled)
    {
        int length = spelled.IndexOf('\n') is >= 0 and int feed ? feed : spelled.Length;
        Edits.Replace(place.ValueStart, place.ValueEnd, spelled[..length]);
        if (length < spelled.Length)
            Edits.Insert(EndOfLine(place.End), spelled[length..]);
    }

    private static string Join(string sign, string value) =>
        (value is [] or ['\n', ..] ? sign.TrimEnd() : sign) + value;

    private bool LacksSpace(Place place) => Text[place.KeyEnd] == ' ' && Text[place.ValueStart - 1] != ' ';

    /// <summary>Leaves alone the lines of a long value that stay, and the comments among them.</summary>
    private void ReplaceChangedLines(Place place, string spelled)
    {
        string[] old = Text[place.ValueStart..place.ValueEnd].Split('\n'),
            wanted = spelled.Split('\n');
        List<string> lines =
        [
            old[0].Trim() == wanted[0] || (wanted[0] == "" && StartsComment(old[0])) ? old[0] : wanted[0],
        ];
        int next = 1;
        for (int index = 1; index < old.Length; index++)
        {
            string line = old[index].Trim();
            int match = Array.FindIndex(wanted, next, other => other.Trim() == line);
            if (StartsComment(line))
            {
                lines.Add(old[index]);
            }
            else if (match >= 0)
            {
                lines.AddRange([.. wanted[next..match], old[index]]);
                next = match + 1;
            }
            else if (next < wanted.Length && !old[index..].Any(later => later.Trim() == wanted[next].Trim()))
            {
                lines.Add(wanted[next++]);
            }
        }

        Edits.Replace(place.ValueStart, place.ValueEnd, string.Join('\n', lines.Concat(wanted[next..])));
    }

    private string Spell(Value value, string indent, char quote, bool startsBelow)
    {
        value = value.Resolve();
        if (value.IsCollection)
            throw Refuse(value, $"a value is text, not {value.Node.Describe()}", "nothing was written");
        string text = value.IsNull ? "" : value.Text;
        if (text.AsSpan().ContainsAny('\r', '\0'))
            throw Refuse(value, "a value cannot hold a control character", "nothing was written");
        if (dialect == IniDialect.Git)
            return SpellForGit(text, isQuoted: quote == '"');
        string? spelled =
            text.Contains('\n') || (startsBelow && IsWholeLine(text))
                ? SpellLines(text.Split('\n'), indent, startsBelow)
                : SpellLine(text, quote);
        return spelled ?? throw Refuse(value, "no spelling of this text reads back the same", "nothing was written");
    }

    private static bool IsWholeLine(string line) => line.Trim() == line && line is [not (';' or '#'), ..];

    private string? SpellLines(string[] lines, string indent, bool startsBelow)
    {
        if (
            dialect == IniDialect.Systemd
            || lines[^1] == ""
            || !lines.Skip(1).All(line => line == "" || IsWholeLine(line))
        )
            return null;
        startsBelow |=
            SpellLine(lines[0], quote: default) != lines[0]
            || (dialect != IniDialect.Python && lines.Skip(1).Any(line => IniValueReader.LooksLikeEntry(line)));
        if (lines[0] == "" || (startsBelow && !IsWholeLine(lines[0])))
            return null;
        string indented = string.Join('\n', lines.Select(line => line == "" ? "" : indent + line));
        return startsBelow ? "\n" + indented : indented[indent.Length..];
    }

    private string? SpellLine(string text, char quote)
    {
        if (!dialect.HasQuotes())
            return text.Trim() == text && !(dialect == IniDialect.Systemd && text.EndsWith('\\')) ? text : null;
        if (quote != default && !text.Contains(quote))
            return $"{quote}{text}{quote}";

        // The spaces stand for those after the sign and before a comment.
        var cursor = new Cursor($"= {text} ", Outline.Source) { Position = 1 };
        bool isBare =
            text is not (['`', ..] or ['"', '"', '"', ..])
            && !(dialect == IniDialect.Php && text is not ['"', .., '"'] && text.AsSpan().ContainsAny(';', '='))
            && new IniValueReader(cursor, dialect, format.KeepsQuotes).Read(indent: 0).Text == text;
        return isBare ? text
            : !text.Contains('"') ? $"\"{text}\""
            : !text.Contains('\'') ? $"'{text}'"
            : null;
    }

    private static string SpellForGit(string text, bool isQuoted)
    {
        string escaped = string.Concat(
            text.Select(letter =>
                "\n\t\b\"\\".IndexOf(letter) is >= 0 and int index ? $"\\{"ntb\"\\"[index]}" : $"{letter}"
            )
        );
        return isQuoted || text.Trim() != text || text.AsSpan().ContainsAny(';', '#') ? $"\"{escaped}\"" : escaped;
    }
}
