using Yamlwright.Cli.Running;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Commands;

internal sealed class FromJsonCommand() : YamlCommand("from-json", "Convert JSON or JSON Lines to block-style YAML", """echo '{"ports": [80, 443]}' | yaml from-json""")
{
    protected override YamlReadOptions ReadOptions => base.ReadOptions with { JsonOnly = true };

    protected override int Run()
    {
        var options = new FormatOptions { Requotes = true, KeepsBlankLines = false, KeepsLineBreaks = false };
        List<Input> inputs = Inputs();
        return InputRunner.Read(inputs, Streams, new DocumentWalker(Selection.All, (document, report) =>
        {
            if (document.IsPlaceholder)
                return;
            report.Begin(Printed.Document);
            int start = report.Output.Length;
            foreach (YamlNode repeated in document.Root.DescendantsAndSelf(node => !node.IsPlainRows || node.IsShadowed).Where(node => node.IsShadowed).ToList())
                repeated.Detach();
            Formatter.Format(document.Root, options, report.Output);
            if (document.Parsed.Source.HasStrayBytes)
                StrayBytes.Repair(report.Output, start);
        })
        { IsParallel = inputs.Count == 1 });
    }
}
