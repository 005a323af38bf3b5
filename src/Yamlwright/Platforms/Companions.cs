namespace Yamlwright.Platforms;

/// <summary>Names the hidden files that stand beside a file while it is edited.</summary>
internal static class Companions
{
    public static string Staged(string path) => Beside(path, "new");

    public static string Lock(string path) => Beside(path, "lock");

    /// <summary>The file's name, cut down so that there is room to add to it.</summary>
    public static string ShortName(string path)
    {
        string name = Path.GetFileName(path);
        if (name.Length <= 50)
            return name;

        // Where case does not count, every spelling must lead to the same lock.
        long hash = name.Aggregate(0L, (sum, letter) => (sum * 31) + Fold(letter));
        return $"{name[..(char.IsHighSurrogate(name[29]) ? 29 : 30)]}{hash:X16}";
    }

    private static char Fold(char letter) => OperatingSystem.IsLinux() ? letter : char.ToUpperInvariant(letter);

    private static string Beside(string path, string purpose) =>
        Path.Join(Path.GetDirectoryName(path), $".{ShortName(path)}.{purpose}~");
}
