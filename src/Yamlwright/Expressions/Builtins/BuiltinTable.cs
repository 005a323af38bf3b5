using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>What a built-in needs in place of an input that is only a row.</summary>
internal enum Reading
{
    /// <summary>The tree's own node of a collection, as it may give or edit a part of it.</summary>
    Node,

    /// <summary>Any node with the same data, as it only computes from it.</summary>
    StandIn,

    /// <summary>Nothing: it reads <see cref="Call.Subject"/>.</summary>
    Row,
}

/// <summary>A function of the language.</summary>
/// <param name="Run">What it does with one input.</param>
/// <param name="IsEdit">Whether it changes its input and gives it back.</param>
/// <param name="IsConstant">Whether it needs no input, and so gives its value even when there is none.</param>
internal sealed record Builtin(Action<Call> Run, bool IsEdit = false, bool IsConstant = false)
{
    public Func<Value, string>? Text { get; init; }

    public Reading Reads { get; init; }

    /// <inheritdoc cref="Operation.IsFromJq"/>
    public bool IsFromJq { get; init; }

    /// <summary>Whether it runs an expression that is not known before, and so may do anything.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>Whether it takes documents from the host.</summary>
    public bool ReadsInputs { get; init; }

    public bool MayHalt { get; init; }

    public bool TakesStandIn(Value row) =>
        Reads == Reading.StandIn || (Reads == Reading.Node && row.Kind == YamlNodeKind.Scalar);
}

/// <summary>The built-ins, a row each. A row's names are separated by spaces.</summary>
internal sealed class BuiltinTable
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, Builtin> rows = [];

    private BuiltinTable()
    {
        ControlBuiltins.AddTo(this);
        NodeBuiltins.AddTo(this);
        PathBuiltins.AddTo(this);
        CollectionBuiltins.AddTo(this);
        EntryBuiltins.AddTo(this);
        OrderBuiltins.AddTo(this);
        SearchBuiltins.AddTo(this);
        StringBuiltins.AddTo(this);
        RegexBuiltins.AddTo(this);
        NumberBuiltins.AddTo(this);
        DateBuiltins.AddTo(this);
        EnvironmentBuiltins.AddTo(this);
        HostBuiltins.AddTo(this);
        StreamBuiltins.AddTo(this);
    }

    public static BuiltinTable Standard { get; } = new();

    public IEnumerable<string> Names => names;

    /// <summary>
    /// yq spells one name <c>to_entries</c> and <c>toEntries</c>, and jq spells others <c>tostring</c>. jq's <c>IN</c>
    /// is not its <c>in</c>.
    /// </summary>
    public static string Normalise(string name) =>
        name.AsSpan().ContainsAnyInRange('a', 'z')
            ? name.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant()
            : name;

    public Builtin? Find(string name, int arity) => rows.GetValueOrDefault(KeyOf(name, arity));

    public void Add(string aliases, int arity, Action<Call> run) => Add(aliases, arity, new Builtin(run));

    public void Add(string aliases, int arity, Builtin builtin)
    {
        foreach (string name in aliases.Split(' '))
        {
            names.Add(name);
            rows.Add(KeyOf(name, arity), builtin);
        }
    }

    /// <summary>Adds one that reads rows as they are.</summary>
    public void Read(string aliases, int arity, Action<Call> run) =>
        Add(aliases, arity, new Builtin(run) { Reads = Reading.Row });

    /// <summary>Adds one that reads its input and each result of its argument as they are.</summary>
    public void Read(string aliases, Func<Value, Value, Value> compute) => Read(aliases, 1, call =>
        {
            foreach (Value argument in call.Operands(0))
                call.Yield(compute(call.Subject, argument));
        });

    /// <summary>Adds one that changes its input where it stands.</summary>
    public void Edit(string aliases, int arity, Action<Call> change) =>
        Add(
            aliases,
            arity,
            new Builtin(
                call =>
                {
                    change(call);
                    call.Results.Add(Vacancies.Current(call.Input));
                },
                IsEdit: true
            )
        );

    /// <summary>Adds one that computes a value, or none, from its input.</summary>
    public void Map(string aliases, Func<YamlNode, YamlNode?> compute) =>
        Add(aliases, 0, call => call.Yield(compute(call.Input)));

    /// <summary>Adds one that computes a value from its input and each result of its argument.</summary>
    public void Map(string aliases, Func<YamlNode, YamlNode, YamlNode?> compute) => Add(aliases, 1, call =>
        {
            foreach (Value argument in call.Read(0, call.Subject))
                call.Yield(compute(call.Input, argument.Readable));
        });

    /// <summary>Adds one that computes a value from each pair of its two arguments' results.</summary>
    public void Combine(string aliases, Func<YamlNode, YamlNode, YamlNode> compute) =>
        Generate(aliases, 2, call =>
            call.Values(1).SelectMany(second => call.Values(0).Select(first => compute(first, second)))
        );

    /// <summary>Adds one that tells something about its input as a string.</summary>
    public void Describe(string aliases, Func<Value, string> text) =>
        Add(aliases, 0, new Builtin(call => call.Yield(text(call.Subject))) { Text = text, Reads = Reading.Row });

    /// <summary>Adds one of jq's that may give nothing.</summary>
    public void Generate(string aliases, int arity, Func<Call, IEnumerable<YamlNode>> values) =>
        Add(aliases, arity, new Builtin(call => call.YieldAll(values(call))) { IsFromJq = true });

    /// <summary>Adds one that lets through the inputs that pass a test.</summary>
    public void Keep(string aliases, Func<Value, bool> test) =>
        Add(
            aliases,
            0,
            new Builtin(call => call.Yield(test(call.Subject) ? call.Subject : default))
            {
                IsFromJq = true,
                Reads = Reading.Row,
            }
        );

    private static string KeyOf(string name, int arity) => Normalise(name) + (char)('0' + arity);
}
