using Yamlwright.Expressions;
using Yamlwright.Files;
using Yamlwright.Text;

namespace Yamlwright.Cli.Running;

/// <summary>yq's <c>--split-exp</c>: each result goes to the file that an expression names.</summary>
internal sealed class ResultFiles(string expression, YamlExpressionOptions options)
{
    private readonly FileNamer namer = new(expression, options);
    private readonly ByteBuffer text = new();
    private string? path;

    public void Start(YamlNode result, YamlFormat format)
    {
        Finish();
        path = namer.Next(result, format is Codecs.YamlCodec ? "yml" : format.Name);

        // The caller may point anywhere, but a name that comes from the data may not.
        bool mayLeave = ((string[])["..", "\"/", "env", "$"]).Any(sign =>
            expression.Replace("$index", "", StringComparison.Ordinal).Contains(sign, StringComparison.Ordinal)
        );
        if (!mayLeave && FileNamer.Leaves(path))
            throw result.Error($"the name \"{path}\" leads outside the current folder");
    }

    public void Write(ReadOnlySpan<byte> part) => text.Append(part);

    public void Finish()
    {
        if (path is null)
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        FileEdit.WriteAll(path, text.Span);
        (path, text.Length) = (null, 0);
    }
}
