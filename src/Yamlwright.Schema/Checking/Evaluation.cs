using System.Runtime.CompilerServices;
using Yamlwright.Nodes;
using Yamlwright.Schema.Keywords;
using Yamlwright.Schema.Loading;

namespace Yamlwright.Schema.Checking;

/// <summary>
/// One thread's check of one document, which gives only the verdict. Remembering answers costs more than it saves on
/// usual documents, so it starts only once the work is out of proportion to the document, or suspiciously deep. From
/// then on no schema is applied to a value twice, which keeps the time polynomial and shows up a loop.
/// </summary>
internal sealed class Evaluation(YamlNode root, bool checksFormats)
{
    private const int FreeSteps = 20_000;
    private const int FreeStepsForEachRow = 32;
    private const int FreeDepth = 200;

    private long stepsLeft = FreeSteps + (FreeStepsForEachRow * (long)(root.Slot.Document?.RowCount ?? 0));
    private int depth;
    private Stack<Marks>? spareMarks;
    private DynamicScope? emptyScope;

    // A null answer is one that is being worked out.
    private Dictionary<Question, Answer?>? answers;

    public bool ChecksFormats => checksFormats;

    public DynamicScope? Scope { get; set; }

    public static (YamlNode Holder, int Row) IdentityOf(Value value) =>
        (value.Holder, value.IsRow ? value.Origin.Index : 0);

    public static void CheckStack(Value value)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new YamlLimitException(value.Node.Diagnose("the schema and the data nest too deeply to be checked"));
    }

    /// <summary>Whether a value is valid. If so, what was evaluated of it is added to the marks.</summary>
    public bool Passes(Subschema schema, Value written, Marks? marks = null)
    {
        Value value = written.Resolve();
        CompiledSchema compiled = schema.Compiled;
        stepsLeft--;
        if (compiled.IsLeaf)
            return PassesAll(compiled, value, marks: null);
        if (stepsLeft < 0 || depth > FreeDepth)
            return Recall(schema, value, marks);
        return Apply(schema, value, marks);
    }

    public void EnterScopeOf(Subschema schema)
    {
        if (schema.Compiled.ChangesScope)
            Scope = (Scope ?? (emptyScope ??= new DynamicScope())).Enter(schema);
    }

    private bool Apply(Subschema schema, Value value, Marks? marks)
    {
        if (++depth % 16 == 0)
            CheckStack(value);
        CompiledSchema compiled = schema.Compiled;
        DynamicScope? outer = Scope;
        EnterScopeOf(schema);
        bool passes =
            value.IsCollection && (marks is not null || compiled.NeedsMarks)
                ? PassesAllMarking(compiled, value, marks)
                : PassesAll(compiled, value, marks: null);
        Scope = outer;
        depth--;
        return passes;
    }

    private bool PassesAllMarking(CompiledSchema compiled, Value value, Marks? marks)
    {
        Marks own = (spareMarks ??= []).TryPop(out Marks? spare) ? spare : new Marks();
        bool passes = PassesAll(compiled, value, own);
        if (passes)
            marks?.Add(own);
        own.Clear();
        spareMarks.Push(own);
        return passes;
    }

    private bool PassesAll(CompiledSchema compiled, Value value, Marks? marks)
    {
        YamlValueKind kind = value.ValueKind;
        foreach (Keyword keyword in compiled.Keywords)
        {
            if (keyword.AppliesTo(kind) && !keyword.Passes(value, kind, this, marks))
                return false;
        }

        return true;
    }

    private bool Recall(Subschema schema, Value value, Marks? marks)
    {
        var question = new Question(schema, IdentityOf(value), Scope, marks is not null);
        answers ??= [];
        if (answers.TryGetValue(question, out Answer? answer) && answer is null)
            throw ReferenceLoops.Found(schema);
        if (answer is null)
        {
            answers[question] = null;
            Marks? own = marks is null ? null : new Marks();
            answers[question] = answer = new Answer(Apply(schema, value, own), own);
        }

        marks?.Add(answer.Value.Marks!);
        return answer.Value.Passes;
    }

    private readonly record struct Question(Subschema Schema, (YamlNode, int) Value, DynamicScope? Scope, bool Marks);

    private readonly record struct Answer(bool Passes, Marks? Marks);
}
