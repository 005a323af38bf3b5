using System.Buffers;
using System.Text;

namespace Yamlwright.Schema;

/// <summary>
/// A catalogue's pattern for the end of a path, with <c>*</c>, <c>**</c>, <c>?</c>, <c>[a-z]</c>, <c>{a,b}</c>, the
/// shell's <c>@(a|b)</c> and its kin, and <c>!</c> in front for the files to leave out.
/// </summary>
internal sealed class FileGlob
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("[{(");

    private readonly string glob;
    private readonly string literal;
    private Func<string, bool>? matches;

    public FileGlob(string text)
    {
        IsNegated = text is ['!', not '(', ..];
        glob = IsNegated ? text[1..] : text;
        glob = glob is ['.', '/', .. var rest] ? rest : glob.TrimStart('/');
        int group = glob.AsSpan().IndexOfAny(Openers);
        literal = glob[..(group < 0 ? glob.Length : group)]
            .Split('*', '?', '/', '!', '@', '+')
            .MaxBy(run => run.Length)!;
    }

    public bool IsNegated { get; }

    /// <summary>How much of a path the pattern spells out.</summary>
    public int Weight => glob.Count(letter => letter != '*');

    // A catalogue has thousands of patterns, and the search for plain text spares compiling nearly all of them.
    public bool Matches(string path) =>
        path.Contains(literal, StringComparison.Ordinal) && (matches ??= Compile())(path);

    private static string Translate(string glob)
    {
        var pattern = new StringBuilder();
        for (int index = 0; index < glob.Length;)
        {
            (string spelling, int length) = TranslateStart(glob[index..]);
            pattern.Append(spelling);
            index += length;
        }

        return pattern.ToString();
    }

    private static (string Spelling, int Length) TranslateStart(string rest) =>
        rest switch
        {
            ['!', '(', ..] when rest.IndexOf(')') is > 0 and int end => (
                NoneOf(rest[2..end], rest[(end + 1)..]),
                end + 1
            ),
            ['@' or '?' or '+' or '*', '(', ..] when rest.IndexOf(')') is > 0 and int end => (
                AnyOf(rest[2..end], '|') + rest[..1].Trim('@'),
                end + 1
            ),
            ['{', ..] when rest.IndexOf('}') is > 0 and int end => (AnyOf(rest[1..end], ','), end + 1),
            ['[', '!', ..] when rest.IndexOf(']') is > 2 and int end => ($"[^/{rest[2..end]}]", end + 1),
            ['[', ..] when rest.IndexOf(']') is > 1 and int end => (rest[..(end + 1)], end + 1),
            ['*', '*', '/', ..] => ("(?:.*/)?", 3),
            ['*', '*'] => (".*", 2),
            ['*', ..] => ("[^/]*", 1),
            ['?', ..] => ("[^/]", 1),
            _ => (char.IsAscii(rest[0]) ? $@"\x{(int)rest[0]:X2}" : rest[..1], 1),
        };

    // What follows in the same name tells where the excluded text ends.
    private static string NoneOf(string choices, string following) =>
        $"(?!{AnyOf(choices, '|')}{Translate(following.Split('/')[0].Split("!(")[0])}(?:/|$))[^/]*";

    private static string AnyOf(string choices, char separator) =>
        $"(?:{string.Join('|', choices.Split(separator).Select(Translate))})";

    private Func<string, bool> Compile()
    {
        try
        {
            return EcmaPatterns.Compile($"(?:^|/){Translate(glob)}$");
        }
        catch (FormatException)
        {
            throw new SchemaException(new YamlDiagnostic($"the catalogue's pattern {glob} cannot be read"));
        }
    }
}
