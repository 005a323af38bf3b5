using System.Buffers;
using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Writes a line for each scalar of a collection.</summary>
internal sealed class PropertiesWriter(PropertiesFormat format, ByteBuffer output, WriteSettings settings)
    : IEqualityComparer<Range>
{
    // ASCII that stands for itself anywhere in a key.
    private static readonly SearchValues<byte> SafeInKeys = SearchValues.Create(
        "\"$%&'()*+,-./0123456789;<>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"u8
    );

    private readonly List<Step> steps = [];

    public void Write(Value collection)
    {
        if (collection.Origin.Exists)
            output.Expect(collection.Origin.Content.Length);

        // The names that have been used are known by their places in the output, which takes no strings.
        var names = new HashSet<Range>(this);
        collection.VisitScalars(steps, value => WriteLine(value, names));
    }

    bool IEqualityComparer<Range>.Equals(Range one, Range other) => output.Span[one].SequenceEqual(output.Span[other]);

    int IEqualityComparer<Range>.GetHashCode(Range name) => ByteHash.Of(output.Span[name]);

    private void WriteLine(Value value, HashSet<Range> names)
    {
        Value entry = steps[^1].Key.Exists ? steps[^1].Key : value;
        if (Remarks.Join(Readable(entry).HeadComment, Readable(value).LineComment) is { } comment)
        {
            output.Append(names.Count > 0 ? "\n" : "");
            output.AppendComment(comment, "# ");
        }

        int start = output.Length;
        WriteName();
        if (!names.Add(start..output.Length))
            throw value.Node.CannotHold("a properties file", $"a second value named {Name()}");
        output.Append(format.Separator);
        WriteValue(value.Resolve());
        output.Append('\n');
    }

    // The tree would keep a node that it made.
    private static YamlNode Readable(Value value) => value.MadeNode ?? value.Copy();

    private string Name() => string.Concat(steps.Select(Spell));

    private string Spell(Step step, int depth) =>
        format.UsesBrackets && !step.Key.Exists ? $"[{step.Text}]" : (depth == 0 ? "" : ".") + step.Text;

    private void WriteName()
    {
        int start = output.Length;
        for (int depth = 0; depth < steps.Count; depth++)
        {
            Value key = steps[depth].Key;
            if (key.Exists && key.TryGetBytes(out ReadOnlySpan<byte> bytes) && !bytes.ContainsAnyExcept(SafeInKeys))
            {
                output.Repeat('.', Math.Min(depth, 1));
                output.Append(bytes);
            }
            else
            {
                WriteEscaped(Spell(steps[depth], depth), " :=", output.Length == start ? "#!" : "");
            }
        }
    }

    private void WriteValue(Value value)
    {
        string text = value.Text;
        WriteEscaped(!settings.UnwrapsScalars && text.Contains(' ') ? $"\"{text}\"" : text, "", atStart: " ");
    }

    private void WriteEscaped(string text, string anywhere, string atStart)
    {
        int done = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (letter is > '=' and < '\u007F' and not '\\')
                continue;
            bool isSyntax = letter == '\\' || anywhere.Contains(letter) || (index == 0 && atStart.Contains(letter));
            if (!isSyntax && !(char.IsControl(letter) && letter != '\b') && letter != '\uFEFF')
                continue;
            output.Append(text.AsSpan(done..index));
            output.Append(isSyntax ? $"\\{letter}" : Writing.Quoting.Escape(letter));
            done = index + 1;
        }

        output.Append(text.AsSpan(done));
    }
}
