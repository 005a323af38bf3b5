using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>One document's rows, with the stretch of source that they describe. Row 0 is the root.</summary>
internal sealed class ParsedDocument(SourceText source, YamlReadOptions options)
{
    // Boxed, so that readers on other threads see the whole answer or none.
    private object? isJson;
    private object? hasHints;

    public SourceText Source => source;

    public YamlReadOptions Options => options;

    public ReadOnlySpan<byte> Text => source.Span;

    /// <summary>May be longer than <see cref="RowCount"/>.</summary>
    public Row[] Rows { get; set; } = [];

    public int RowCount => Rows[0].Extent;

    /// <summary>The documents of a source tile it: each starts where the one before it ends.</summary>
    public int Start { get; init; }

    public int End { get; set; }

    /// <summary>The offset of the closing <c>...</c>, or -1.</summary>
    public int EndMarker { get; set; } = -1;

    /// <summary>Where the content ends: at the closing <c>...</c>, if there is one.</summary>
    public int ContentEnd => EndMarker >= 0 ? EndMarker : End;

    public bool HasStartMarker => Rows[0].Lead >= 0;

    public bool HasDirectives { get; set; }

    /// <summary>
    /// The source holds no document, only comments or nothing; the root is an empty scalar at its end.
    /// </summary>
    public bool IsPlaceholder => !HasStartMarker && Rows[0].IsEmpty && !Rows[0].Has(RowTraits.Properties);

    /// <summary>
    /// Whether another JSON value stands before or after this one with no marker between, as in JSON Lines.
    /// </summary>
    public bool IsRecord { get; set; }

    /// <summary>Set if the text was generated from a file in another format, whose places are known.</summary>
    public IConversion? Conversion { get; set; }

    /// <summary>The format that it was read from, if that was not done by YAML's parser alone.</summary>
    public YamlFormat? Format { get; set; }

    /// <summary>Whether some of its tags are only a reader's notes, which must not show in YAML.</summary>
    public bool HasHints =>
        source.IsGenerated
        && (bool)(hasHints ??= Text.IndexOf(System.Text.Encoding.UTF8.GetBytes(Tags.HintPrefix)) >= 0);

    /// <summary>Set if the source is a template. Its actions are then in the gaps between rows, and in scalars.</summary>
    public Templates.Template? Template { get; init; }

    public bool Yaml11 { get; set; }

    public Dictionary<string, string>? TagHandles { get; set; }

    /// <summary>The rows of keys that repeat an earlier key of their mapping.</summary>
    public List<int>? RepeatedKeys { get; set; }

    /// <summary>Whether the root is a flow collection or a scalar that is also JSON.</summary>
    public bool IsJson => (bool)(isJson ??= !HasStartMarker && Template is null && JsonSyntax.FindFault(this) < 0);

    /// <summary>A scalar's value in UTF-8. It lies in <paramref name="scratch"/> if it had to be decoded.</summary>
    public ReadOnlySpan<byte> ValueOf(scoped in Row row, ByteBuffer scratch)
    {
        if (!row.Has(RowTraits.Encoded))
            return BareValueOf(row);
        scratch.Length = 0;
        if (Template is null || row.IsBlockScalar)
            ScalarDecoder.Decode(Text, row, scratch);
        else
            ScalarDecoder.DecodeRound(Template, row, scratch);
        return scratch.Span;
    }

    /// <summary>The value of a scalar that is not <see cref="RowTraits.Encoded"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> BareValueOf(scoped in Row row) =>
        Text[(row.Start + (row.IsQuoted ? 1 : 0))..(row.End - (row.IsQuoted ? 1 : 0))];

    public string StringOf(in Row row)
    {
        ReadOnlySpan<byte> value = row.Has(RowTraits.Encoded)
            ? ValueOf(row, new ByteBuffer(row.End - row.Start))
            : BareValueOf(row);
        return source.HasStrayBytes ? StrayBytes.Decode(value) : System.Text.Encoding.UTF8.GetString(value);
    }

    public YamlValueKind TypeOf(in Row row)
    {
        if (row.Has(RowTraits.Tag) && ScalarTypes.OfTag(ExpandTag(TagOf(row)!), StringOf(row), Yaml11) is { } tagged)
            return tagged;
        if (row.Style != YamlStyle.Plain)
            return YamlValueKind.String;
        ReadOnlySpan<byte> text = Text[row.Start..row.End];
        return ScalarTypes.OfPlain(text, Yaml11 || (options.MimicsYq && ScalarTypes.HasGroupedDigits(text)));
    }

    public string? AnchorOf(in Row row) =>
        row.Has(RowTraits.Anchor) ? StrayBytes.Decode(Property(row, '&')[1..]) : null;

    /// <summary>The tag as it is written.</summary>
    public string? TagOf(in Row row) => row.Has(RowTraits.Tag) ? StrayBytes.Decode(Property(row, '!')) : null;

    public string AliasNameOf(in Row row) => StrayBytes.Decode(Text[(row.Start + 1)..row.End]);

    /// <summary>The name of an alias, or of the anchor that another row must have.</summary>
    public ReadOnlySpan<byte> LinkNameOf(scoped in Row row) =>
        row.Kind == YamlNodeKind.Alias ? Text[(row.Start + 1)..row.End] : Property(row, '&')[1..];

    public string ExpandTag(string written) => Tags.Expand(written, TagHandles);

    /// <summary>The end of the later of the anchor and the tag; the head when there are none.</summary>
    public int PropertiesEnd(in Row row)
    {
        if (!row.Has(RowTraits.Properties))
            return row.Head;
        int end = Tags.EndOfProperty(Text, row.Head);
        return (row.Traits & RowTraits.Properties) == RowTraits.Properties
            ? Tags.EndOfProperty(Text, NextToken(end))
            : end;
    }

    /// <summary>Where a row starts in the file that was read.</summary>
    public YamlPosition StartOf(int row) =>
        Conversion is { } file ? file.Original.PositionOf(file.StartOf(row)) : source.PositionOf(Rows[row].Head);

    public YamlPosition EndOf(int row) =>
        Conversion is { } file ? file.Original.PositionOf(file.EndOf(row)) : source.PositionOf(Rows[row].End);

    public YamlDiagnostic Diagnose(int row, string message, string? hint) =>
        Conversion is { } file
            ? file.Original.Diagnose(file.StartOf(row), message, hint)
            : source.Diagnose(Rows[row].Head, message, HintOfFormat ?? hint);

    /// <summary>To YAML, the lines of many another format are one long string.</summary>
    public string? HintOfFormat =>
        Rows[0] is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Plain }
        && source is { Name: not null, IsGenerated: false }
            ? FormatGuess.HintFor(Text[Start..End], "yaml")
            : null;

    public YamlDiagnostic DescribeRepeatedKey(int row)
    {
        ref Row key = ref Rows[row];
        string name = key.Kind == YamlNodeKind.Scalar ? StringOf(key) : StrayBytes.Decode(Text[key.Start..key.End]);
        return Diagnose(row, $"duplicate key \"{name}\"", hint: null);
    }

    private ReadOnlySpan<byte> Property(scoped in Row row, char indicator)
    {
        int start = Text[row.Head] == indicator ? row.Head : NextToken(Tags.EndOfProperty(Text, row.Head));
        return Text[start..Tags.EndOfProperty(Text, start)];
    }

    private int NextToken(int offset)
    {
        while (Characters.IsSeparator(Text[offset]) || Text[offset] == '#')
            offset = Text[offset] == '#' ? Text.EndOfLine(offset) : offset + 1;
        return offset;
    }
}
