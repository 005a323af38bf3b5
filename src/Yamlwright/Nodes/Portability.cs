using System.Numerics;
using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>Finds the plain values that YAML 1.1 and 1.2 read differently.</summary>
internal static class Portability
{
    /// <summary>The value that YAML 1.1 gives an integer with a leading zero, if it is not the decimal one.</summary>
    public static BigInteger? OldOctal(YamlNode scalar)
    {
        if (scalar.ValueKind != YamlValueKind.Integer || ScalarTypes.OfPlain(scalar.Text, yaml11: true) != YamlValueKind.Integer)
            return null;
        BigInteger old = Numbers.ParseInteger(scalar.Text, yaml11: true);
        return old == Numbers.ParseInteger(scalar.Text, yaml11: false) ? null : old;
    }
}
