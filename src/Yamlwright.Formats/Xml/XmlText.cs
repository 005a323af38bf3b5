using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// An XML file made ready for System.Xml. The declaration and each directive are hidden in a processing instruction,
/// so that their text is kept as it is and the reader never sees a DTD: nothing can be expanded or fetched.
/// </summary>
internal sealed partial class XmlText
{
    public const string DeclarationMark = "yamlwright-declaration";
    public const string DirectiveMark = "yamlwright-directive";

    public XmlText(SourceText source)
    {
        Source = source;
        Plain = Cursor.WithLineFeeds(StrayBytes.Decode(source.Span));
        Text = Hide(Plain, source);
    }

    public string Text { get; }

    /// <summary>The text with nothing hidden, in which places count.</summary>
    public string Plain { get; }

    public SourceText Source { get; }

    public Queue<string> Directives { get; } = [];

    /// <summary>
    /// The index of the <c>&gt;</c> that ends the directive whose text starts at <paramref name="index"/>, or -1.
    /// </summary>
    public static int EndOfDirective(string text, int index)
    {
        for (int depth = 0; index >= 0 && index < text.Length; index += index < 0 ? 0 : 1)
        {
            if (text[index] is '"' or '\'')
                index = text.IndexOf(text[index], index + 1);
            else if (text.AsSpan(index).StartsWith("<!--"))
                index = EndOf(text, "-->", index);
            else if (text[index] == '<')
                depth++;
            else if (text[index] == '>' && depth-- == 0)
                return index;
        }

        return -1;
    }

    private static int EndOf(string text, string end, int from) =>
        text.IndexOf(end, from, StringComparison.Ordinal) is >= 0 and int found ? found + end.Length - 1 : -1;

    private string Hide(string text, SourceText source)
    {
        var hidden = new StringBuilder();
        int done = 0;
        if (Declaration().Match(text) is { Success: true } declaration)
            hidden.Append(text, 0, (done = declaration.Length) - 3).Append(DeclarationMark);
        for (
            int index = done == 0 ? 0 : EndOf(text, "?>", done);
            index >= 0 && Markup().Match(text, index) is { Success: true, Index: int start } markup;

        )
        {
            string? closing = markup.Value switch
            {
                "<!--" => "-->",
                "<![CDATA[" => "]]>",
                "<?" => "?>",
                _ => null,
            };
            index = closing is null ? EndOfDirective(text, start + 2) : EndOf(text, closing, start);
            if (closing is not null)
                continue;
            if (index < 0)
                throw new Cursor(text, source).Error("this directive has no closing >", start);
            Directives.Enqueue(text[(start + 2)..index]);
            hidden
                .Append(text, done, start - done)
                .Append($"<?{DirectiveMark}")
                .Append('\n', text.AsSpan(start..index).Count('\n'))
                .Append("?>");
            done = index + 1;
        }

        return done == 0 ? text : string.Concat(hidden.ToString(), text.AsSpan(done));
    }

    [GeneratedRegex(@"<(!--|!\[CDATA\[|!|\?)")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^\s*<\?xml(?=[\s?])")]
    private static partial Regex Declaration();
}
