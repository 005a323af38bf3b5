namespace Yamlwright.Expressions;

/// <summary>One use of a built-in on one input.</summary>
/// <param name="Context">The bindings and the run.</param>
/// <param name="Input">The node that it is used on.</param>
/// <param name="Arguments">Not yet evaluated, as each built-in has its own way with them.</param>
/// <param name="Results">Where it puts what it gives.</param>
/// <param name="IsAmongDocuments">Whether the input is one of several whole documents of <c>eval-all</c>.</param>
internal readonly record struct Call(
    Context Context,
    YamlNode Input,
    Operation[] Arguments,
    Sink Results,
    bool IsAmongDocuments
)
{
    /// <summary>The items of a sequence, or the values of a mapping.</summary>
    public YamlNode[] Children => Traversal.Children(Scalars.ExpectCollection(Input));

    /// <summary>What an argument gives for a node.</summary>
    public YamlNode[] Apply(int argument, YamlNode node) =>
        Arguments[argument].All(Context.Writable, node).Span.ToArray();

    /// <summary>What an argument gives for the input.</summary>
    public YamlNode[] Values(int argument) => Apply(argument, Input);

    public YamlNode Value(int argument) =>
        Arguments[argument].All(Context.Writable, Input).First ?? YamlNode.CreateNull();

    public string Text(int argument) =>
        Value(argument) is { IsNull: false } value
            ? value.Text
            : throw new YamlException("expected a string, but found null");

    public int Whole(int argument) => Scalars.Whole(Value(argument));

    public bool Holds(int argument, YamlNode node) => Arguments[argument].Holds(Context, node);

    public void Yield(YamlNode? value)
    {
        if (value is not null)
            Results.Add(Lineage.Derive(value, Input));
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
}
