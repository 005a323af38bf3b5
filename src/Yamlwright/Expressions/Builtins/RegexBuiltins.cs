using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>Regular expressions. The first argument is the pattern, and flags are the last.</summary>
internal static partial class RegexBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        foreach (int arity in (ReadOnlySpan<int>)[1, 2])
        {
            table.Add("test", arity, call => call.Yield(Compile(call, Flags(call, 1)).IsMatch(Subject(call))));
            table.Add("match", arity, call =>
                call.YieldAll(Matches(call, Flags(call, 1)).Select(match => Describe(call, match)))
            );
            table.Add("capture", arity, call => call.YieldAll(Matches(call, Flags(call, 1)).Select(NamedGroups)));
            table.Add("scan", arity, call => call.YieldAll(Matches(call, Flags(call, 1) + "g").Select(Scanned)));
            table.Add("splits", arity, call => call.YieldAll(Split(call).Items));
            table.Add("gsub", arity + 1, call => call.Yield(Substitute(call, Flags(call, 2) + "g")));
        }

        table.Add("split", 2, call => call.Yield(Split(call)));
        table.Add("sub", 2, call => call.Yield(SubstituteTemplate(call)));
        table.Add("sub", 3, call => call.Yield(Substitute(call, Flags(call, 2))));
    }

    // yq refuses a number, but a test that meets one among strings is better off with an answer.
    private static string Subject(Call call) => call.Input.IsNull ? Scalars.String(call.Input) : call.Input.Text;

    private static string Flags(Call call, int argument) =>
        argument < call.Arguments.Length && call.Value(argument) is { IsNull: false } flags ? flags.Text : "";

    private static Regex Compile(Call call, string flags) =>
        call.Context.Run.Script.Compile(call.Text(0), flags.Aggregate(RegexOptions.None, (options, flag) => options
                | flag switch
                {
                    'g' or 'n' => RegexOptions.None,
                    'i' => RegexOptions.IgnoreCase,
                    'x' => RegexOptions.IgnorePatternWhitespace,
                    's' or 'p' => RegexOptions.Singleline,
                    _ => throw new YamlException(
                        $"{flag} is not a flag of regular expressions",
                        "the flags are g, i, x, s and n"
                    ),
                }));

    private static IEnumerable<Match> Matches(Call call, string flags) =>
        Compile(call, flags)
            .Matches(Subject(call))
            .Where(match => match.Length > 0 || !flags.Contains('n'))
            .Take(flags.Contains('g') ? int.MaxValue : 1);

    private static bool IsNamed(Group group) =>
        !char.IsAsciiDigit(group.Name[0])
        && !group.Name.StartsWith(Text.PatternDialects.UnnamedGroup, StringComparison.Ordinal);

    private static YamlNode ValueOf(Group group) => group.Success ? group.Value : null;

    private static YamlNode Describe(Call call, Match match)
    {
        YamlNode Part(Group group) =>
            Entries.Record(
                ("string", ValueOf(group)),
                ("offset", group.Success ? Scalars.Length(Subject(call).AsSpan(0, group.Index)) : -1),
                ("length", Scalars.Length(group.Value))
            );
        return Entries.Put(
            Part(match),
            "captures",
            YamlNode.CreateSequence(
                match
                    .Groups.Values.Skip(1)
                    .Select(group => IsNamed(group) ? Entries.Put(Part(group), "name", group.Name) : Part(group))
            )
        );
    }

    private static YamlNode NamedGroups(Match match) =>
        Entries.Record([.. match.Groups.Values.Where(IsNamed).Select(group => (group.Name, ValueOf(group)))]);

    private static YamlNode Scanned(Match match) =>
        match.Groups.Count == 1 ? match.Value : YamlNode.CreateSequence(match.Groups.Values.Skip(1).Select(ValueOf));

    private static YamlNode Split(Call call)
    {
        (string text, List<string> parts, int done) = (Subject(call), [], 0);
        foreach (Match match in Matches(call, Flags(call, 1) + "g"))
        {
            parts.Add(text[done..match.Index]);
            done = match.Index + match.Length;
        }

        return Strings.Sequence([.. parts, text[done..]]);
    }

    /// <summary>jq's way: the replacement is computed from a mapping of the named groups.</summary>
    private static YamlNode Substitute(Call call, string flags) =>
        Scalars.StyledLike(
            call.Input,
            Compile(call, flags).Replace(Subject(call), match => Replacement(call, match), flags.Contains('g') ? -1 : 1)
        );

    /// <summary>yq's way: every match is replaced, and <c>$1</c> or <c>${name}</c> stands for a group.</summary>
    private static YamlNode SubstituteTemplate(Call call)
    {
        Regex pattern = Compile(call, "");

        // As in jq, a computed replacement sees the named groups.
        string? shared =
            call.Arguments[1] is Literal || pattern.GetGroupNames().All(name => char.IsAsciiDigit(name[0]))
                ? call.Text(1)
                : null;
        string Expand(Match match) =>
            GroupReference()
                .Replace(shared ?? Replacement(call, match), reference =>
                    reference.Value == "$$" ? "$" : GroupOf(match, reference.Groups["name"].Value).Value
                );
        return Scalars.StyledLike(call.Input, pattern.Replace(Subject(call), Expand));
    }

    private static Group GroupOf(Match match, string name) =>
        int.TryParse(name, out int number) ? match.Groups[number] : match.Groups[name];

    private static string Replacement(Call call, Match match) =>
        call.Apply(1, Lineage.Unplaced(NamedGroups(match))) is [var value, ..] ? Scalars.Display(value) : "";

    [GeneratedRegex(@"\$(\$|\{(?<name>\w+)\}|(?<name>\w+))")]
    private static partial Regex GroupReference();
}
