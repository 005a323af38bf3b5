using System.Text;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;
using Yamlwright.Linting;
using Yamlwright.Text;

namespace Yamlwright.Cli.Linting;

/// <summary>One line a finding: its place, a label for its level, the message and the rule.</summary>
internal sealed class LineFormat(string error, string warning) : FindingFormat
{
    public static LineFormat Parsable => new(": [error] ", ": [warning] ");

    public static LineFormat Text(bool isColoured) =>
        new(
            $": {Colours.Paint("error", Colours.Red, isColoured)}: ",
            $": {Colours.Paint("warning", Colours.Yellow, isColoured)}: "
        );

    public override void Write(string file, List<Finding> findings, ByteBuffer output)
    {
        byte[] name = Encoding.UTF8.GetBytes(OneLine(file) + ":");
        foreach (Finding finding in findings)
        {
            AppendPlace(output, name, finding.Position);
            output.Append(finding.Level == LintLevel.Error ? error : warning);
            output.Append(OneLine(finding.Message));
            output.Append(" ("u8);
            output.Append(finding.Rule);
            output.Append(")\n"u8);
        }
    }
}

/// <summary>yamllint's columns under the name of each file.</summary>
internal sealed class ColumnFormat(bool isColoured) : FindingFormat
{
    private const string Faint = "2",
        Underlined = "4";

    public override void Write(string file, List<Finding> findings, ByteBuffer output)
    {
        output.AppendLine(Colours.Paint(OneLine(file), Underlined, isColoured));
        foreach (Finding finding in findings)
        {
            string place = $"{finding.Position.Line}:{finding.Position.Column}",
                level = NameOf(finding.Level);
            int gap = Math.Max(10 - place.Length, 0);
            output.Append("  "u8);
            output.Append(Colours.Paint(place, Faint, isColoured));
            output.Repeat(' ', gap);
            output.Append(
                Colours.Paint(level, finding.Level == LintLevel.Error ? Colours.Red : Colours.Yellow, isColoured)
            );
            output.Repeat(' ', Math.Max(19 - place.Length - gap - level.Length, 0));
            output.Append(OneLine(finding.Message));
            output.Append("  "u8);
            output.AppendLine(Colours.Paint($"({finding.Rule})", Faint, isColoured));
        }

        output.Append('\n');
    }
}

/// <summary>Workflow commands for GitHub, which yamllint puts in a group for each file.</summary>
internal sealed class AnnotationFormat(bool isGrouped) : FindingFormat
{
    public override void Write(string file, List<Finding> findings, ByteBuffer output)
    {
        string name = FailurePrinter.Escape(!isGrouped && file is ['.', '/', .. var inside] ? inside : file, "%\r\n:,");
        if (isGrouped)
            output.AppendLine($"::group::{OneLine(file)}");
        foreach (Finding finding in findings)
        {
            output.Append(finding.Level == LintLevel.Error ? "::error file="u8 : "::warning file="u8);
            output.Append(name);
            Append(output, ",line="u8, finding.Position.Line);
            Append(output, ",col="u8, finding.Position.Column);
            AppendPlace(output, "::"u8, finding.Position);
            output.AppendLine(
                $" [{finding.Rule}] {OneLine(finding.Message).Replace("%", "%25", StringComparison.Ordinal)}"
            );
        }

        output.Append(isGrouped ? "::endgroup::\n\n"u8 : []);
    }
}
