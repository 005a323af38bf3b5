using Yamlwright.Files;

namespace Yamlwright.Eyaml;

/// <summary>
/// Finds a key where hiera-eyaml does: by its configuration files, the later winning, else in <c>./keys</c>.
/// </summary>
internal static class KeyFiles
{
    /// <summary>Reads the PEM text of the "private" or the "public" key.</summary>
    public static string Read(string kind, string? path)
    {
        if (
            path is null
            && Configured($"pkcs7_{kind}_key_env_var") is { } variable
            && Environment.GetEnvironmentVariable(variable) is { } pem
        )
            return pem;
        path ??= Configured($"pkcs7_{kind}_key") ?? Path.Join(".", "keys", $"{kind}_key.pkcs7.pem");
        try
        {
            return File.ReadAllText(SystemPaths.Resolve(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new EyamlException(
                new YamlDiagnostic(
                    $"cannot read the {kind} key {path}",
                    hint: $"name it with --{kind}key, or in ~/.eyaml/config.yaml"
                )
            );
        }
    }

    private static string? Configured(string option)
    {
        string?[] files =
        [
            Environment.GetEnvironmentVariable("EYAML_CONFIG"),
            Path.Join(".eyaml", "config.yaml"),
            Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".eyaml", "config.yaml"),
            "/etc/eyaml/config.yaml",
        ];
        return files
            .Where(SystemPaths.IsFile)
            .Select(file => YamlDocument.Load(file!).Root.Find(option)?.Text)
            .FirstOrDefault(value => value is not null);
    }
}
