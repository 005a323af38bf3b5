using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>A variable or a parameter. Two of the same name are still two symbols.</summary>
internal sealed class Symbol(string name)
{
    public string Name => name;
}

/// <summary>
/// The innermost of a chain of bindings. A variable's is a <see cref="Nodes.Value"/>, which may be none; a parameter's
/// is a closure.
/// </summary>
internal sealed record Scope(Symbol Symbol, object? Value, Scope? Outer);

/// <summary>An argument of a function, with the bindings of the place where it was written.</summary>
internal sealed record Closure(Operation Body, Scope? Scope);

/// <summary>All that an operation needs besides its input.</summary>
/// <param name="Run">The evaluation.</param>
/// <param name="Scope">The bindings.</param>
/// <param name="DateLayout">The layout that <c>with_dtf</c> has set, or null for RFC 3339.</param>
/// <param name="IsReadOnly">Whether a missing key gives no result, instead of a null that can be assigned to.</param>
internal readonly record struct Context(
    Run Run,
    Scope? Scope = null,
    string? DateLayout = null,
    bool IsReadOnly = false
)
{
    public Context ReadOnly => this with { IsReadOnly = true };

    public Context Writable => this with { IsReadOnly = false };

    public Context Bind(Symbol symbol, Value value) => Bind(symbol, (object)value);

    public Context Bind(Symbol symbol, YamlNode node) => Bind(symbol, (Value)node);

    public Context Bind(Symbol symbol, object? value) => this with { Scope = new Scope(symbol, value, Scope) };

    public object? Find(Symbol symbol)
    {
        Scope scope = Scope!;
        while (scope.Symbol != symbol)
            scope = scope.Outer!;
        return scope.Value;
    }
}
