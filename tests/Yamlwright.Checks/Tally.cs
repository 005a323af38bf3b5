namespace Yamlwright.Checks;

/// <summary>Counts checks, and prints the shortest failures of each kind.</summary>
internal sealed class Tally
{
    private const int ShownOfEachKind = 8;

    private readonly List<(string Kind, string Text)> failures = [];

    public int Passed { get; private set; }

    public int Failed => failures.Count;

    public static string Quote(string text) => Json.JsonWriter.Compact(text);

    public void Pass() => Passed++;

    /// <summary>Runs a check that throws when it fails.</summary>
    public void Check(string kind, Func<string> subject, Action check)
    {
        try
        {
            check();
            Passed++;
        }
        catch (Exception error)
        {
            failures.Add(
                (kind, $"=== {kind}: {subject()}\n{(error is CheckFailedException ? error.Message : error)}\n")
            );
        }
    }

    public override string ToString() =>
        string.Concat(
            failures
                .GroupBy(failure => failure.Kind, failure => failure.Text)
                .SelectMany(kind => kind.OrderBy(text => text.Length).Take(ShownOfEachKind))
        ) + $"{Passed} passed, {Failed} failed";
}

internal sealed class CheckFailedException(string message) : Exception(message);
