using Yamlwright.Text;

namespace Yamlwright.Schema;

/// <summary>The comment above a document's content that names its schema for editors.</summary>
internal static class Modeline
{
    /// <summary>The location that turns checking off.</summary>
    public const string NoSchema = "none";

    /// <summary>Finds <c># yaml-language-server: $schema=LOCATION</c> or <c># $schema: LOCATION</c>.</summary>
    public static (string Location, int Offset)? Find(YamlDocument document)
    {
        ReadOnlySpan<byte> head = document.Parsed.Text[
            ..(document.Root.IsNull ? document.Parsed.End : document.Root.Slot.Row.Start)
        ];
        for (int line = document.Parsed.Start; line < head.Length; line = head.NextLine(line))
        {
            if (!head.IsCommentLine(line))
                continue;
            int start = head.SkipBlanks(head.SkipBlanks(line) + 1);
            ReadOnlySpan<byte> comment = head[start..head.EndOfLine(line)];
            int length = LengthOfLead(comment);
            if (length > 0 && comment[length..].TrimBlanks() is [_, ..] location)
                return (StrayBytes.Decode(location).Trim('"', '\''), head.SkipBlanks(start + length));
        }

        return null;
    }

    private static int LengthOfLead(ReadOnlySpan<byte> comment) =>
        comment.StartsWith("$schema:"u8) ? "$schema:"u8.Length
        : comment.StartsWith("yaml-language-server"u8) && comment.IndexOf("$schema="u8) is >= 0 and int found
            ? found + "$schema="u8.Length
        : 0;
}
