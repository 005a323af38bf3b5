using System.Buffers;

namespace Yamlwright.Expressions;

/// <summary>
/// Finds the places where yq reads an expression otherwise than jq or arithmetic would, and spells what was probably
/// meant. The parser shows it each construct, as a range of tokens. What is always a surprise goes to the script; what
/// depends on the data is left with the operation, which tells it when it happens.
/// </summary>
internal sealed class SurpriseFinder(Script script, List<Token> tokens)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("+-*/%<>");

    private readonly Dictionary<Operation, Range> lists = [];

    /// <summary>A chain such as <c>10 - 2 - 3</c>, which yq groups from the right whatever the operators are.</summary>
    public void InArithmetic(List<Operation> terms, List<int> signs, Range whole)
    {
        bool hasList = terms.Exists(term => term is SequenceConstructor);
        for (int first = 0; first < signs.Count; first++)
        {
            if (
                signs
                    .Skip(first + 1)
                    .All(later => MayGroupRight(tokens[signs[first]].Text, tokens[later].Text, hasList))
            )
                continue;
            Note(
                signs[first],
                $"operators group from the right, so this is {Grouped(signs, whole, isUsual: false)}",
                $"for the usual order write {Grouped(signs, whole, isUsual: true)}"
            );
            return;
        }
    }

    /// <summary><c>and</c> and <c>or</c>, which in yq are looser than a pipe and of one rank.</summary>
    public void InLogic(Range whole, int sign)
    {
        (int start, int end) = (whole.Start.Value, whole.End.Value);
        if (tokens[sign].Is("and") && Outermost(sign..end, "or") is [int or, ..])
            Note(sign, "\"and\" is no tighter than \"or\"", $"write ({TextOf(start..or)}) or {TextOf((or + 1)..end)}");
        else
            AgainstPipe(whole, sign);
    }

    /// <summary>A comma, which in yq is looser than a pipe.</summary>
    public void InList(Union list, Range whole, int comma)
    {
        lists[list] = whole;
        if (!list.IsEdit)
            AgainstPipe(whole, comma);
    }

    public void InPipe(Operation before, Range earlier, Operation stage, Range later)
    {
        if (Pipe.StagesOf(before) is [.., Field field] && stage is BuiltinCall { Name: "not" or "length" } call)
        {
            field.WhenSkipped = At(
                later.Start.Value,
                $"a missing key gives no result here, so {call.Name} gives none",
                $"write ({TextOf(earlier)} // null) | {call.Name}"
            );
        }

        stage.WithoutInput = At(
            later.Start.Value,
            "this gives a value though nothing reached it",
            $"write if true then {TextOf(later)} else empty end, which needs an input"
        );
    }

    public void InComparison(Operation left, Operation right, int sign)
    {
        foreach (
            (Operation asker, Operation answer) in (ReadOnlySpan<(Operation, Operation)>)[(left, right), (right, left)]
        )
        {
            if (
                Pipe.StagesOf(asker) is [.., BuiltinCall { Name: "type" or "tag" } call]
                && answer is Literal { Value: { ValueKind: YamlValueKind.String, Text: var name } }
                && TagsOf(name) is [_, ..] tags
            )
            {
                string joint = tokens[sign].Is("!=") ? " and " : " or ";
                Note(
                    sign,
                    $"{call.Name} gives a tag, and never \"{name}\"",
                    "write " + string.Join(joint, tags.Select(tag => $"{call.Name} {tokens[sign].Text} \"{tag}\""))
                );
            }
        }
    }

    public Surprise InSpelling(Range whole, int sign) =>
        At(
            sign,
            "numbers are compared as they are spelled, so 1.0 is not 1",
            $"to compare their values write ({TextOf(whole.Start..sign)}) - ({TextOf((sign + 1)..whole.End)}) {tokens[sign].Text} 0"
        );

    public void InCall(Token name, List<Operation> arguments, Range brackets)
    {
        if (arguments is not [var only])
            return;
        string inner = TextOf((brackets.Start.Value + 1)..(brackets.End.Value - 1));
        bool generates = only is Union || Pipe.StagesOf(only).Any(stage => stage is Splat or Descent || stage.IsFromJq);
        if (name.Is("first") && generates)
            Note(
                brackets.Start.Value - 1,
                "first(f) gives the first child for which f is true",
                $"for the first result write limit(1; {inner})"
            );
        if (name.Is("map"))
            InStages(Pipe.StagesOf(only));
    }

    public void InWhole(Operation whole) =>
        InStages([.. Pipe.StagesOf(whole).SkipWhile(stage => stage is not (Splat or Descent))]);

    /// <summary>A key such as <c>.count+1</c>, which may be a sum that lacks its spaces.</summary>
    public static (string Start, Surprise Surprise)? InKey(Token key)
    {
        int at = key.Text.AsSpan().LastIndexOfAny(Operators);
        if (at <= 0 || !key.Text[(at + 1)..].All(char.IsAsciiDigit) || key.Text[at..] == "*")
            return null;
        string start = key.Text[..at].TrimEnd('/'),
            hint =
                $"an operator needs spaces round it: .{start} {key.Text[start.Length..(at + 1)]} {key.Text[(at + 1)..]}";
        return (
            start,
            new Surprise(key.Position, $"\"{key.Text}\" is read as one key, and there is none", hint.TrimEnd())
        );
    }

    private static string[] TagsOf(string typeOfJq) =>
        typeOfJq switch
        {
            "object" => ["!!map"],
            "array" => ["!!seq"],
            "string" => ["!!str"],
            "number" => ["!!int", "!!float"],
            "boolean" => ["!!bool"],
            "null" => ["!!null"],
            _ => [],
        };

    private static int RankOf(string sign) =>
        sign switch
        {
            "//" => 0,
            "+" or "-" => 1,
            _ => 2,
        };

    /// <summary>Whether <c>a first (b later c)</c> is what the usual order gives too.</summary>
    private static bool MayGroupRight(string first, string later, bool hasList) =>
        RankOf(later) > RankOf(first)
        || (first, later) is ("//", "//") or ("+", "+") or ("*", "*" or "/")
        || ((first, later) is ("+", "-") && !hasList);

    private void InStages(Operation[] stages)
    {
        if (
            Array.Find(stages, stage => stage is Union { IsEdit: false }) is { } list
            && lists.TryGetValue(list, out Range whole)
        )
            Note(
                whole.Start.Value,
                "a comma gives its left side for all the items, and then its right side",
                $"to go item by item write [{TextOf(whole)}] | .[]"
            );
    }

    private void AgainstPipe(Range whole, int sign)
    {
        int[] pipes = Outermost(whole, "|");
        if (pipes.Length == 0 || Outermost(whole, "as").Length > 0)
            return;
        int from = pipes.LastOrDefault(pipe => pipe < sign, whole.Start.Value - 1) + 1,
            to = pipes.FirstOrDefault(pipe => pipe > sign, whole.End.Value);
        string asInJq = $"{TextOf(whole.Start..from)} ({TextOf(from..to)}) {TextOf(to..whole.End)}".Trim();
        Note(
            sign,
            $"a pipe is tighter than {tokens[sign].Describe()}, so this is ({TextOf(whole.Start..sign)}) {tokens[sign].Text} ({TextOf((sign + 1)..whole.End)})",
            $"for what jq means by it write {asInJq}"
        );
    }

    private string Grouped(List<int> signs, Range whole, bool isUsual)
    {
        int[] inside = [.. signs.Where(sign => sign >= whole.Start.Value && sign < whole.End.Value)];
        if (inside.Length == 0)
            return TextOf(whole);
        int last = isUsual ? inside.Reverse().MinBy(sign => RankOf(tokens[sign].Text)) : inside[0];
        string Side(Range side, bool isCompound) => isCompound ? $"({Grouped(signs, side, isUsual)})" : TextOf(side);
        return $"{Side(whole.Start..last, last != inside[0])} {TextOf(last..(last + 1))} {Side((last + 1)..whole.End, last != inside[^1])}";
    }

    /// <summary>The places of a sign or keyword that are inside no bracket and no <c>if</c>.</summary>
    private int[] Outermost(Range range, string text)
    {
        List<int> places = [];
        for (int index = range.Start.Value, open = 0; index < range.End.Value; index++)
        {
            Token token = tokens[index];
            if (token.Is("(") || token.Is("[") || token.Is("{") || token.Is("if"))
                open++;
            else if (token.Is(")") || token.Is("]") || token.Is("}") || token.Is("end"))
                open--;
            else if (open == 0 && token.Is(text))
                places.Add(index);
        }

        return [.. places];
    }

    private string TextOf(Range range)
    {
        int Offset(Index token) => Math.Min(tokens[token.Value].Position, script.Text.Length);
        return script.Text[Offset(range.Start)..Math.Max(Offset(range.Start), Offset(range.End))].Trim();
    }

    private Surprise At(int token, string message, string hint) => new(tokens[token].Position, message, hint);

    private void Note(int token, string message, string hint) => script.Surprises.Add(At(token, message, hint));
}
