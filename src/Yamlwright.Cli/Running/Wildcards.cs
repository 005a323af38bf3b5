using System.IO.Enumeration;
using Yamlwright.Platforms;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Expands <c>*</c>, <c>?</c> and <c>**</c> where the shell does not. It is given only the words that name files, since
/// paths and expressions hold those characters too, and a program cannot tell which words were quoted.
/// </summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static IReadOnlyList<string> ExpandForShell(IReadOnlyList<string> words) =>
        Platform.Current.ShellExpandsWildcards ? words : [.. words.SelectMany(Expand)];

    /// <summary>The paths that match, in order. A word that matches none stays, and is then reported as missing.</summary>
    public static string[] Expand(string word)
    {
        string root = Path.GetPathRoot(word) ?? "";
        if (!HasWildcard(word[root.Length..]))
            return [word];
        IEnumerable<string> found = [word[..root.Length]];
        for (string rest = word[root.Length..]; rest.Length > 0;)
        {
            int end = rest.IndexOfAny(Separators);
            (string name, string separator) = end < 0 ? (rest, "") : (rest[..end], rest[end..(end + 1)]);
            found = found.SelectMany(folder => Step(folder, name, separator));
            rest = rest[(name.Length + separator.Length)..];
        }

        return found.Where(Path.Exists).Distinct().Order(StringComparer.Ordinal).DefaultIfEmpty(word).ToArray();
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Step(string folder, string name, string separator) =>
        !HasWildcard(name) ? [folder + name + separator]
        : name == "**" && separator.Length > 0 ? FoldersFrom(folder, separator)
        : Entries(folder, name).Select(entry => folder + entry.Name + separator);

    // A link to a folder may lead round in a circle.
    private static IEnumerable<string> FoldersFrom(string folder, string separator) =>
        Entries(folder, "*")
            .Where(entry => entry is DirectoryInfo { LinkTarget: null })
            .SelectMany(entry => FoldersFrom(folder + entry.Name + separator, separator))
            .Prepend(folder);

    // As in a shell, only a dot matches the dot that a name starts with. The system's own matching is not used, as it
    // also tries short names, by which *.yml would match a.ymlx.
    private static IEnumerable<FileSystemInfo> Entries(string folder, string pattern) =>
        new DirectoryInfo(folder.Length > 0 ? folder : ".") is { Exists: true } parent
            ? parent
                .EnumerateFileSystemInfos()
                .Where(entry =>
                    (entry.Name[0] != '.' || pattern[0] == '.')
                    && FileSystemName.MatchesSimpleExpression(pattern, entry.Name)
                )
            : [];
}
