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
    private readonly ByteBuffer name = new();
    private bool hasLines;

    public void Write(Value collection)
    {
        if (collection.Origin.Exists)
            output.Expect(collection.Origin.Content.Length);
        WriteChildren(collection.Resolve(), used: null);
    }

    bool IEqualityComparer<Range>.Equals(Range one, Range other) => output.Span[one].SequenceEqual(output.Span[other]);

    int IEqualityComparer<Range>.GetHashCode(Range place) => ByteHash.Of(output.Span[place]);

    /// <summary>Whether two scalars below a mapping could get one name, as <c>a.b</c> and <c>a: {b}</c> do.</summary>
    private static bool MayClash(Value mapping)
    {
        foreach ((Value key, _) in mapping.Entries)
        {
            bool isSimple = key.TryGetBytes(out ReadOnlySpan<byte> bytes) && !bytes.ContainsAny((byte)'.', (byte)'[');
            if (!isSimple || key.ValueKind != YamlValueKind.String || key.IsMergeKey || mapping.IsChanged)
                return true;
        }

        return false;
    }

    // The names that are used are kept only where they may clash, and as their places in the output.
    private void WriteChildren(Value collection, HashSet<Range>? used)
    {
        Limits.CheckDepth(steps.Count + 1);
        used ??= MayClash(collection) ? new HashSet<Range>(this) : null;
        (int index, int prefix) = (0, name.Length);
        for (Value.Walk children = collection.EffectiveChildren; children.MoveNext(); index++)
        {
            Enter(Step.Take(collection, ref children, index));
            if (children.Current.Resolve() is { IsCollection: true } inner)
                WriteChildren(inner, used);
            else
                WriteLine(children.Current, used);
            steps.RemoveAt(steps.Count - 1);
            name.Length = prefix;
        }
    }

    private void Enter(Step step)
    {
        if (step.Key.Exists && step.Key.TryGetBytes(out ReadOnlySpan<byte> key) && !key.ContainsAnyExcept(SafeInKeys))
        {
            name.Repeat('.', Math.Min(steps.Count, 1));
            name.Append(key);
        }
        else
        {
            Escape(Spell(step, steps.Count), " :=", name.Length == 0 ? "#!" : "", name);
        }

        steps.Add(step);
    }

    private string Spell(Step step, int depth) =>
        format.UsesBrackets && !step.Key.Exists ? $"[{step.Text}]" : (depth == 0 ? "" : ".") + step.Text;

    private void WriteLine(Value value, HashSet<Range>? used)
    {
        Value entry = steps[^1].Key.Exists ? steps[^1].Key : value;
        if (Remarks.Join(entry.Readable.HeadComment, value.Readable.LineComment) is { } comment)
        {
            output.Append(hasLines ? "\n" : "");
            output.AppendComment(comment, "# ");
        }

        output.Append(name.Span);
        if (used?.Add((output.Length - name.Length)..output.Length) == false)
            throw value.Node.CannotHold(
                "a properties file",
                $"a second value named {string.Concat(steps.Select(Spell))}"
            );
        output.Append(format.Separator);
        WriteValue(value.Resolve());
        output.Append('\n');
        hasLines = true;
    }

    private void WriteValue(Value value)
    {
        string text = value.Text;
        Escape(!settings.UnwrapsScalars && text.Contains(' ') ? $"\"{text}\"" : text, "", atStart: " ", output);
    }

    private static void Escape(string text, string anywhere, string atStart, ByteBuffer output)
    {
        int done = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (char.IsAsciiLetterOrDigit(letter))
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
