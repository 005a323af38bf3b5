namespace Yamlwright.Expressions;

// Literals, calls and paths.
internal sealed partial class ExpressionParser
{
    private Operation ParseTerm()
    {
        List<Operation> steps = [ParsePrimary()];
        for (int wrapped = 0; ; Text.Limits.CheckDepth(depth + wrapped))
        {
            if (Next.Is(".") && tokens[index + 1].Is("["))
                index++;
            Operation? step = Next is { Kind: TokenKind.Field, Parts: null }
                ? FieldOf(Advance())
                : ParseSimpleSubscript();
            if (step is not null)
                steps.Add(step);
            else if (Next.Is("[") || Next.Is("?") || Next.Kind == TokenKind.Field)
                (steps, wrapped) = ([ParseSuffix(Pipe.Of(steps))], wrapped + 1);
            else
                return Pipe.Of(steps);
        }
    }

    private static Field FieldOf(Token token) =>
        new(token.Text, isOptional: token.Flags == "?") { WhenMisread = SurpriseFinder.InKey(token) };

    /// <summary>Reads <c>[]</c>, <c>[0]</c> or <c>["key"]</c>, which need nothing from the term's input.</summary>
    private Operation? ParseSimpleSubscript()
    {
        if (!Next.Is("["))
            return null;
        Token inside = tokens[index + 1];
        bool isLiteral =
            inside is { Kind: TokenKind.Number or TokenKind.String, Parts: null } && tokens[index + 2].Is("]");
        index +=
            isLiteral ? 3
            : inside.Is("]") ? 2
            : 0;
        return isLiteral ? new Field(inside.Kind == TokenKind.Number ? YamlNode.CreatePlain(inside.Text) : inside.Text)
            : inside.Is("]") ? new Splat()
            : null;
    }

    private Operation ParseSuffix(Operation target)
    {
        if (Take("?"))
            return new Attempt(target, handler: null, isKeyword: false);
        if (!Take("["))
            return new Subscript(target, StringOf(Advance()));
        int start = index;
        Operation? from = Next.Is(":") ? null : ParseList(ParseLogic(), start, ParseLogic);
        Operation suffixed = Take(":")
            ? new Slice(target, from, Next.Is("]") ? null : ParseLogic())
            : new Subscript(target, from!);
        Expect("]");
        return suffixed;
    }

    private Operation ParsePrimary()
    {
        if (Next.Kind == TokenKind.Field)
            return new Identity();
        if (Next.Kind == TokenKind.End || EndsValue(Next))
            throw Unexpected("a value");
        Token token = Advance();
        return (token.Kind, token.Text) switch
        {
            (TokenKind.Number, _) or (TokenKind.Sign, "~") => new Literal(YamlNode.CreatePlain(token.Text)),
            (TokenKind.String, _) => StringOf(token),
            (TokenKind.Variable, "__loc__") => Location(token),
            (TokenKind.Variable, _) => binder.BindVariable(token),
            (TokenKind.Name, _) => Nested(() => ParseKeyword(token) ?? ParseCall(token)),
            (_, ".") => new Identity(),
            (_, ".." or "...") => new Descent(withKeys: token.Text == "..."),
            (_, "(") => ParseUntil(")"),
            (_, "[") => new SequenceConstructor(Take("]") ? null : ParseUntil("]")),
            (_, "{") => ParseMapping(),
            (_, "-") when Next.Kind == TokenKind.Number => new Literal(YamlNode.CreatePlain("-" + Advance().Text)),
            (_, "-") => new Calculation(new Literal(0), new Arithmetic('-'), Nested(ParseTerm)),
            _ => throw script.Error(token.Position, $"expected a value, but found {token.Describe()}"),
        };
    }

    private static bool EndsValue(Token token) =>
        token
            is { Kind: TokenKind.Name, Text: "then" or "elif" or "else" or "end" or "as" or "and" or "or" or "catch" };

    private static bool IsLiteralName(Token token) => token.Text.ToUpperInvariant() is "TRUE" or "FALSE" or "NULL";

