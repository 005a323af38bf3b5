using Yamlwright.Expressions;
using Yamlwright.Files;
using Yamlwright.Text;

namespace Yamlwright.Cli.Running;

/// <summary>yq's <c>--split-exp</c>: each result goes to the file that an expression names.</summary>
internal sealed class ResultFiles(string expression, YamlExpressionOptions options, bool mimicsYq)
{
    private readonly FileNamer namer = new(expression, options) { TakesNull = mimicsYq };
    private readonly ByteBuffer text = new();
    private string? path;

    public void Start(YamlNode result, YamlFormat format)
    {
        Finish();
        string? name = namer.Next(result, format is Codecs.YamlCodec ? "yml" : format.Name);

        // The caller may point anywhere, but a name that comes from the data may not.
        bool mayLeave = ((string[])["..", "\"/", "env", "$"]).Any(sign =>
            expression.Replace("$index", "", StringComparison.Ordinal).Contains(sign, StringComparison.Ordinal)
        );
        if (!mayLeave && name is not null && FileNamer.Leaves(name))
            throw result.Error($"the name \"{name}\" leads outside the current folder");
        (path, text.Length) = (name, 0);
    }

    public void Write(ReadOnlySpan<byte> part) => text.Append(part);

    public void Finish()
    {
        if (path is not { } finished)
            return;
        path = null;
        SystemPaths.CreateFolderOf(finished);
        FileEdit.WriteAll(finished, text.Span);
    }
}
