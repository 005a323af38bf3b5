using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>What a node is, how it is written and where it comes from.</summary>
internal static class NodeBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Describe("tag type", Attributes.TagOf);
        table.Describe("kind", Attributes.KindOf);
        table.Describe("style", Attributes.StyleOf);
        table.Describe("anchor", node => node.Anchor ?? "");
        table.Describe("alias", node => node.Kind == YamlNodeKind.Alias ? node.AliasName : "");
        table.Describe("head_comment", Comments.HeadOf);
        table.Describe("line_comment", node => node.LineComment ?? "");
        table.Describe("foot_comment", node => node.FootComment ?? "");
        table.Map("line", node => node.Start.Line);
        table.Map("column", node => node.Start.Column);
        table.Map("is_key", node => node.IsKey);
        table.Edit("explode", 1, call => Array.ForEach(call.Values(0), Explode));
        table.Add("document_index di", 0, call =>
            call.Yield(Lineage.SplitOf(call.Input) ?? DocumentOf(call)?.Index ?? 0)
        );
        table.Add("file_index fi", 0, call => call.Yield(DocumentOf(call)?.FileIndex ?? 0));
        table.Add("filename input_filename", 0, call =>
            call.Yield(DocumentOf(call)?.Parsed.Source.Name is { } name ? (name == "<stdin>" ? "-" : name) : "")
        );
        table.Add("split_doc", 0, SplitDocument);
        table.Keep("nulls", node => node.IsNull);
        table.Keep("values", node => !node.IsNull);
        table.Keep("booleans", node => node.ValueKind == YamlValueKind.Boolean);
        table.Keep("numbers", node => node.IsNumber);
        table.Keep("strings", Scalars.IsString);
        table.Keep("arrays", node => node.ValueKind == YamlValueKind.Sequence);
        table.Keep("objects", node => node.ValueKind == YamlValueKind.Mapping);
        table.Keep("iterables", node => node.Resolve().IsCollection);
        table.Keep("scalars", node => !node.Resolve().IsCollection);
    }

    private static YamlDocument? DocumentOf(Call call) => Lineage.DocumentOf(call.Input) ?? call.Context.Run.Document;

    private static void SplitDocument(Call call)
    {
        YamlNode document = Comments.AsDocument(call.Input);
        document.Owner = new Derivation(call.Input) { Split = call.Context.Run.Splits++ };
        call.Yield(document);
    }

    private static void Explode(YamlNode root)
    {
        foreach (
            YamlNode key in root.DescendantsAndSelf(node => !node.IsPlainRows || node.IsMergeKey)
                .Where(node => node is { IsMergeKey: true, IsKey: true })
        )
        {
            if (key.EntryValue.Kind != YamlNodeKind.Scalar && !MergeKeys.IsMerge(key, key.EntryValue))
                throw key.Error("only mappings can be merged with <<");
        }

        Aliases.Explode(root);
    }
}