    private Operation ParseCall(Token name)
    {
        if (IsLiteralName(name))
            return new Literal(YamlNode.CreatePlain(name.Text));
        if (name.Text[0] == '@' && Next.Kind == TokenKind.String)
            return StringOf(Advance(), binder.BindCall(name, []));
        if (StartsBareArgument(name))
            return binder.BindCall(name, [ParseTerm()]);
        int start = index;
        List<Operation> arguments = [];
        if (Take("(") && !Take(")"))
        {
            do arguments.Add(ParseList());
            while (Take(";"));
            Expect(")");
        }

        surprises.InCall(name, arguments, start..index);
        return binder.BindCall(name, [.. arguments]);
    }

    /// <summary>Whether what follows a name is its one argument, as in <c>del .a</c> and <c>join ","</c>.</summary>
    private bool StartsBareArgument(Token name)
    {
        bool couldBeSuffix =
            Next.Kind == TokenKind.Field || Next.Is("[") || (Next.Is(".") && tokens[index + 1].Is("["));
        bool startsValue = Next.Kind switch
        {
            TokenKind.End => false,
            TokenKind.Sign => Next.Text is "." or ".." or "..." or "[" or "{" or "~",
            TokenKind.Name => !EndsValue(Next) && !Next.Is("ref") && !Next.Is("ireduce") && NextSetter() is null,
            _ => true,
        };

        // In "parent.name" the key is looked up in the result. jq's explode gives numbers, which have no keys.
        return startsValue
            && binder.HasFunction(name, 1)
            && !(couldBeSuffix && binder.HasFunction(name, 0) && !(name.Is("explode") && Next.Kind == TokenKind.Field));
    }

    private Literal Location(Token token) =>
        new(
            Entries.Record(
                ("file", "<top-level>"),
                ("line", 1 + script.Text.AsSpan(0, Math.Min(token.Position, script.Text.Length)).Count('\n'))
            )
        );

    /// <summary>
    /// A string. In <c>@sh "echo \(.name)"</c> each value passes through the <paramref name="encoder"/>.
    /// </summary>
    private Operation StringOf(Token token, Operation? encoder = null)
    {
        Operation Inner(StringPart part) =>
            Pipe.Of([
                new ExpressionParser(
                    script,
                    binder,
                    new Lexer(script, part.Text, part.Position!.Value).Read(),
                    depth + 1
                ).ParseWhole(),
                encoder ?? new Identity(),
            ]);
        return token.Parts is null
            ? new Literal(token.Text)
            : new Interpolation([
                .. token.Parts.Select(part => part.Position is null ? new Literal(part.Text) : Inner(part)),
            ]);
    }

    private MappingConstructor ParseMapping()
    {
        List<(Token? Bare, Operation Key, Operation Value)> entries = [];
        while (!Take("}"))
        {
            entries.Add(ParseEntry());
            if (!Next.Is("}"))
                Expect(",");
        }

        // To jq a bare key is text; to yq it is a call. Only these calls make sense as keys, and {key: .a, value: .b}
        // is jq's.
        bool areCalls = entries.TrueForAll(entry =>
            entry.Bare is null
            || BuiltinTable.Normalise(entry.Bare.Text)
                is "key"
                    or "filename"
                    or "di"
                    or "fi"
                    or "documentindex"
                    or "fileindex"
        );
        return new MappingConstructor([
            .. entries.Select(entry =>
                (areCalls && entry.Bare is { } call ? binder.BindCall(call, []) : entry.Key, entry.Value)
            ),
        ]);
    }

    private (Token? Bare, Operation Key, Operation Value) ParseEntry()
    {
        Token first = Next,
            after = tokens[Math.Min(index + 1, tokens.Count - 1)];
        if (
            first is { Kind: TokenKind.Name or TokenKind.String or TokenKind.Variable, Parts: null }
            && (after.Is(",") || after.Is("}"))
        )
            return (
                null,
                new Literal(Advance().Text),
                first.Kind == TokenKind.Variable ? binder.BindVariable(first) : FieldOf(first)
            );
        bool isBare = first.Kind == TokenKind.Name && after.Is(":") && !IsLiteralName(first);
        Operation key = isBare ? new Literal(Advance().Text) : ParseLogic();
        Expect(":");
        return (isBare ? first : null, key, ParseLogic());
    }
}
