using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>Plain files with actions put into them at random.</summary>
internal static class TemplateTarget
{
    private static readonly Language Helm = new(
        ["{{ .a }}", "{{- include \"x: #\" . | nindent 2 }}", "{{ \"}}\" -}}", "{{/* a\nb */}}", "{{ $x := 1 }}"],
        [
            ["{{- if .a }}", "{{- else }}", "{{- end }}"],
            ["{{ range .b -}}", "{{ end -}}"],
            ["{{ define \"x\" }}", "{{ end }}"],
        ]
    );
    private static readonly Language Jinja = new(
        ["{{ a }}", "{{ {'a': {1: 2}} }}", "{{- '}}' -}}", "{# a\nb #}", "{% set x = 1 %}"],
        [
            ["{% if a %}", "{% else %}", "{% endif %}"],
            ["{%- for a in b -%}", "{%- endfor %}"],
            ["{% macro m() %}", "{% endmacro %}"],
            ["{% raw %}", "{% endraw %}"],
        ]
    );

    public static Target For(YamlTemplate template)
    {
        Language language = template == YamlTemplate.Helm ? Helm : Jinja;
        return new Target(
            template == YamlTemplate.Helm ? "helm" : "jinja",
            random => Generate(language, random),
            [.. Seeds.YamlWords, .. language.Singles, .. language.Constructs.SelectMany(parts => parts)],
            text => Check(text, new YamlReadOptions { Template = template })
        );
    }

    private static string Generate(Language language, Random random)
    {
        string text = DocumentGenerator.Generate(random);
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            string[] parts =
                random.Next(2) == 0 ? random.GetItems(language.Singles, 1) : random.GetItems(language.Constructs, 1)[0];
            bool ownLines = random.Next(4) > 0;
            int offset = 0;
            foreach (string part in parts)
            {
                offset = random.Next(offset, text.Length + 1);
                if (ownLines)
                    offset = offset == 0 ? 0 : text.LastIndexOf('\n', offset - 1) + 1;
                else if (offset < text.Length && char.IsLowSurrogate(text[offset]))
                    offset++;
                string added = ownLines ? part + "\n" : part;
                (text, offset) = (text.Insert(offset, added), offset + added.Length);
            }
        }

        return text;
    }

    private static bool Check(string text, YamlReadOptions options)
    {
        try
        {
            Require(YamlStream.Parse(text, options).ToString() == text, () => "it is not written back as it was");
        }
        catch (YamlException refusal)
        {
            Require(refusal.Position.Line > 0, () => $"the refusal has no place: {refusal.Message}");
            return false;
        }

        for (int seed = 0; seed < 4; seed++)
            Edit(YamlStream.Parse(text, options), options, new Random(text.Length + seed));
        return true;
    }

    private static void Edit(YamlStream stream, YamlReadOptions options, Random random)
    {
        List<YamlNode> nodes = SuiteEdits.Nodes(stream);
        if (nodes.Count == 0)
            return;
        (string name, Action<YamlNode, YamlNode> apply) = Edits.All[random.Next(Edits.All.Count)];
        YamlNode node = nodes[random.Next(nodes.Count)];
        name += $" at {node.Path}";
        SuiteEdits.TryApply(apply, node, nodes[random.Next(nodes.Count)]);
        if (Targets.Unless(stream.ToString) is not { } written)
            return;
        YamlStream? reread = Targets.Unless(() => YamlStream.Parse(written, options));

        // A first document that has only actions left is no longer counted.
        Require(stream.Count - reread?.Count is 0 or 1, () => $"{name}: it cannot read what it wrote:\n{written}");
    }

    private sealed record Language(string[] Singles, string[][] Constructs);
}
