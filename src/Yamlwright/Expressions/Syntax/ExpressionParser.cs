using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// Reads an expression by yq's precedence, loosest first: <c>,</c> · <c>:</c> · <c>and or</c> · <c>|</c> ·
/// <c>ireduce</c> · assignments, <c>as</c> and comparisons · <c>+ - * / % //</c> · terms. Operators of one level group
/// from the right.
/// </summary>
internal sealed partial class ExpressionParser(Script script, Binder binder, List<Token> tokens, int depth)
{
    private readonly SurpriseFinder surprises = new(script, tokens);
    private int index;

    private Token Next => tokens[index];

    public static Operation Parse(Script script, IEnumerable<Symbol> variables)
    {
        var binder = new Binder(script);
        foreach (Symbol variable in variables)
            binder.DeclareVariable(variable);
        return new ExpressionParser(
            script,
            binder,
            new Lexer(script, script.Text, offset: 0).Read(),
            depth: 0
        ).ParseWhole();
    }

    private Operation ParseWhole()
    {
        Operation whole = Next.Kind == TokenKind.End ? new Identity() : ParseList();
        surprises.InWhole(whole);
        return Next.Kind == TokenKind.End ? whole : throw Unexpected("an operator");
    }

    private Operation ParseList()
    {
        int start = index;
        return ParseList(ParsePair(), start, ParsePair);
    }

    private Operation ParseList(Operation first, int start, Func<Operation> parseMember)
    {
        int comma = index;
        List<Operation> members = [first];
        while (Take(","))
            members.Add(parseMember());
        if (members.Count == 1)
            return first;
        var union = new Union([.. members]);
        surprises.InList(union, start..index, comma);
        return union;
    }

    private Operation ParsePair()
    {
        Operation key = ParseLogic();
        return Take(":") ? new LoosePair(new MappingConstructor([(key, ParseLogic())])) : key;
    }

    private Operation ParseLogic()
    {
        int start = index;
        return ContinueLogic(Nested(ParsePipe), start);
    }

    private Operation ContinueLogic(Operation left, int start)
    {
        if (!Next.Is("and") && !Next.Is("or"))
            return left;
        int sign = index;
        var logic = new Logic(left, isOr: Advance().Is("or"), Nested(ParseLogic));
        surprises.InLogic(start..index, sign);
        return logic;
    }

    private Operation ParsePipe()
    {
        List<Operation> stages = [];
        Range previous = default;
        do
        {
            int start = index;
            Operation stage = Next.Is("def") ? binder.InScope(ParseDefinitions) : ParseAssignment();
            if (stages.Count > 0)
                surprises.InPipe(stages[^1], previous, stage, start..index);
            previous = start..index;
            stages.Add(Next.Is("as") || Next.Is("ref") ? ParseBinding(stage) : stage);
        } while (Take("|"));
        return Pipe.Of(stages);
    }

    private Operation ParseAssignment()
    {
        int start = index;
        Operation left = NextSetter() is null ? ParseArithmetic() : new Identity();
        if (NextSetter() is { } setter)
        {
            index++;
            script.Edits = true;
            return new AttributeAssignment(
                left,
                setter,
                isRelative: Advance().Is("|="),
                source: Nested(ParseAssignment)
            );
        }

        if (Next is not { Kind: TokenKind.Sign, Text: "<" or ">" or [.., '='] } sign)
            return left;
        int middle = index++;
        Operation right = Nested(ParseAssignment);
        if (sign.Text is "==" or "!=" or ['<' or '>', ..])
        {
            surprises.InComparison(left, right, middle);
            return new Comparison(left, sign.Text, right)
            {
                WhenSpelledApart = surprises.InSpelling(start..index, middle),
            };
        }

        script.Edits = true;
        return sign.Text switch
        {
            "=" => new PlainAssignment(left, right, takesTag: sign.Flags == "c"),
            "|=" => new UpdateAssignment(left, right, takesTag: sign.Flags == "c"),
            _ => new CompoundAssignment(
                left,
                sign.Text == "//=" ? null : new Arithmetic(sign.Text[0], sign.Flags),
                right
            ),
        };
    }

    private Action<YamlNode, string>? NextSetter() =>
        Next.Kind == TokenKind.Name && (tokens[index + 1].Is("=") || tokens[index + 1].Is("|="))
            ? Attributes.FindSetter(Next.Text)
            : null;

    private Operation ParseArithmetic()
    {
        int start = index;
        List<Operation> terms = [ParseTerm()];
        List<int> signs = [];
        while (Next is { Kind: TokenKind.Sign, Text: "+" or "-" or "*" or "/" or "%" or "//" })
        {
            signs.Add(index++);
            Limits.CheckDepth(depth + signs.Count);
            terms.Add(Nested(ParseTerm));
        }

        surprises.InArithmetic(terms, signs, start..index);
        Operation right = terms[^1];
        for (int term = signs.Count - 1; term >= 0; term--)
        {
            Token sign = tokens[signs[term]];
            right =
                sign.Text == "//"
                    ? new Alternative(terms[term], right)
                    : new Calculation(terms[term], new Arithmetic(sign.Text[0], sign.Flags), right);
        }

        return right;
    }

    private T Nested<T>(Func<T> parse)
    {
        Limits.CheckDepth(++depth);
        T parsed = parse();
        depth--;
        return parsed;
    }

    private Token Advance() => tokens[index++];

    private bool Take(string text)
    {
        bool isThere = Next.Is(text);
        index += isThere ? 1 : 0;
        return isThere;
    }

    private void Expect(string text)
    {
        if (!Take(text))
            throw Unexpected($"\"{text}\"");
    }

    private Token Expect(TokenKind kind, string description) =>
        Next.Kind == kind ? Advance() : throw Unexpected(description);

    /// <summary>Parses an expression and the sign or keyword that ends it.</summary>
    private Operation ParseUntil(string end)
    {
        Operation inner = ParseList();
        Expect(end);
        return inner;
    }

    private YamlQueryException Unexpected(string wanted) =>
        script.Error(Next.Position, $"expected {wanted}, but found {Next.Describe()}");
}
