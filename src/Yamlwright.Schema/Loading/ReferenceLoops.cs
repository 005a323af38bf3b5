using Yamlwright.Schema.Checking;

namespace Yamlwright.Schema.Loading;

/// <summary>
/// Finds a schema that applies itself to the same value again. A loop that depends on the dynamic scope, or on a file
/// that is read later, is found by the <see cref="Evaluation"/> that runs into it.
/// </summary>
internal sealed class ReferenceLoops
{
    private readonly HashSet<Subschema> cleared = [];

    public static SchemaException Found(Subschema schema) =>
        (schema.Find("$ref") ?? schema.Find("$dynamicRef") ?? schema.Find("$recursiveRef")) is { } reference
            ? SchemaException.Unusable(
                reference,
                $"the reference {reference.Text} leads back to itself without going into the data"
            )
            : SchemaException.Unusable(
                schema.Source,
                $"{schema.Source.Path} leads back to itself without going into the data"
            );

    // It keeps its own stack, as a chain of references can be far longer than a file is deep.
    public void Refuse(Subschema start)
    {
        if (cleared.Contains(start))
            return;
        HashSet<Subschema> open = [start];
        Stack<Visit> path = new([new Visit(start, new(start.InPlace()))]);
        while (path.TryPeek(out Visit? top))
        {
            if (!top.Pending.TryPop(out Subschema? next))
                cleared.Add(path.Pop().Schema);
            else if (cleared.Contains(next))
                continue;
            else if (open.Add(next))
                path.Push(new Visit(next, new(next.InPlace())));
            else
                throw Found(path.First(visit => visit.Schema.Find("$ref") is not null).Schema);
        }
    }

    private sealed record Visit(Subschema Schema, Stack<Subschema> Pending);
}
