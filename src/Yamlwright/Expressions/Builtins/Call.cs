using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>One use of a built-in on one input.</summary>
/// <param name="Context">The bindings and the run.</param>
/// <param name="Subject">The value that it is used on.</param>
/// <param name="Arguments">Not yet evaluated, as each built-in has its own way with them.</param>
/// <param name="Results">Where it puts what it gives.</param>
internal readonly record struct Call(Context Context, Value Subject, Operation[] Arguments, Sink Results)
{
    /// <summary>The node of the subject, which is made if there is none yet.</summary>
    public YamlNode Input => StandIn ?? Subject.Node;

    /// <summary>What is read in place of a row by a built-in that gives no part of its input. No tree keeps it.</summary>
    public YamlNode? StandIn { get; init; }

    /// <summary>Whether the input is one of several whole documents of <c>eval-all</c>.</summary>
    public bool IsAmongDocuments { get; init; }

    /// <summary>Whether an argument may edit, so that no row can be held while it is evaluated.</summary>
    public bool MayEdit { get; init; }

    /// <summary>The items of a sequence, or the values of a mapping.</summary>
    public Value[] Children => Held(Traversal.Children(Scalars.ExpectCollection(Subject)));

    /// <summary>Makes values safe to hold while the arguments are evaluated.</summary>
    public Value[] Held(Value[] values) => MayEdit ? Array.ConvertAll(values, value => (Value)value.Node) : values;

    /// <summary>What an argument gives for a value.</summary>
    public Results Read(int argument, Value value) => Arguments[argument].All(Context.Writable, MayEdit, Real(value));

    /// <summary>The nodes that an argument gives for a value.</summary>
    public YamlNode[] Apply(int argument, Value value) => Read(argument, value).ToNodes();

    /// <summary>The nodes that an argument gives for the input.</summary>
    public YamlNode[] Values(int argument) => Apply(argument, Subject);

    /// <summary>An argument's first result, to be read and not edited.</summary>
    public YamlNode Value(int argument) =>
        Operands(argument) is [var first, ..] ? first.Readable : YamlNode.CreateNull();

    /// <summary>What an argument gives for the input, to be read and not edited or given.</summary>
    public ReadOnlySpan<Value> Operands(int argument) => Arguments[argument].Constant ?? Read(argument, Subject).Span;

    public string Text(int argument) =>
        Value(argument) is { IsNull: false } value
            ? value.Text
            : throw new YamlException("expected a string, but found null");

    public int Whole(int argument) => Scalars.Whole(Value(argument));

    public bool Holds(int argument, Value value) => Arguments[argument].Holds(Context, Real(value));

    public void Yield(YamlNode? node) => Yield((Value)node);

    public void Yield(Value value)
    {
        if (value.MadeNode is { IsLoose: true } computed)
            Lineage.Derive(computed, Subject);
        if (value.Exists)
            Results.Add(Real(value));
    }

    public void YieldAll(IEnumerable<YamlNode> values)
    {
        foreach (YamlNode value in values)
        {
            Yield(value);
            Context.Run.Step(Results.Count);
            if (Results.IsFull)
                return;
        }
    }

    /// <summary>
    /// Gives a collection that was rebuilt child by child. Under <c>eval-all</c> yq prints no <c>---</c> between such.
    /// </summary>
    public void YieldRebuilt(YamlNode value) => Yield(IsAmongDocuments ? Lineage.Unplaced(value) : value);

    private Value Real(Value value) => StandIn is not null && value.MadeNode == StandIn ? Subject : value;
}
