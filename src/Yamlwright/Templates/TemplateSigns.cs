using Yamlwright.Text;

namespace Yamlwright.Templates;

/// <summary>What tells that a file is a template, and in which language.</summary>
internal static class TemplateSigns
{
    public static YamlTemplate ByName(string? path) =>
        Path.GetExtension(path) switch
        {
            null => YamlTemplate.None,
            ".tpl" or ".gotmpl" => YamlTemplate.Helm,
            ".j2" or ".jinja" or ".jinja2" or ".sls" => YamlTemplate.Jinja,
            _ => IsInChart(path!) ? YamlTemplate.Helm : YamlTemplate.None,
        };

    /// <summary>The language of a text that has an action where a line or a node starts.</summary>
    public static YamlTemplate ByText(SourceText source) =>
        HasActionOutsideScalars(source) ? LanguageOf(source) : YamlTemplate.None;

    /// <summary>The language of a text that is known to be a template.</summary>
    public static YamlTemplate LanguageOf(SourceText source)
    {
        ReadOnlySpan<byte> text = source.Span;
        for (int offset = 0; text[offset..].IndexOf((byte)'{') is >= 0 and int found; offset++)
        {
            if (!StartsAction(source, offset += found))
                continue;
            if (text[offset + 1] != '{')
                return YamlTemplate.Jinja;
            if (
                text[(offset + 2)..].TrimStart("- "u8) is var inside
                && (
                    inside is [(byte)'.' or (byte)'$' or (byte)'/', ..]
                    || inside.StartsWith("end "u8)
                    || inside.StartsWith("end}"u8)
                    || inside.StartsWith("include "u8)
                )
            )
                return YamlTemplate.Helm;
        }

        return YamlTemplate.Jinja;
    }

    /// <summary>Whether a whole action stands at an offset, at the start of a line or a node.</summary>
    public static bool StartsAction(SourceText source, int offset)
    {
        ReadOnlySpan<byte> text = source.Span;
        if (text[offset..] is not [(byte)'{', (byte)'{' or (byte)'%' or (byte)'#', ..])
            return false;
        bool startsNode =
            text.IsFirstOnLine(offset)
            || text[..offset].TrimEnd(" \t"u8)[^1] is (byte)':' or (byte)'-' or (byte)'[' or (byte)',';
        if (!startsNode || new ActionScanner(source, YamlTemplate.Jinja).EndOf(offset) is not (> 0 and int end))
            return startsNode
                && text[offset..] is [_, (byte)'{', .. var rest]
                && rest.TrimStart("- "u8).StartsWith("/*"u8);

        // {{a: 1}: {b: 2}} is a mapping whose key is one.
        ReadOnlySpan<byte> inside = text[(offset + 2)..(end - 2)];
        int quote = inside.IndexOfAny("\"'(`|"u8);
        return text[offset + 1] != '{'
            || (
                !inside.IsEmpty
                && (quote < 0 ? inside : inside[..quote]) is var bare
                && bare.IndexOf(": "u8) < 0
                && !bare.Contains((byte)'}')
            );
    }

    // Many a plain file has actions in quotes, comments and block scalars, and a slip in it must keep its error.
    private static bool HasActionOutsideScalars(SourceText source)
    {
        ReadOnlySpan<byte> text = source.Span;
        for (int start = 0, header = int.MaxValue; start < text.Length; start = text.NextLine(start))
        {
            ReadOnlySpan<byte> line = text[start..text.EndOfLine(start)];
            if (text.IsBlankLine(start) || text.IsCommentLine(start) || line.LeadingSpaces() > header)
                continue;
            for (int offset = 0; line[offset..].IndexOf((byte)'{') is >= 0 and int found; offset++)
            {
                offset += found;
                if (!EndsInQuotesOrComment(line[..offset]) && StartsAction(source, start + offset))
                    return true;
            }

            bool isHeader = line.TrimEnd("+-123456789 "u8) is [.., (byte)' ', (byte)'|' or (byte)'>'];
            header = isHeader ? IndentOfOwner(line) : int.MaxValue;
        }

        return false;
    }

    private static bool EndsInQuotesOrComment(ReadOnlySpan<byte> line) =>
        line.Count((byte)'"') % 2 == 1 || line.Count((byte)'\'') % 2 == 1 || line.IndexOf(" #"u8) >= 0;

    private static int IndentOfOwner(ReadOnlySpan<byte> header) =>
        header.Contains((byte)':') ? header.IndexOfAnyExcept(" -"u8) : header.LeadingSpaces();

    // A relative name may start below the folder that tells, but most names have no such folder and cost no call.
    private static bool IsInChart(string path)
    {
        if (
            path.Contains('\0')
            || path.StartsWith('<')
            || Path.GetFullPath(path) is var whole && !whole.Contains("templates", StringComparison.Ordinal)
        )
            return false;
        for (string? folder = Path.GetDirectoryName(whole); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (
                Path.GetFileName(folder) == "templates"
                && File.Exists(Path.Join(Path.GetDirectoryName(folder), "Chart.yaml"))
            )
                return true;
        }

        return false;
    }
}
