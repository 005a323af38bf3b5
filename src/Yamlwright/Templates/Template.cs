using Yamlwright.Text;

namespace Yamlwright.Templates;

/// <summary>The actions of a text in their order, and how they nest. A branch is named by the action that opens it.</summary>
internal sealed class Template
{
    private readonly List<TemplateAction> actions;

    /// <exception cref="YamlSyntaxException">An action is not closed.</exception>
    public Template(SourceText source, YamlTemplate language)
    {
        (Source, Language) = (source, language);
        TemplateAction? branch = null;
        List<TemplateAction> scanned = new ActionScanner(source, language).ScanAll();
        actions = new(scanned.Count);
        foreach (TemplateAction action in scanned)
        {
            branch = action.BranchAfter = Nest(action, branch);
            actions.Add(action);
            if (
                action is
                {
                    Kind: ActionKind.End,
                    Opener: { Word: "define" or "macro" or "set" or ['l', 'o', 'a', 'd', ..] } opener
                }
            )
                FoldDefinition(opener, action);
        }

        for (; branch is not null; branch = branch.Opener!.Outer)
            Unbalanced.Add(branch.Opener!);
    }

    public SourceText Source { get; }

    public YamlTemplate Language { get; }

    /// <summary>Whether every action is text, even on a line of its own, so that the file may be laid out like any other.</summary>
    public bool HasOnlyValues { get; init; }

    public List<TemplateAction> Actions => actions;

    /// <summary>The actions that lack their other half. They do not stop the reading.</summary>
    public List<TemplateAction> Unbalanced { get; } = [];

    /// <summary>The branches that are not read, as they are not YAML together with the rest.</summary>
    public List<TemplateAction> Unread { get; } = [];

    /// <summary>The index of the first action that ends after an offset.</summary>
    public int IndexAfter(int offset)
    {
        (int low, int high) = (0, actions.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = actions[middle].End > offset ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public IEnumerable<TemplateAction> Between(int start, int end)
    {
        for (int index = IndexAfter(start); index < actions.Count && actions[index].Start < end; index++)
            yield return actions[index];
    }

    /// <summary>The action that starts before an offset and ends after it.</summary>
    public TemplateAction? Around(int offset) => Between(offset, offset).FirstOrDefault();

    public TemplateAction? Before(int offset) => IndexAfter(offset) is > 0 and int index ? actions[index - 1] : null;

    /// <summary>The innermost branch that holds an offset; null outside all constructs.</summary>
    public TemplateAction? BranchAt(int offset) => Before(offset)?.BranchAfter;

    /// <summary>The first action in a span that is more than a part of a scalar's text.</summary>
    public TemplateAction? FindStructure(int start, int end) =>
        Between(start, end).FirstOrDefault(action => !action.IsText);

    /// <summary>
    /// The column at which what an action renders starts, by its <c>nindent</c> or <c>indent</c>, else by its own place.
    /// What goes on with the line above has none, and counts as deeper than any.
    /// </summary>
    public int ColumnOf(TemplateAction output)
    {
        ReadOnlySpan<byte> text = Source.Span[output.Start..output.End];
        int own = Source.Span.ColumnOf(output.Start),
            word = text.LastIndexOf("indent"u8);
        ReadOnlySpan<byte> rest = word < 0 ? default : text[(word + 6)..].TrimStart(" ("u8);
        if (Language == YamlTemplate.Helm && System.Buffers.Text.Utf8Parser.TryParse(rest, out int width, out _))
            return text[word - 1] == 'n' || output.TrimsBefore ? width : own + width;
        return output.TrimsBefore && word < 0 ? int.MaxValue : own;
    }

    private TemplateAction? Nest(TemplateAction action, TemplateAction? branch)
    {
        if (action.Kind == ActionKind.Open)
            (action.Opener, action.Outer) = (action, branch);
        if (action.Kind <= ActionKind.Open)
            return action.Opener ?? branch;
        if (
            branch is null
            || (action.Word is ['e', 'n', 'd', _, ..] and not "endload" && action.Word[3..] != branch.Opener!.Word)
        )
            Unbalanced.Add(action);
        if (branch is null)
            return null;
        (branch.Closer, action.Opener) = (action, branch.Opener);
        if (action.Kind == ActionKind.Else)
            return action;
        action.Opener!.ConstructEnd = action.End;
        return action.Opener.Outer;
    }

    private void FoldDefinition(TemplateAction opener, TemplateAction end)
    {
        int first = actions.LastIndexOf(opener);
        actions.RemoveRange(first, actions.Count - first);
        actions.Add(
            new TemplateAction(opener.Start, end.End, ActionKind.Definition, opener.Word)
            {
                TrimsBefore = opener.TrimsBefore,
                TrimsAfter = end.TrimsAfter,
                BranchAfter = end.BranchAfter,
            }
        );
    }
}
