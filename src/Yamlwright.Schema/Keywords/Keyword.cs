using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;

namespace Yamlwright.Schema.Keywords;

/// <summary>One rule of a schema. It never changes once compiled, but for what it works out on first use.</summary>
/// <param name="kinds">A bit for each <see cref="YamlValueKind"/> that the rule says anything about.</param>
internal abstract class Keyword(int kinds)
{
    public const int AllKinds = -1;
    public const int Strings = 1 << (int)YamlValueKind.String;
    public const int Numbers = (1 << (int)YamlValueKind.Integer) | (1 << (int)YamlValueKind.Float);
    public const int Mappings = 1 << (int)YamlValueKind.Mapping;
    public const int Sequences = 1 << (int)YamlValueKind.Sequence;

    public bool AppliesTo(YamlValueKind kind) => (kinds & (1 << (int)kind)) != 0;

    /// <summary>The verdict on a value that is no alias. There are marks only if a schema asks what was evaluated.</summary>
    public abstract bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks);

    /// <summary>Tells every failure of a value that does not pass.</summary>
    public abstract void Explain(Account account);
}

/// <summary>A rule that applies no other schema.</summary>
internal abstract class Assertion(int kinds) : Keyword(kinds);
