using System.Text.RegularExpressions;

namespace Yamlwright.Eyaml;

/// <summary>
/// The <c>ENC[PKCS7,...]</c> notation. A value may be one such token, perhaps folded, or text with tokens in it.
/// </summary>
internal static partial class Ciphertext
{
    private const int FoldedWidth = 60;

    [GeneratedRegex(@"ENC\[(?:PKCS7,)?([A-Za-z0-9+/=\s]+)\]")]
    public static partial Regex Token { get; }

    public static bool IsIn(YamlNode node) =>
        node.ValueKind == YamlValueKind.String
        && node.Text.Contains("ENC[", StringComparison.Ordinal)
        && Token.IsMatch(node.Text);

    /// <summary>The value without the white space that folding leaves round a lone token.</summary>
    public static string Trimmed(YamlNode node) => IsLoneToken(node) ? node.Text.Trim() : node.Text;

    public static bool IsLoneToken(YamlNode node) => Token.Match(node.Text).Length == node.Text.AsSpan().Trim().Length;

    public static string Spell(byte[] envelope) => $"ENC[PKCS7,{Convert.ToBase64String(envelope)}]";

    /// <summary>
    /// Lays a token out as a block, with the header and the line width of the block that it replaces, if any.
    /// </summary>
    public static YamlNode AsBlock(string token, YamlNode? old)
    {
        bool wasBlock = old is { Style: YamlStyle.Folded or YamlStyle.Literal } && IsIn(old);
        int width = wasBlock ? old!.Text.Split([' ', '\n']).Max(line => line.Length) : FoldedWidth;
        string header =
            (old?.Style == YamlStyle.Literal ? "|" : ">") + (wasBlock && !old!.Text.EndsWith('\n') ? "-" : "");
        return YamlNode
            .Parse(
                $"{header}\n{string.Concat(token.Chunk(Math.Max(width, 16)).Select(line => $"  {new string(line)}\n"))}"
            )
            .WithoutSlot();
    }
}
