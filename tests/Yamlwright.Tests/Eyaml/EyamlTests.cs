using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Yamlwright.Eyaml;

namespace Yamlwright.Tests.Eyaml;

public sealed class EyamlTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly (string Private, string Public) first;
    private readonly (string Private, string Public) second;

    public EyamlTests() => (first, second) = (MakeKeys("first"), MakeKeys("second"));

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("süß\nzwei")]
    public void AValueComesBack(string secret)
    {
        string yaml = Sandbox.Yaml("a: x # note\n", "set", ".a", secret, "--encrypt", "-u", first.Public);
        Assert.Matches(@"^a: ENC\[PKCS7,\S+\] # note\n$", yaml);
        Assert.Equal(secret + "\n", Sandbox.Yaml(yaml, "get", ".a", "--decrypt", "-r", first.Private));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EncryptsToABarePublicKey(bool namesItsAlgorithm)
    {
        using var key = RSA.Create();
        key.ImportFromPem(File.ReadAllText(first.Private));
        string bare = sandbox.Write(
            "bare.pem",
            namesItsAlgorithm ? key.ExportSubjectPublicKeyInfoPem() : key.ExportRSAPublicKeyPem()
        );
        string yaml = Sandbox.Yaml("", "set", ".a", "hush", "--encrypt", "-u", bare);
        Assert.Equal("hush\n", Sandbox.Yaml(yaml, "get", ".a", "--decrypt", "-r", first.Private));
    }

    [Fact]
    public void RotationKeepsLayoutAndPlainText()
    {
        string before = Sandbox.Yaml(
                "a: >\n      x\nb: 1 # plain\n",
                "set",
                ".a",
                "hush",
                "--encrypt",
                "-u",
                first.Public
            ),
            file = sandbox.Write("f.yaml", before);
        Assert.Equal(
            0,
            Sandbox
                .Run(
                    "",
                    "eyaml-rotate-keys",
                    "-i",
                    first.Private,
                    "-c",
                    first.Public,
                    "-r",
                    second.Private,
                    "-u",
                    second.Public,
                    file,
                    file
                )
                .ExitCode
        );
        Assert.Equal(
            before.Split('\n').Select(line => line.Length),
            File.ReadAllText(file).Split('\n').Select(line => line.Length)
        );
        Assert.Equal("hush\n", Sandbox.Run("", "yaml-get", "-p", "a", "-r", second.Private, file).Output);
    }

    [Fact]
    public void OneWrongKeyChangesNoFile()
    {
        using EyamlKeys one = new(null, first.Public),
            other = new(null, second.Public);
        string[] texts = [$"a: {one.Encrypt("hush")}\n", $"a: {other.Encrypt("hush")}\n"],
            files = [sandbox.Write("d/1.yaml", texts[0]), sandbox.Write("d/2.eyaml", texts[1])];
        Outcome outcome = Sandbox.Run(
            "",
            "yaml",
            "rotate-keys",
            "--oldprivatekey",
            first.Private,
            "-u",
            second.Public,
            Path.GetDirectoryName(files[0])!
        );
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("2.eyaml:1:4: cannot decrypt .a", outcome.Errors);
        Assert.Equal(texts, Directory.GetFiles(Path.GetDirectoryName(files[0])!).Order().Select(File.ReadAllText));
    }

    private (string Private, string Public) MakeKeys(string name)
    {
        using var key = RSA.Create(2048);
        using X509Certificate2 certificate = new CertificateRequest(
            "CN=test",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(100));
        return (
            sandbox.Write(name + ".key", key.ExportRSAPrivateKeyPem()),
            sandbox.Write(name + ".pem", certificate.ExportCertificatePem())
        );
    }
}
