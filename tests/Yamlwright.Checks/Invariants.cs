using Yamlwright.Parsing;
using Yamlwright.Paths;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Checks;

/// <summary>What must hold of any document. Each method throws if it does not.</summary>
internal static class Invariants
{
    public static void Require(bool holds, Func<string> explain)
    {
        if (!holds)
            throw new CheckFailedException(explain());
    }

    /// <summary>The written text parses to the data of the tree.</summary>
    public static void WritesItsData(YamlStream stream, bool strict)
    {
        string text = stream.ToString();
        RequireSameData(stream, Reread(text, strict), text);
    }

    /// <summary>
    /// An edit to a key's anchor or to a part of a key can make two keys equal, and then there is no right data.
    /// </summary>
    public static void WritesItsDataUnlessKeysClash(YamlStream stream, bool strict = false)
    {
        if (!SuiteEdits.Nodes(stream).Any(SuiteEdits.HasRepeatedKeys))
            WritesItsData(stream, strict);
    }

    /// <summary>Formatting keeps the data and the comments, and formatting again changes nothing.</summary>
    public static void FormatsStably(string text)
    {
        YamlStream original = YamlStream.Parse(text);
        string once = Format(original);
        YamlStream formatted = Reread(once, strict: false);
        RequireSameData(original, formatted, once);
        Require(CommentWords(original).SequenceEqual(CommentWords(formatted)), () => $"the comments differ in\n{once}");
        string twice = Format(formatted);
        Require(once == twice, () =>
            $"formatting again changes it:\n{string.Join('\n', UnifiedDiff.Between(once, twice))}"
        );
    }

    /// <summary>Each line has a path, and that path matches the line's node.</summary>
    public static void PathsLeadBack(YamlStream stream, int lines)
    {
        for (int line = 1, document = 0; line <= lines; line++)
        {
            YamlNode? node;
            while ((node = PositionFinder.Find(stream[document], line)) is null)
                Require(++document < stream.Count, () => $"line {line} has no path");
            Require(stream[document].Select(node.Path).Contains(node), () =>
                $"line {line}: {node.Path} does not lead back"
            );
        }
    }

    private static YamlStream Reread(string text, bool strict)
    {
        try
        {
            return YamlStream.Parse(text, new YamlReadOptions { Strict = strict });
        }
        catch (YamlSyntaxException error)
        {
            throw new CheckFailedException($"{error.Message} in\n{text}");
        }
    }

    private static void RequireSameData(YamlStream wanted, YamlStream found, string text) =>
        Require(
            wanted.Count == found.Count
                && wanted.Zip(found).All(pair => NodeWriter.ReadsBackAs(pair.Second.Root, pair.First.Root)),
            () => $"other data in\n{text}"
        );

    private static string Format(YamlStream stream)
    {
        var output = new ByteBuffer();
        foreach (YamlDocument document in stream)
            DocumentFormatter.Store(document, new FormatOptions(), output, verify: false);
        return output.ToString();
    }

    /// <summary>Blanks out every scalar, so that each '#' that is left starts a comment.</summary>
    public static List<string> CommentWords(YamlStream stream)
    {
        byte[] text = stream[0].Parsed.Text.ToArray();
        foreach (ParsedDocument parsed in stream.Select(document => document.Parsed))
        {
            foreach (Row row in parsed.Rows.Take(parsed.RowCount).Where(row => !row.IsCollection))
                text.AsSpan(
                        (
                            row.IsBlockScalar
                                ? parsed.Text.EndOfLine(row.Start)
                                    + (parsed.Text.EndOfLine(row.Start) < row.End ? 1 : 0)
                                : row.Start
                        )..row.End
                    )
                    .Fill((byte)' ');
        }

        return
        [
            .. System
                .Text.RegularExpressions.Regex.Matches(StrayBytes.Decode(text), @"(?<=(^|[\r\n])\uFEFF?|\s)#[^\r\n]*")
                .SelectMany(comment => comment.Value.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
                .Order(StringComparer.Ordinal),
        ];
    }
}
