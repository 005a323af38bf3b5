using System.Numerics;
using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>Finds the plain values that YAML 1.1 and 1.2 read differently.</summary>
internal static class Portability
{
    /// <summary>One error for each such value or key, unless the document says that it is YAML 1.1.</summary>
    public static IEnumerable<YamlDiagnostic> FindDifferences(ParsedDocument document)
    {
        for (int index = 0; index < document.RowCount && !document.Yaml11; index++)
        {
            Row row = document.Rows[index];
            if (row.Style != YamlStyle.Plain || row.Has(RowTraits.Tag))
                continue;
            (YamlValueKind now, YamlValueKind old) = (
                document.TypeOf(row),
                ScalarTypes.OfPlain(document.Text[row.Start..row.End], yaml11: true)
            );
            if (
                now == old
                && (now != YamlValueKind.Integer || OldOctal(YamlNode.CreatePlain(document.StringOf(row))) is null)
            )
                continue;
            string text = document.StringOf(row);
            yield return document.Source.Diagnose(
                row.Start,
                $"{text} is {Reading(text, now, yaml11: false)} in YAML 1.2, but {Reading(text, old, yaml11: true)} in YAML 1.1",
                "quote it, or spell it so that both agree"
            );
        }
    }

    /// <summary>The value that YAML 1.1 gives an integer with a leading zero, if it is not the decimal one.</summary>
    public static BigInteger? OldOctal(YamlNode scalar)
    {
        if (
            scalar.ValueKind != YamlValueKind.Integer
            || ScalarTypes.OfPlain(scalar.Text, yaml11: true) != YamlValueKind.Integer
        )
            return null;
        BigInteger old = Numbers.ParseInteger(scalar.Text, yaml11: true);
        return old == Numbers.ParseInteger(scalar.Text, yaml11: false) ? null : old;
    }

    private static string Reading(string text, YamlValueKind kind, bool yaml11) =>
        kind switch
        {
            YamlValueKind.Boolean => ScalarTypes.IsTrue(text) ? "true" : "false",
            YamlValueKind.Integer => $"{Numbers.ParseInteger(text, yaml11)}",
            YamlValueKind.Float => Numbers.Spell(Numbers.ParseFloat(text, yaml11)),
            _ => "a string",
        };
}
