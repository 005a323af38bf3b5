using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// Knows which names are in scope as the parser moves along, so that an unknown one is refused before anything runs.
/// </summary>
internal sealed class Binder(Script script)
{
    /// <summary>Innermost last. A variable's name starts with its dollar sign.</summary>
    private readonly List<(string Name, int Arity, Func<Operation[], Operation> Use)> names = [];

    /// <summary>Runs a parse, after which the names that it declared are out of scope again.</summary>
    public T InScope<T>(Func<T> parse)
    {
        int count = names.Count;
        T result = parse();
        names.RemoveRange(count, names.Count - count);
        return result;
    }

    public void DeclareVariable(Symbol symbol) => names.Add(("$" + symbol.Name, 0, _ => new Variable(symbol)));

    public void DeclareFunction(string name, Function function) =>
        names.Add((name, function.Parameters.Length, arguments => new FunctionCall(function, arguments, script)));

    public void DeclareParameter(Parameter parameter)
    {
        names.Add((parameter.Filter.Name[1..], 0, _ => new ParameterCall(parameter.Filter, script)));
        if (parameter.Variable is { } variable)
            DeclareVariable(variable);
    }

    // The space keeps a label apart from a variable of the same name.
    public void DeclareLabel(Symbol symbol) => names.Add(("$ " + symbol.Name[1..], 0, _ => new Break(symbol)));

    public Operation BindLabel(Token token)
    {
        script.MayStopEarly = true;
        return Find("$ " + token.Text, [], token.Position)
            ?? throw script.Error(token.Position, $"there is no label ${token.Text} round this break");
    }

    public bool HasFunction(Token token, int arity) =>
        names.Exists(entry => entry.Name == token.Text && entry.Arity == arity)
        || FindBuiltin(token.Text, arity) is not null;

    public bool HasVariable(string name) => names.Exists(entry => entry.Name == "$" + name);

    public Operation BindVariable(Token token) =>
        Find("$" + token.Text, [], token.Position)
        ?? throw Unknown(
            token.Position,
            "variable",
            "$" + token.Text,
            names.Select(entry => entry.Name).Where(name => name is ['$', not ' ', ..])
        );

    public Operation BindCall(Token token, Operation[] arguments)
    {
        // yq lets a comma stand for the semicolon, as in sub("a", "b").
        if (
            (
                Find(token.Text, arguments, token.Position)
                ?? (arguments is [Union list] ? Find(token.Text, list.Members, token.Position) : null)
            ) is
            { } call
        )
            return call;
        int[] arities =
        [
            .. Enumerable
                .Range(0, 10)
                .Where(count => Find(token.Text, new Operation[count], token.Position) is not null),
        ];
        if (arities.Length > 0)
            throw script.Error(
                token.Position,
                $"{token.Text} takes {string.Join(" or ", arities)} arguments, not {arguments.Length}",
                "a semicolon separates arguments"
            );
        IEnumerable<string> known = names
            .Select(entry => entry.Name)
            .Concat(BuiltinTable.Standard.Names)
            .Concat(FormatBuiltins.Names(script.Options));
        throw Unknown(token.Position, "function", token.Text, known.Where(name => name[0] != '$'));
    }

    private Operation? Find(string name, Operation[] arguments, int position)
    {
        if (names.FindLast(entry => entry.Name == name && entry.Arity == arguments.Length).Use is { } use)
            return use(arguments);
        if (FindBuiltin(name, arguments.Length) is not { } builtin)
            return null;
        script.Edits |= builtin.IsEdit;
        script.IsOpenEnded |= builtin.IsOpenEnded;
        script.ReadsInputs |= builtin.ReadsInputs;
        script.MayStopEarly |= builtin.MayHalt;
        return new BuiltinCall(builtin, arguments, script, position) { Name = name };
    }

    private Builtin? FindBuiltin(string name, int arity) =>
        BuiltinTable.Standard.Find(name, arity) ?? FormatBuiltins.Find(name, arity, script.Options);

    private YamlQueryException Unknown(int position, string kind, string name, IEnumerable<string> known) =>
        script.Error(
            position,
            $"there is no {kind} {name}"
                + (Spelling.Nearest(name, known) is { } nearest ? $"; the nearest is {nearest}" : ""),
            kind == "function" ? $"a key is written .{name}, and a string \"{name}\"" : null
        );
}
