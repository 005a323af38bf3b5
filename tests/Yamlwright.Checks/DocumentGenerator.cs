using System.Text;

namespace Yamlwright.Checks;

/// <summary>
/// Writes valid documents in every style, with comments, blank lines and anchors, without the library's help.
/// </summary>
internal sealed class DocumentGenerator(Random random)
{
    private static readonly string[] Scalars =
    [
        "word",
        "two words",
        "12",
        "1.50",
        "true",
        "~",
        "no",
        "'single'",
        "'it''s'",
        "\"double\"",
        "\"a\\tb\\n\"",
        "\"\"",
        "a:b",
        "a#b",
        "é😀",
        "-x",
        "!Ref name",
        "!!str 5",
    ];

    private readonly StringBuilder text = new();
    private readonly List<string> anchors = [];
    private readonly int width = random.Next(1, 5);
    private int names;

    public static string Generate(Random random) => new DocumentGenerator(random).Document();

    private string Document()
    {
        text.Append(Pick("", "", "# opening\n", "---\n", "# opening\n\n--- # marker\n", "%YAML 1.2\n---\n"));
        if (Chance(8))
            text.Append(Flow(indent: 0, depth: 0)).Append('\n');
        else
            Collection(indent: 0, depth: 0, isMapping: !Chance(4), isCompact: false);
        text.Append(Pick("", "", "", "# closing\n", "...\n", "---\nnext: 1\n"));
        string document = Chance(6) ? text.ToString().TrimEnd('\n') : text.ToString();
        return Chance(6) ? document.Replace("\n", "\r\n", StringComparison.Ordinal) : document;
    }

    private void Collection(int indent, int depth, bool isMapping, bool isCompact)
    {
        for (int count = random.Next(1, 5); count > 0; count--, isCompact = false)
        {
            if (!isCompact)
                text.Append(Pick("", "", "", "\n", $"{Spaces(indent)}# above\n", "# loose\n\n")).Append(Spaces(indent));
            text.Append(
                !isMapping ? "-"
                : Chance(15) ? $"? {Name()}\n{Spaces(indent)}:"
                : Pick("{0}:", "{0}:", "\"{0}\":", "{0} :").Replace("{0}", Name(), StringComparison.Ordinal)
            );
            Value(indent, depth + 1, isMapping);
        }
    }

    private void Value(int indent, int depth, bool isInMapping)
    {
        string inner = Spaces(indent + width),
            comment = Pick("", "", " # beside", "   #tight");
        switch (random.Next(depth < 4 ? 12 : 8))
        {
            case 0:
                text.Append(comment).Append('\n');
                break;
            case 1:
                text.Append(Pick(" |", " >", " |-", " >+", $" |{width}"))
                    .Append(comment)
                    .Append('\n')
                    .Append(inner)
                    .Append("line\n")
                    .Append(Pick("", "\n", $"{inner}  more\n"));
                break;
            case 2:
                text.Append(Pick($" plain\n{inner}continued", $" \"quoted\n\n{inner}continued\"", $"\n{inner}below"))
                    .Append(comment)
                    .Append('\n');
                break;
            case < 8:
                text.Append(Pick(" ", " ", "   "))
                    .Append(Inline(indent + 1, depth))
                    .Append(comment)
                    .Append('\n')
                    .Append(Chance(10) ? $"{inner}# under\n" : "");
                break;
            case 8 when !isInMapping:
                text.Append(' ');
                Collection(indent + 2, depth, Chance(2), isCompact: true);
                break;
            default:
                Nested(indent, depth, isInMapping, comment);
                break;
        }
    }

    private void Nested(int indent, int depth, bool isInMapping, string comment)
    {
        (bool isMapping, string? anchor) = (Chance(2), Chance(5) ? Name() : null);
        text.Append(anchor is null ? "" : " &" + anchor).Append(comment).Append('\n');
        Collection(indent + (isInMapping && !isMapping && Chance(2) ? 0 : width), depth, isMapping, isCompact: false);
        if (anchor is not null)
            anchors.Add(anchor);
    }

    private string Inline(int indent, int depth)
    {
        if (anchors.Count > 0 && Chance(6))
            return "*" + Pick([.. anchors]);
        string value = depth < 5 && Chance(4) ? Flow(indent, depth) : Pick(Scalars);
        if (!Chance(8))
            return value;
        anchors.Add(Name());
        return $"&{anchors[^1]} {value}";
    }

    private string Flow(int indent, int depth)
    {
        bool isMapping = Chance(2);
        string[] entries =
        [
            .. Enumerable
                .Range(0, random.Next(4))
                .Select(_ => (isMapping ? Name() + ": " : "") + Inline(indent + width, depth + 1)),
        ];
        string line = "\n" + Spaces(indent + width);
        string inside =
            entries.Length == 0
                ? ""
                : Pick(
                    string.Join(", ", entries),
                    $" {string.Join(", ", entries)} ",
                    $"{line}{string.Join("," + line, entries)}{Pick("", ",")}\n{Spaces(indent)}",
                    $" # opening{line}{string.Join($", # each{line}# above{line}", entries)} # last\n{Spaces(indent)}"
                );
        return isMapping ? $"{{{inside}}}" : $"[{inside}]";
    }

    private string Name() => $"k{names++}";

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private static string Spaces(int count) => new(' ', count);
}
