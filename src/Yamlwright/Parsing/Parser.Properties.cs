using Yamlwright.Text;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

// Anchors, tags and aliases.
internal ref partial struct Parser
{
    private readonly record struct Properties(RowTraits Traits, int Start, int End)
    {
        public bool Any => Traits != RowTraits.None;
    }

    /// <summary>Parses the properties on this line, and the blanks after them.</summary>
    private Properties ParseProperties(bool inFlow)
    {
        Properties properties = default;
        while (Current is (byte)'&' or (byte)'!')
        {
            int start = position;
            position = Tags.EndOfProperty(text, start);
            RowTraits traits = text[start] == '&' ? AcceptAnchor(start) : AcceptTag(start);
            if (!IsSeparator(Current) && !(inFlow && Current is (byte)',' or (byte)']' or (byte)'}'))
                throw Error(position, "expected a space after the anchor or tag");
            properties = Combine(properties, new Properties(traits, start, position));
            SkipBlanks();
        }

        return properties;
    }

    private RowTraits AcceptAnchor(int start)
    {
        if (position == start + 1)
            throw Error(start, "expected an anchor's name after '&'", "if this is text, put it in quotes");
        if (
            text[start..position].ContainsAnyInRange((byte)0x7F, (byte)0xFF)
            && !Tags.IsAnchorName(StrayBytes.Decode(text[start..position]))
        )
            throw Error(start, "an anchor's name cannot hold a control character");
        inherited |= RowTraits.Linked;
        return RowTraits.Anchor | RowTraits.Linked;
    }

    private readonly RowTraits AcceptTag(int start)
    {
        string tag = StrayBytes.Decode(text[start..position]);
        if (!Tags.IsWellFormed(tag))
            throw Error(start, $"{tag} is not a valid tag", "if this is text, put it in quotes");
        if (
            options.Strict
            && tag is not [_, '<', ..]
            && Tags.HandleOf(tag) is { Length: > 2 } handle
            && document.TagHandles?.ContainsKey(handle) != true
        )
            throw Error(
                start,
                $"the tag handle {handle} is not declared",
                "a %TAG directive holds only for the document after it"
            );
        return RowTraits.Tag;
    }

    private readonly Properties Combine(in Properties first, in Properties second)
    {
        if ((first.Traits & second.Traits & RowTraits.Properties) != 0)
            throw Error(second.Start, "a node may have only one anchor and one tag");
        return !first.Any ? second
            : !second.Any ? first
            : new Properties(first.Traits | second.Traits, first.Start, second.End);
    }

    private readonly void AttachProperties(ref Row row, in Properties properties)
    {
        if (row.Kind == YamlNodeKind.Alias)
            throw Error(properties.Start, "an alias cannot have an anchor or a tag");
        row.Traits |= properties.Traits;
        row.Head = properties.Start;
    }

    private void ParseAlias(int lead, in Properties properties)
    {
        ref Row row = ref AddRow(YamlNodeKind.Alias, YamlStyle.Any, lead, default, position);
        if (properties.Any)
            AttachProperties(ref row, properties);
        row.End = position = Tags.EndOfProperty(text, position);
        if (row.End == row.Start + 1)
            throw Error(row.Start, "expected an anchor's name after '*'", "if this is text, put it in quotes");
        row.Traits |= RowTraits.Linked;
        inherited |= RowTraits.Linked;
    }
}
