namespace Yamlwright.Linting.Rules;

internal sealed class NewLines(Check check) : Rule(check), ILineRule
{
    private static readonly RuleOption Kind = new("type", "unix", "LF, CRLF, or that of the system", "dos", "platform");

    public static RuleDefinition Definition { get; } =
        new("new-lines", "Wants one kind of line break. The first line decides.", check => new NewLines(check), Kind)
        {
            IsFixable = true,
            AppliesToTemplates = true,
        };

    public void VisitLine(int start, int end)
    {
        if (start > 0 || end == Text.Length)
            return;
        bool wantsPair = Setting(Kind) is "dos" || (Setting(Kind) is "platform" && Environment.NewLine == "\r\n");
        if (wantsPair != (Text[end] == '\r'))
            Report(
                end,
                $"lines should end in {(wantsPair ? "CRLF" : "LF")}",
                WantsMends ? new Mend(0, 0, "") { LineBreak = wantsPair ? "\r\n" : "\n" } : null
            );
    }
}
