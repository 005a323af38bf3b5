using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>The spelling of tags and anchors.</summary>
internal static class Tags
{
    public const string StandardPrefix = "tag:yaml.org,2002:";

    /// <summary>
    /// Starts the tags by which the reader of another format tells its writer how a value was written. Expressions do
    /// not see them.
    /// </summary>
    public const string HintPrefix = "!!hint/";

    /// <summary>Starts the hints that stay when a string is set to another.</summary>
    public const string LastingHint = "lasting/";

    /// <summary>The end of the anchor, alias or tag that starts at <paramref name="start"/>.</summary>
    public static int EndOfProperty(ReadOnlySpan<byte> text, int start)
    {
        bool verbatim = text[start..].StartsWith("!<"u8);
        int end = start + 1;
        while (
            end < text.Length
            && !Characters.IsSeparator(text[end])
            && (verbatim || !Characters.IsFlowIndicator(text[end]))
        )
        {
            if (text[end++] == '>' && verbatim)
                break;
        }

        return end;
    }

    /// <summary>The <c>!</c>, <c>!!</c> or <c>!name!</c> that a shorthand tag starts with.</summary>
    public static string HandleOf(string written) => written[..(Math.Max(written.IndexOf('!', 1), 0) + 1)];

    public static bool IsHint(string? tag) => tag?.StartsWith(HintPrefix, StringComparison.Ordinal) == true;

    public static string Expand(string written, Dictionary<string, string>? handles)
    {
        if (written == "!")
            return written;
        if (written.StartsWith("!<", StringComparison.Ordinal))
            return Uri.UnescapeDataString(written[2..^1]);
        string handle = HandleOf(written);
        string prefix = handles?.GetValueOrDefault(handle) ?? (handle == "!!" ? StandardPrefix : handle);
        return Uri.UnescapeDataString(prefix + written[handle.Length..]);
    }

    /// <summary>Spells a full tag so that it needs no <c>%TAG</c> line.</summary>
    public static string Shorten(string tag)
    {
        if (tag.StartsWith(StandardPrefix, StringComparison.Ordinal))
            return "!!" + Escape(tag[StandardPrefix.Length..], verbatim: false);
        return tag.StartsWith('!') ? "!" + Escape(tag[1..], verbatim: false) : $"!<{Escape(tag, verbatim: true)}>";
    }

    public static bool IsWellFormed(string written)
    {
        if (written.StartsWith("!<", StringComparison.Ordinal))
            return written.Length > 3
                && written[^1] == '>'
                && written != "!<!>"
                && IsUri(written[2..^1], verbatim: true);
        if (!written.StartsWith('!'))
            return false;
        string handle = HandleOf(written);
        return IsHandle(handle)
            && (written.Length > handle.Length || written == "!")
            && IsUri(written[handle.Length..], verbatim: false);
    }

    public static bool IsHandle(string handle) =>
        handle.StartsWith('!')
        && handle.EndsWith('!')
        && handle.Skip(1).SkipLast(1).All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');

    public static bool IsAnchorName(string name) =>
        name.Length > 0
        && !name.Any(letter =>
            Characters.IsSeparator(letter) || Characters.IsFlowIndicator(letter) || char.IsControl(letter)
        );

    private static bool IsUri(string text, bool verbatim)
    {
        for (int index = 0; index < text.Length; index++)
        {
            if (!IsUriCharacter(text[index], verbatim) && !Uri.IsHexEncoding(text, index))
                return false;
        }

        return true;
    }

    private static bool IsUriCharacter(int character, bool verbatim) =>
        char.IsAsciiLetterOrDigit((char)character)
        || "-#;/?:@&=+$_.~*'()".Contains((char)character)
        || (verbatim && "!,[]".Contains((char)character));

    private static string Escape(string text, bool verbatim) =>
        string.Concat(
            System
                .Text.Encoding.UTF8.GetBytes(text)
                .Select(value => IsUriCharacter(value, verbatim) ? $"{(char)value}" : $"%{value:X2}")
        );
}
