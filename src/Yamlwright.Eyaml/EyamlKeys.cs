using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Yamlwright.Eyaml;

/// <summary>
/// A hiera-eyaml key pair. Each key is read when it is first needed, so encrypting needs only the public one.
/// </summary>
/// <param name="privateKeyPath">A PEM file, or null for the one that hiera-eyaml would use.</param>
/// <param name="publicKeyPath">A PEM certificate or RSA key, or null for the one that hiera-eyaml would use.</param>
public sealed class EyamlKeys(string? privateKeyPath = null, string? publicKeyPath = null) : IDisposable
{
    private const string Aes256Cbc = "2.16.840.1.101.3.4.1.42";

    private static readonly Lazy<bool> HasCryptography = new(() => Platforms.Platform.Current.HasCryptography);

    private readonly Lazy<RSA> privateKey = new(() => Import("private", privateKeyPath, ImportPrivate));
    private readonly Lazy<X509Certificate2> certificate = new(() => Import("public", publicKeyPath, Recipient.Import));

    /// <summary>Whether a node is a string with an <c>ENC[PKCS7,...]</c> in it.</summary>
    public static bool IsEncrypted(YamlNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return Ciphertext.IsIn(node);
    }

    /// <summary>Encrypts a text to <c>ENC[PKCS7,...]</c> on one line.</summary>
    /// <exception cref="EyamlException">The public key cannot be read.</exception>
    public string Encrypt(string text) => Seal(Encoding.UTF8.GetBytes(text));

    /// <summary>A scalar's text with each encrypted part decrypted.</summary>
    /// <exception cref="EyamlException">The private key cannot be read or does not fit.</exception>
    public string Decrypt(YamlNode node) =>
        !IsEncrypted(node)
            ? node.Text
            : Ciphertext.Token.Replace(Ciphertext.Trimmed(node), token =>
                Open(token, node) is var plain && Utf8.IsValid(plain)
                    ? Encoding.UTF8.GetString(plain)
                    : throw new EyamlException(Diagnose(node, "the decrypted value is not text"))
            );

    /// <summary>
    /// Re-encrypts every value at or below a node under other keys, keeping its layout. Returns how many there were.
    /// </summary>
    /// <exception cref="EyamlException">A key cannot be read or does not fit. Nothing has been changed.</exception>
    public int Rotate(YamlNode root, EyamlKeys newKeys)
    {
        ArgumentNullException.ThrowIfNull(root);
        ArgumentNullException.ThrowIfNull(newKeys);
        var changes = root.DescendantsAndSelf()
            .Where(node => node.Kind == YamlNodeKind.Scalar && IsEncrypted(node))
            .Select(node =>
                (
                    Node: node,
                    Text: Ciphertext.Token.Replace(Ciphertext.Trimmed(node), token => newKeys.Seal(Open(token, node)))
                )
            )
            .ToList();
        foreach ((YamlNode node, string text) in changes)
            node.SetValue(
                node.Style is YamlStyle.Folded or YamlStyle.Literal && Ciphertext.IsLoneToken(node)
                    ? Ciphertext.AsBlock(text, node)
                    : text
            );
        return changes.Count;
    }

    /// <summary>Releases the keys.</summary>
    public void Dispose()
    {
        if (privateKey.IsValueCreated)
            privateKey.Value.Dispose();
        if (certificate.IsValueCreated)
            certificate.Value.Dispose();
    }

    /// <summary>
    /// Makes the node that replaces <paramref name="old"/>: a block if that was one or one is asked for.
    /// </summary>
    internal YamlNode EncryptOver(string text, YamlNode? old, bool asBlock = false) =>
        asBlock || old?.Style is YamlStyle.Folded or YamlStyle.Literal
            ? Ciphertext.AsBlock(Encrypt(text), old)
            : Encrypt(text);

    /// <summary>
    /// A copy of a node with every encrypted value in it decrypted, or the node itself if it has none.
    /// </summary>
    internal YamlNode Reveal(YamlNode node)
    {
        if (!node.DescendantsAndSelf().Any(inner => inner.Kind == YamlNodeKind.Alias || IsEncrypted(inner)))
            return node;
        YamlNode copy = node.Resolve().Copy();
        if (copy.Links().Any(link => link.Kind == YamlNodeKind.Alias && link.Resolve().Root != copy))
            Nodes.Aliases.Explode(copy);
        foreach (
            YamlNode secret in copy.DescendantsAndSelf()
                .Where(inner => inner.Kind == YamlNodeKind.Scalar && IsEncrypted(inner))
        )
            secret.Become(Decrypt(secret));
        return copy;
    }

    /// <summary>Refuses a pair whose private key could not read what its public key writes.</summary>
    internal void CheckPair()
    {
        using RSA? published = certificate.Value.GetRSAPublicKey();
        if (published?.ExportRSAPublicKey().SequenceEqual(privateKey.Value.ExportRSAPublicKey()) != true)
            throw new EyamlException(
                new YamlDiagnostic($"{privateKeyPath} and {publicKeyPath} are not a pair of keys")
            );
    }

    private static void RequireCryptography()
    {
        if (!HasCryptography.Value)
            throw new EyamlException(
                new YamlDiagnostic(
                    "encrypted values need OpenSSL's library, which cannot be loaded",
                    hint: "install libssl, and use a build of yaml that is not static"
                )
            );
    }

    private static T Import<T>(string kind, string? path, Func<string, T> import)
    {
        RequireCryptography();
        try
        {
            return import(KeyFiles.Read(kind, path));
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new EyamlException(
                new YamlDiagnostic($"{path ?? "the configured key"} is not an eyaml {kind} key in PEM form")
            );
        }
    }

    private static RSA ImportPrivate(string pem)
    {
        var key = RSA.Create();
        key.ImportFromPem(pem);
        return key;
    }

    // The source line is left out, as a value with an encrypted part may have a secret beside it.
    private static YamlDiagnostic Diagnose(YamlNode node, string message, string? hint = null) =>
        new(message, node.Resolve().Start, hint);

    private string Seal(byte[] plain)
    {
        RequireCryptography();
        var envelope = new EnvelopedCms(new ContentInfo(plain), new AlgorithmIdentifier(new Oid(Aes256Cbc)));
        lock (certificate)
            envelope.Encrypt(
                new CmsRecipient(
                    SubjectIdentifierType.IssuerAndSerialNumber,
                    certificate.Value,
                    RSAEncryptionPadding.Pkcs1
                )
            );
        return Ciphertext.Spell(envelope.Encode());
    }

    private byte[] Open(Match token, YamlNode node)
    {
        RequireCryptography();
        var envelope = new EnvelopedCms();
        try
        {
            envelope.Decode(Convert.FromBase64String(token.Groups[1].Value));
            lock (privateKey)
                envelope.Decrypt(envelope.RecipientInfos[0], privateKey.Value);
            return envelope.ContentInfo.Content;
        }
        catch (Exception error) when (error is CryptographicException or FormatException or ArgumentException)
        {
            throw new EyamlException(
                Diagnose(
                    node,
                    $"cannot decrypt {node.Path}",
                    "the private key is not the one that it was encrypted for, or the value is damaged"
                )
            );
        }
    }
}
