namespace Yamlwright.Expressions;

// Control flow, variables and functions.
internal sealed partial class ExpressionParser
{
    private Operation? ParseKeyword(Token keyword) =>
        keyword.Text switch
        {
            "if" => ParseConditional(),
            "try" => new Attempt(ParseTerm(), Take("catch") ? ParseTerm() : null, isKeyword: true),
            "label" when Next.Kind == TokenKind.Variable => ParseLabel(),
            "break" when Next.Kind == TokenKind.Variable => binder.BindLabel(Advance()),
            "reduce" or "foreach" => ParseFold(ParseTerm(), extracts: keyword.Is("foreach")),
            _ => null,
        };

    private Label ParseLabel()
    {
        // The mark keeps eval, which finds variables by name, from taking a label for one.
        var symbol = new Symbol("(" + Advance().Text);
        Expect("|");
        return binder.InScope(() =>
        {
            binder.DeclareLabel(symbol);
            return new Label(symbol, ParseBody([symbol.Name[1..]]));
        });
    }

    private Conditional ParseConditional()
    {
        (Operation condition, Operation then) = (ParseUntil("then"), ParseList());
        if (Take("elif"))
            return new Conditional(condition, then, Nested(ParseConditional));
        Operation otherwise = Take("else") ? ParseList() : new Identity();
        Expect("end");
        return new Conditional(condition, then, otherwise);
    }

    private Fold ParseFold(Operation source, bool extracts)
    {
        Expect("as");
        return ParseFoldBody(source, ParsePattern(new Identity()), extracts);
    }

    private Fold ParseFoldBody(Operation source, List<(Symbol Symbol, Operation Access)> variables, bool extracts)
    {
        Expect("(");
        Operation start = ParseUntil(";");
        return WithVariables(variables, () =>
        {
            Operation update = ParseList();
            Operation? extract =
                !extracts ? null
                : Take(";") ? ParseList()
                : new Identity();
            Expect(")");
            return new Fold(source, new Pattern(variables, copies: false), start, update, extract);
        });
    }

    private Operation ParseBinding(Operation source)
    {
        bool isReference = Advance().Is("ref");
        List<(Symbol Symbol, Operation Access)> variables = ParsePattern(new Identity());
        if (Take("ireduce"))
            return ParseFoldBody(source, variables, extracts: false);
        if (Next.Is("?"))
            return ParseAlternatives(source, variables);
        return new Binding(source, new Pattern(variables, copies: !isReference), ParseBodyOf(variables), isReference);
    }

    private AlternativeBinding ParseAlternatives(Operation source, List<(Symbol Symbol, Operation Access)> first)
    {
        List<List<(Symbol Symbol, Operation Access)>> patterns = [first];
        while (Take("?"))
        {
            Expect("//");
            patterns.Add(ParsePattern(new Identity()));
        }

        // A name is one variable, whichever pattern binds it.
        List<(Symbol Symbol, Operation Access)> all =
        [
            .. patterns.SelectMany(each => each).DistinctBy(each => each.Symbol.Name),
        ];
        Symbol Shared(Symbol symbol) => all.Find(each => each.Symbol.Name == symbol.Name).Symbol;
        return new AlternativeBinding(
            source,
            [.. all.Select(each => each.Symbol)],
            [
                .. patterns.Select(pattern => new Pattern(
                    pattern.ConvertAll(each => (Shared(each.Symbol), each.Access)),
                    copies: true
                )),
            ],
            ParseBodyOf(all)
        );
    }

    private Operation ParseBodyOf(List<(Symbol Symbol, Operation Access)> variables)
    {
        Expect("|");
        string[] fresh =
        [
            .. variables.Select(variable => variable.Symbol.Name).Where(name => !binder.HasVariable(name)),
        ];
        return WithVariables(variables, () => ParseBody(fresh));
    }

    // By yq's precedence the body ends at a comma, "and" or "or". It goes on, as in jq, where a variable would else be
    // out of scope.
    private Operation ParseBody(string[] fresh)
    {
        int start = index;
        Operation body = Nested(ParsePipe);
        if (IsUsedAhead(fresh))
            body = ContinueLogic(body, start);
        return IsUsedAhead(fresh) ? ParseList(body, start, ParsePair) : body;
    }

    private bool IsUsedAhead(string[] names)
    {
        for (
            int ahead = index, open = 0;
            ahead < tokens.Count && open >= 0 && !(open == 0 && tokens[ahead].Is(";"));
            ahead++
        )
        {
            Token token = tokens[ahead];
            if (token.Kind == TokenKind.Variable && names.Contains(token.Text))
                return !tokens[ahead - 1].Is("as");
            open +=
                token.Kind != TokenKind.Sign
                    ? 0
                    : token.Text switch
                    {
                        "(" or "[" or "{" => 1,
                        ")" or "]" or "}" => -1,
                        _ => 0,
                    };
        }

        return false;
    }

    private T WithVariables<T>(List<(Symbol Symbol, Operation Access)> variables, Func<T> parse) =>
        binder.InScope(() =>
        {
            variables.ForEach(variable => binder.DeclareVariable(variable.Symbol));
            return parse();
        });

    private List<(Symbol Symbol, Operation Access)> ParsePattern(Operation access)
    {
        if (!Next.Is("[") && !Next.Is("{"))
            return [(new Symbol(Expect(TokenKind.Variable, "a variable").Text), access)];
        bool isSequence = Advance().Is("[");
        List<(Symbol, Operation)> variables = [];
        for (int item = 0; item == 0 || Take(","); item++)
        {
            Operation step = new Field(isSequence ? item : Next.Text);
            if (!isSequence && Next.Kind != TokenKind.Variable)
                ExpectPatternKey();
            variables.AddRange(Nested(() => ParsePattern(Pipe.Of([access, step]))));
        }

        Expect(isSequence ? "]" : "}");
        return variables;
    }

    private void ExpectPatternKey()
    {
        Expect(Next.Kind == TokenKind.Name ? TokenKind.Name : TokenKind.String, "a key");
        Expect(":");
    }

    private Operation ParseDefinitions()
    {
        while (Take("def"))
        {
            string name = Expect(TokenKind.Name, "the function's name").Text;
            var function = new Function(ParseParameters());
            binder.DeclareFunction(name, function);
            Expect(":");
            function.Body = binder.InScope(() =>
            {
                Array.ForEach(function.Parameters, binder.DeclareParameter);
                return ParseUntil(";");
            });
        }

        return ParseList();
    }

    private Parameter[] ParseParameters()
    {
        if (!Take("("))
            return [];
        List<Parameter> parameters = [];
        do
        {
            Token name = Next.Kind == TokenKind.Variable ? Advance() : Expect(TokenKind.Name, "a parameter");

            // The mark keeps eval, which finds variables by name, from taking a filter for one.
            parameters.Add(
                new Parameter(
                    new Symbol("(" + name.Text),
                    name.Kind == TokenKind.Variable ? new Symbol(name.Text) : null
                )
            );
        } while (Take(";"));
        Expect(")");
        return [.. parameters];
    }
}
