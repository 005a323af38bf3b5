using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Yamlwright.Eyaml;

/// <summary>Reads the public key that values are encrypted to, as the certificate that PKCS #7 needs.</summary>
internal static class Recipient
{
    public static X509Certificate2 Import(string pem) =>
        pem.Contains("PUBLIC KEY-----", StringComparison.Ordinal)
        && !pem.Contains("BEGIN CERTIFICATE", StringComparison.Ordinal)
            ? Wrap(pem)
            : X509Certificate2.CreateFromPem(pem);

    // For a bare key hiera-eyaml writes, and looks for, an empty issuer and the serial number 0.
    private static X509Certificate2 Wrap(string pem)
    {
        using var key = RSA.Create();
        key.ImportFromPem(pem);
        var nobody = new X500DistinguishedName("");

        // Nothing checks the signature, and the certificate is not part of the encrypted value.
        using var signer = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return new CertificateRequest(nobody, new PublicKey(key), HashAlgorithmName.SHA256).Create(
            nobody,
            X509SignatureGenerator.CreateForECDsa(signer),
            DateTimeOffset.UnixEpoch,
            DateTimeOffset.MaxValue,
            [0]
        );
    }
}
