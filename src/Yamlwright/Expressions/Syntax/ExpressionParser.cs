using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// Reads an expression by yq's precedence, loosest first: <c>,</c> · <c>:</c> · <c>and or</c> · <c>|</c> ·
/// <c>ireduce</c> · assignments, <c>as</c> and comparisons · <c>+ - * / % //</c> · terms. Operators of one level group
/// from the right.
/// </summary>
internal sealed partial class ExpressionParser(Script script, Binder binder, List<Token> tokens, int depth)
{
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
        return Next.Kind == TokenKind.End ? whole : throw Unexpected("an operator");
    }

    private Operation ParseList() => ParseList(ParsePair(), ParsePair);

    private Operation ParseList(Operation first, Func<Operation> parseMember)
    {
        List<Operation> members = [first];
        while (Take(","))
            members.Add(parseMember());
        return members.Count == 1 ? first : new Union([.. members]);
    }

    private Operation ParsePair()
    {
        Operation key = ParseLogic();
        return Take(":") ? new LoosePair(new MappingConstructor([(key, ParseLogic())])) : key;
    }

    private Operation ParseLogic() => ContinueLogic(Nested(ParsePipe));

    private Operation ContinueLogic(Operation left) =>
        Next.Is("and") || Next.Is("or") ? new Logic(left, isOr: Advance().Is("or"), Nested(ParseLogic)) : left;

    private Operation ParsePipe()
    {
        List<Operation> stages = [];
        do
        {
            Operation stage = Next.Is("def") ? binder.InScope(ParseDefinitions) : ParseAssignment();
            stages.Add(Next.Is("as") || Next.Is("ref") ? ParseBinding(stage) : stage);
        } while (Take("|"));
        return Pipe.Of(stages);
    }

    private Operation ParseAssignment()
    {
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
        index++;
        Operation right = Nested(ParseAssignment);
        if (sign.Text is "==" or "!=" or ['<' or '>', ..])
            return new Comparison(left, sign.Text, right);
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
        Operation left = ParseTerm();
        if (Next is not { Kind: TokenKind.Sign, Text: "+" or "-" or "*" or "/" or "%" or "//" } sign)
            return left;
        index++;
        Operation right = Nested(ParseArithmetic);
        return sign.Text == "//"
            ? new Alternative(left, right)
            : new Calculation(left, new Arithmetic(sign.Text[0], sign.Flags), right);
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
