namespace Yamlwright.Templates;

internal enum ActionKind : byte
{
    /// <summary>It renders something.</summary>
    Output,

    /// <summary>A comment, or a statement that renders nothing.</summary>
    Silent,

    /// <summary>It sets a variable.</summary>
    Assignment,

    /// <summary>A whole <c>define</c> or <c>macro</c>, from its opening to its end.</summary>
    Definition,
    Open,
    Else,
    End,
}

/// <summary>A piece of a template's own language, with its braces.</summary>
internal sealed class TemplateAction(int start, int end, ActionKind kind, string word)
{
    public int Start => start;

    public int End => end;

    public ActionKind Kind => kind;

    /// <summary>Its first word, such as <c>if</c>; of an assignment, the variable.</summary>
    public string Word => word;

    /// <summary>Whether it eats the white space before it, as <c>{{-</c> does.</summary>
    public bool TrimsBefore { get; init; }

    public bool TrimsAfter { get; init; }

    /// <summary>The action that opened the branch which goes on after this one; null outside all constructs.</summary>
    public TemplateAction? BranchAfter { get; set; }

    /// <summary>Of an action that opens, parts or ends a construct: the one that opens it.</summary>
    public TemplateAction? Opener { get; set; }

    /// <summary>Of an action that opens a branch: the one that ends the branch.</summary>
    public TemplateAction? Closer { get; set; }

    /// <summary>Of an action that opens a construct: the branch that the construct stands in.</summary>
    public TemplateAction? Outer { get; set; }

    /// <summary>Of an action that opens a construct: where the construct ends.</summary>
    public int ConstructEnd { get; set; } = int.MaxValue;

    /// <summary>Whether it is only a part of one scalar's text, and so is all of its construct.</summary>
    public bool IsText { get; set; }

    public bool LiesWithin(int from, int to) =>
        kind < ActionKind.Open
            ? start >= from && end <= to
            : Opener is { } opener && opener.Start >= from && opener.ConstructEnd <= to;
}
