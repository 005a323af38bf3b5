using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class LuaWriter(LuaFormat format, ByteBuffer output)
{
    private static readonly string[] Keywords =
        "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".Split(
            ' '
        );

    public void Write(YamlNode root)
    {
        Aliases.CheckExpansion(root);
        if (format.WritesGlobals)
        {
            WriteEntries(
                root.IsMapping() ? root : throw root.CannotHold("Lua", $"{root.Describe()} as global variables"),
                depth: 0
            );
            return;
        }

        output.Append(format.Prefix);
        WriteValue(root, depth: 0);
        output.Append(format.Suffix);
    }

    public static bool IsName(YamlNode key) =>
        key.ValueKind == YamlValueKind.String
        && key.Text is [> '9', ..]
        && key.Text.All(LuaStrings.IsNameCharacter)
        && !Keywords.Contains(key.Text);

    /// <summary>A value that starts on a line with this indent.</summary>
    public static string Spell(YamlNode value, string indent)
    {
        var text = new ByteBuffer();
        new LuaWriter(new LuaFormat { UnquotesKeys = true }, text).WriteValue(value, depth: indent.Count('\t'));
        return text.ToString();
    }

    private static string Scalar(YamlNode value) =>
        value.ValueKind switch
        {
            YamlValueKind.Null => "nil",
            YamlValueKind.String => LuaStrings.Quote(value.Text, value.Resolve().Style),
            YamlValueKind.Integer when value.IntegerValue.GetBitLength() > 63 => throw value.CannotHold(
                "Lua",
                "an integer of more than 64 bits",
                "to_string keeps its digits"
            ),
            YamlValueKind.Integer when value.Text is ['0', 'x', ..] => value.Text,
            _ => Canonical.Spelling(value) switch
            {
                ".inf" => "(1/0)",
                "-.inf" => "(-1/0)",
                ".nan" => "(0/0)",
                var spelling => spelling,
            },
        };

    private void WriteValue(YamlNode value, int depth)
    {
        Limits.CheckDepth(depth);
        if (value.Count == 0)
        {
            output.Append(value.IsScalar() ? Scalar(value) : "{}");
            return;
        }

        output.AppendLine("{");
        WriteEntries(value, depth + 1);
        output.Repeat('\t', depth);
        output.Append('}');
    }

    private void WriteEntries(YamlNode table, int depth)
    {
        foreach (YamlNode value in Expressions.Traversal.ChildNodes(table))
        {
            output.AppendComment((value.Key ?? value).HeadComment, new string('\t', depth) + "-- ");
            output.Repeat('\t', depth);
            if (value.Key is { } key)
                WriteKey(key, depth);
            WriteValue(value, depth);
            output.Append(value.Key is null ? ',' : ';');
            output.EndLine(value, " -- ");
        }
    }

    private void WriteKey(YamlNode key, int depth)
    {
        if (key.IsNull)
            throw key.CannotHold("Lua", "null as a key");
        if (IsName(key) && (format.UnquotesKeys || format.WritesGlobals))
        {
            output.Append(key.Text + " = ");
            return;
        }

        output.Append(depth == 0 ? "_ENV[" : "[");
        WriteValue(key.ValueKind == YamlValueKind.String ? key.Text : key, depth);
        output.Append("] = ");
    }
}
