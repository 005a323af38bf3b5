using System.CommandLine;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

/// <summary>A command that works on chosen documents of each input.</summary>
internal abstract class DocumentCommand(string name, string description, params string[] examples)
    : YamlCommand(name, description, examples)
{
    private readonly Option<int?> document = new("--document", "-d")
    {
        Description = "The document to work on, from 0; negative counts from the end",
        HelpName = "N",
    };
    private readonly Option<bool> all = Flag("--all-documents", "Work on every document");
    private readonly Option<string> where = new("--where")
    {
        Description = "Work on the documents in which this path matches",
        HelpName = "PATH",
    };

    protected virtual Selection DefaultSelection => new(Index: 0);

    protected override bool TakesFormats => true;

    protected Selection Selection
    {
        get
        {
            RefuseTogether(document, all);
            RefuseTogether(document, where);
            return Get(document) is { } index ? new Selection(index)
                : Get(where) is { } path ? new Selection(Where: path)
                : Get(all) ? Selection.All
                : DefaultSelection;
        }
    }

    public override YamlCommand Complete()
    {
        Add(document, all, where);
        return base.Complete();
    }
}
