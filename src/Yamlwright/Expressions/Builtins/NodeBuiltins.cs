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
        table.Describe("anchor", value => value.Anchor ?? "");
        table.Describe("alias", node => node.Kind == YamlNodeKind.Alias ? node.Readable.AliasName : "");
        table.Describe("head_comment", value => Comments.HeadOf(value.Readable));
        table.Describe("line_comment", value => value.Readable.LineComment ?? "");
        table.Describe("foot_comment", value => value.Readable.FootComment ?? "");
        table.Map("line", node => node.Start.Line);
        table.Map("column", node => node.Start.Column);
        table.Read("is_key", 0, call => call.Yield(call.Subject.Node.IsKey));
        table.Edit("explode", 1, call =>
            Array.ForEach(call.Values(0), root => Aliases.Explode(root, refusesFalseMerges: true))
        );
        table.Read("document_index di", 0, call =>
            call.Yield(Lineage.SplitOf(call.Subject) ?? DocumentOf(call)?.Index ?? 0)
        );
        table.Read("file_index fi", 0, call => call.Yield(DocumentOf(call)?.FileIndex ?? 0));
        table.Read("filename input_filename", 0, call =>
            call.Yield(DocumentOf(call)?.Parsed.Source.Name is { } name ? (name == "<stdin>" ? "-" : name) : "")
        );
        table.Read("split_doc", 0, Split);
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

    private static YamlDocument? DocumentOf(Call call) => Lineage.DocumentOf(call.Subject) ?? call.Context.Run.Document;

    private static void Split(Call call)
    {
        YamlNode document = Comments.AsDocument(call.Input);
        document.Owner = new SplitDocument(call.Subject, call.Context.Run.Splits++);
        call.Yield(document);
    }
}
