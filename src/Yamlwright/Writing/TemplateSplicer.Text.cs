using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Spelling what is new, and putting it into the old text.
internal sealed partial class TemplateSplicer
{
    private byte[] Spell(Entry entry)
    {
        YamlNode holder = entry.Key.Exists ? YamlNode.CreateMapping() : YamlNode.CreateSequence();
        if (entry.Key.Exists)
            holder.AppendChild(entry.Key.Copy());
        holder.AppendChild(entry.Value.Copy());
        var text = new ByteBuffer();
        Splicer.Write(holder, home, text, endLine: true);
        return text.Span.ToArray();
    }

    private static byte[] Indented(ReadOnlySpan<byte> lines, int column)
    {
        var text = new ByteBuffer();
        for (int line = 0; line < lines.Length; line = lines.NextLine(line))
        {
            text.Repeat(' ', lines.EndOfLine(line) > line ? column : 0);
            text.Append(lines[line..lines.NextLine(line)]);
        }

        return text.Span.ToArray();
    }

    private void Replace(int start, int end, ReadOnlySpan<byte> text) => edits.Add((start, end, text.ToArray()));

    private void Apply(int start, int end, ByteBuffer output)
    {
        bool lacksLastBreak = !Text[..end].EndsInBreak();
        foreach (
            (int from, int to, byte[] text) in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start)
        )
        {
            output.Append(Text[start..Math.Max(start, from)]);
            output.Append(
                from == end && output.Length > 0 && !output.Span.EndsInBreak() && text.AsSpan().EndsInBreak()
                    ? home.Source.LineBreak
                    : default
            );
            output.Append(text);
            start = Math.Max(start, to);
        }

        output.Append(Text[start..end]);
        if (lacksLastBreak && output.Span.EndsWith(home.Source.LineBreak))
            output.Length -= home.Source.LineBreak.Length;
    }
}
