using Yamlwright.Layout;

namespace Yamlwright.Writing;

/// <summary>The layout that <see cref="Formatter"/> gives.</summary>
internal sealed record FormatOptions
{
    public int Indent { get; init; } = Indentation.DefaultWidth;

    /// <summary>If not, a dash and its space are a part of the indent, as in yq's compact style.</summary>
    public bool IndentsSequences { get; init; } = true;

    /// <summary>Puts dashes at the column of their key, whatever the indent.</summary>
    public bool HasFlushDashes { get; init; }

    /// <summary>Keeps the spaces before a comment that ends a line, or its column if a neighbour shares that.</summary>
    public bool KeepsCommentColumns { get; init; }

    /// <summary>Moves the later lines of a kept flow collection as far as its first, instead of to one column.</summary>
    public bool KeepsFlowLines { get; init; }

    /// <summary>Leaves flow collections as they are instead of making blocks of them.</summary>
    public bool KeepsFlow { get; init; }

    /// <summary>Gives each quoted string the least quoting that is safe.</summary>
    public bool Requotes { get; init; }

    /// <summary>In requoting, uses single quotes where yq does.</summary>
    public bool QuotesAsYq { get; init; }

    /// <summary>In requoting, leaves the quotes on y and n, which some readers of YAML 1.1 take for booleans.</summary>
    public bool KeepsQuotedLetters { get; init; }

    /// <summary>Gives a number with an exponent the point and the sign without which YAML 1.1 sees a string.</summary>
    public bool CompletesExponents { get; init; }

    public bool KeepsBlankLines { get; init; } = true;

    /// <summary>Ends lines as the source does, instead of with a line feed.</summary>
    public bool KeepsLineBreaks { get; init; } = true;

    public bool SortsKeys { get; init; }

    /// <summary>Leaves a <c>.json</c> file in its own layout, as its readers would not take block style.</summary>
    public bool SparesJsonFiles { get; init; }
}
