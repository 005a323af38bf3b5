namespace Yamlwright.Linting.Rules;

internal sealed class EmptyLines(Check check) : Rule(check), ILineRule
{
    private static readonly RuleOption Most = new("max", 2, "the most empty lines in a row"),
        MostAtStart = new("max-start", 0, "the most at the start of the file"),
        MostAtEnd = new("max-end", 0, "the most at the end of the file");

    private readonly List<int> run = [];

    public static RuleDefinition Definition { get; } =
        new(
            "empty-lines",
            "Limits how many empty lines follow one another.",
            check => new EmptyLines(check),
            Most,
            MostAtStart,
            MostAtEnd
        )
        {
            IsFixable = true,
            AppliesToTemplates = true,
        };

    public void VisitLine(int start, int end)
    {
        if (start == end && end < Text.Length)
            run.Add(start);
        else if (run.Count > 0)
            EndRun(start);
    }

    private void EndRun(int end)
    {
        int most = (int)Setting(
            end == Text.Length ? MostAtEnd
            : run[0] == 0 ? MostAtStart
            : Most
        );
        if (run.Count > most && Text is not [(byte)'\n'])
        {
            bool isLayout = WantsMends && most >= 0 && !Walk.ScalarAround(run[0]).Exists;
            Report(
                run[^1],
                $"{run.Count} empty {(run.Count == 1 ? "line" : "lines")}, but at most {most} wanted",
                isLayout ? new Mend(run[most], end, "") : null
            );
        }

        run.Clear();
    }
}
