using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Hides the actions of new scalars from the writer, which would quote or escape them and so change what they render.
/// Each stands as a plain word while the text is written.
/// </summary>
internal sealed partial class ActionStandIns(Template template)
{
    private readonly List<string> hidden = [];

    /// <summary>A word that the template does not have.</summary>
    private string Word =>
        field ??= Enumerable
            .Range(0, int.MaxValue)
            .Select(count => $"zq{count}action")
            .First(word => template.Source.Span.IndexOf(Encoding.ASCII.GetBytes(word)) < 0);

    /// <summary>The node itself, or a copy of it with stand-ins.</summary>
    public YamlNode Hide(YamlNode node)
    {
        if (!NewScalars(node).Any())
            return node;
        YamlNode copy = node.Copy();
        foreach (YamlNode scalar in NewScalars(copy).ToList())
        {
            bool staysQuoted =
                scalar.IsStyleChosen
                || !scalar.Slot.Exists
                || (HeldActions(scalar) && !QuotesItself().IsMatch(scalar.Text))
                || scalar.Origin is { Exists: true, Row.IsQuoted: true };
            YamlStyle style = scalar.Style;
            string masked = Masked(scalar);
            if (!scalar.IsStyleChosen && TypedInQuotes().IsMatch(masked))
            {
                style = masked[0] == '"' ? YamlStyle.DoubleQuoted : YamlStyle.SingleQuoted;
                (masked, staysQuoted) = (masked[1..^1], true);
            }

            YamlNode standIn = masked;
            if (
                style is YamlStyle.Literal or YamlStyle.Folded
                || (staysQuoted && style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted)
            )
                standIn.Style = style;
            standIn.Tag = scalar.Tag;
            scalar.Become(standIn);
        }

        return copy;
    }

    public void Reveal(ByteBuffer output, int start)
    {
        if (hidden.Count == 0)
            return;
        byte[] text = output.Span[start..].ToArray(),
            word = Encoding.ASCII.GetBytes(Word);
        output.Length = start;
        ReadOnlySpan<byte> rest = text;
        while (
            rest.IndexOf(word) is >= 0 and int found
            && System.Buffers.Text.Utf8Parser.TryParse(rest[(found + word.Length)..], out int index, out int digits)
        )
        {
            output.Append(rest[..found]);
            output.Append(hidden[index]);
            rest = rest[(found + word.Length + digits + 1)..];
        }

        output.Append(rest);
    }

    private static bool HeldActions(YamlNode scalar) =>
        scalar.Slot is { Exists: true, Document.Template: { } home } slot
        && home.Between(slot.Row.Start, slot.Row.End).Any();

    private IEnumerable<YamlNode> NewScalars(YamlNode node) =>
        node.DescendantsAndSelf(part => part.IsChanged || part.Origin.Document?.Template is null)
            .Where(part =>
                part
                    is
                {
                    Kind: YamlNodeKind.Scalar,
                    ValueKind: YamlValueKind.String,
                    Origin.Document: null or { Template: null }
                }
                && MayHoldAction(part.Text)
            );

    private bool MayHoldAction(string text) =>
        text.Contains("{{", StringComparison.Ordinal)
        || (
            template.Language == YamlTemplate.Jinja
            && (text.Contains("{%", StringComparison.Ordinal) || text.Contains("{#", StringComparison.Ordinal))
        );

    private string Masked(YamlNode scalar)
    {
        var source = SourceText.FromString(scalar.Text, name: null);
        var masked = new StringBuilder();
        int end = 0;
        foreach (TemplateAction action in new ActionScanner(source, template.Language).ScanAll())
        {
            if (JoinsNeighbour(action, source.Span))
                throw scalar.Error(
                    "the new value would be joined to its key or to the next line",
                    "leave out the dash that trims white space"
                );
            masked
                .Append(Encoding.UTF8.GetString(source.Span[end..action.Start]))
                .Append(Word)
                .Append(hidden.Count)
                .Append('z');
            hidden.Add(Encoding.UTF8.GetString(source.Span[action.Start..(end = action.End)]));
        }

        return masked.Append(Encoding.UTF8.GetString(source.Span[end..])).ToString();
    }

    private static bool JoinsNeighbour(TemplateAction action, ReadOnlySpan<byte> value) =>
        (action.TrimsAfter && action.End == value.Length)
        || (
            action is { Start: 0, TrimsBefore: true, Kind: ActionKind.Output }
            && value[..action.End].IndexOf("indent"u8) < 0
        );

    [GeneratedRegex("""^("[^"\\\n]*"|'[^'\n]*')\z""")]
    private static partial Regex TypedInQuotes();

    [GeneratedRegex(@"\b(s?quote|to_?[jJ]son|to_?[yY]aml)\b")]
    private static partial Regex QuotesItself();
}
