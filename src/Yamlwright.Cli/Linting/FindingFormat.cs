using System.Globalization;
using Yamlwright.Linting;
using Yamlwright.Text;

namespace Yamlwright.Cli.Linting;

/// <summary>A way to list findings. They go straight into bytes, as one run may have millions.</summary>
internal abstract class FindingFormat
{
    /// <summary>What stands before all findings and after them, if they are the items of a JSON array.</summary>
    public virtual (string Opening, string Closing)? Frame => null;

    /// <summary>Writes the findings of one file, which has some.</summary>
    public abstract void Write(string file, List<Finding> findings, ByteBuffer output);

    protected static string NameOf(LintLevel level) => level == LintLevel.Error ? "error" : "warning";

    protected static void Append(ByteBuffer output, ReadOnlySpan<byte> before, int number)
    {
        output.Append(before);
        number.TryFormat(output.Reserve(11), out int length, provider: CultureInfo.InvariantCulture);
        output.Length += length;
    }

    protected static void AppendPlace(ByteBuffer output, ReadOnlySpan<byte> before, YamlPosition place)
    {
        Append(output, before, place.Line);
        Append(output, ":"u8, place.Column);
    }

    /// <summary>A message may quote a key, whose line breaks and escapes must not reach a terminal or a log.</summary>
    protected static string OneLine(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
            ? string.Concat(text.Select(letter => char.IsControl(letter) ? $"\\x{(int)letter:x2}" : $"{letter}"))
            : text;
}
