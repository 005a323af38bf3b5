using System.Globalization;
using System.Text;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Paths;

/// <summary>Prints paths so that they lead back to their nodes.</summary>
internal static class PathText
{
    public static string Index(int index) => string.Create(CultureInfo.InvariantCulture, $"[{index}]");

    public static string Key(string key)
    {
        if (key.Length > 0 && key.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-'))
            return "." + key;
        var quoted = new ByteBuffer();
        Quoting.WriteInline(Encoding.UTF8.GetBytes(key), YamlStyle.DoubleQuoted, quoted);
        return $"[{quoted}]";
    }

    public static string Join(IEnumerable<string> steps) =>
        string.Concat(steps) is var path && path.StartsWith('.') ? path : "." + path;

    /// <summary>The path to where a node is written. A key has its entry's path.</summary>
    public static string Of(YamlNode node)
    {
        var steps = new Stack<string>();
        for (; node.Parent is { } parent; node = parent)
        {
            if (node.IsKey)
                steps.Clear();
            steps.Push(parent.Kind == YamlNodeKind.Sequence ? Index(node.ItemIndex) : Key((node.Key ?? node).KeyText));
        }

        return Join(steps);
    }
}
