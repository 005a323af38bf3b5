using Yamlwright.Platforms;

namespace Yamlwright.Files;

/// <summary>
/// Reads a path as the kernel does. .NET cancels <c>NAME/..</c> as text, which leads to another file when NAME is a
/// link, so a path from the user passes through here before any of .NET's calls sees it.
/// </summary>
internal static class SystemPaths
{
    private const int MostLinks = 40;

    /// <summary>A path to the same place that has no <c>..</c> in it.</summary>
    /// <exception cref="DirectoryNotFoundException">A folder before a <c>..</c> does not exist.</exception>
    public static string Resolve(string path) =>
        TryResolve(path) ?? throw new DirectoryNotFoundException($"a folder in {path} does not exist");

    public static bool Exists(string? path) => Path.Exists(TryResolve(path ?? ""));

    public static bool IsFile(string? path) => File.Exists(TryResolve(path ?? ""));

    public static bool IsFolder(string? path) => Directory.Exists(TryResolve(path ?? ""));

    /// <summary>The full path of the file that all links lead to. The file itself need not exist.</summary>
    public static string FollowLinks(string path)
    {
        for (int count = 0; count <= MostLinks; count++)
        {
            var file = new FileInfo(Resolve(path));
            if (file.LinkTarget is not { } target)
                return file.FullName;
            path = Path.Combine(file.DirectoryName!, target);
        }

        throw new IOException("too many levels of symbolic links");
    }

    public static void CreateFolderOf(string file) =>
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(Resolve(file)))!);

    private static string? TryResolve(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return path.Contains("..", StringComparison.Ordinal) ? Platform.Current.ResolveParents(path) : path;
    }
}
