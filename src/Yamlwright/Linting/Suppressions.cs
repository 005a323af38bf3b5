using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>The comments that switch rules off and on, such as <c># yamllint disable-line rule:colons</c>.</summary>
internal sealed class Suppressions(SourceText source)
{
    private readonly List<(int Line, bool IsOff, string[] Rules)> switches = [];
    private readonly Dictionary<int, List<string[]>> lines = [];

    public static bool CoverFile(ReadOnlySpan<byte> text) =>
        text[..text.EndOfLine(0)] is [(byte)'#', .. var words]
        && words.TrimBlanks().SequenceEqual("yamllint disable-file"u8);

    public void Note(in CommentSite comment)
    {
        ReadOnlySpan<byte> text = source.Span[comment.Start..comment.End];
        if (!text.StartsWith("# yamllint "u8))
            return;
        string[] words = StrayBytes.Decode(text).TrimEnd().Split(' ');
        if (words.Length < 3 || !words[3..].All(word => word is ['r', 'u', 'l', 'e', ':', _, ..]))
            return;
        string[] rules = Array.ConvertAll(words[3..], word => word["rule:".Length..]);
        int line = source.PositionOf(comment.Start).Line;
        if (words[2] is "disable" or "enable")
            switches.Add((line, words[2] == "disable", rules));
        if (words[2] != "disable-line")
            return;
        line += comment.IsInline ? 0 : 1;
        lines[line] = [.. lines.GetValueOrDefault(line) ?? [], rules];
    }

    /// <summary>Takes what is switched off out of findings that are in the order of the text.</summary>
    public void Filter(List<Finding> findings)
    {
        if (switches.Count + lines.Count == 0)
            return;
        (HashSet<string> off, int next) = ([], 0);
        findings.RemoveAll(finding =>
        {
            for (; next < switches.Count && switches[next].Line <= finding.Position.Line; next++)
                Switch(off, switches[next].IsOff, switches[next].Rules);
            return off.Contains(finding.Rule)
                || lines
                    .GetValueOrDefault(finding.Position.Line)
                    ?.Exists(rules => rules is [] || rules.Contains(finding.Rule)) == true;
        });
    }

    private static void Switch(HashSet<string> off, bool isOff, string[] rules)
    {
        IEnumerable<string> named = rules is [] ? RuleTable.All.Select(rule => rule.Name) : rules;
        if (isOff)
            off.UnionWith(named);
        else
            off.ExceptWith(named);
    }
}
