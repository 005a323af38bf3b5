namespace Yamlwright.Linting.Configuration;

/// <summary>
/// Lines as in <c>.gitignore</c>. As in yamllint, and unlike in git, a file can be taken back from an ignored folder.
/// </summary>
internal sealed class IgnorePatterns(IEnumerable<string> lines)
{
    private const string AnyFolders = "**";

    private readonly Pattern[] patterns = [.. lines.Select(Read).OfType<Pattern>()];

    public bool Match(string path)
    {
        string[] names = Array.FindAll(path.Split('/', Path.DirectorySeparatorChar), name => name is not ("" or "."));
        bool isMatch = false,
            isByOwnName = false;
        foreach (Pattern pattern in patterns)
        {
            bool[] reached = Reach(pattern.Parts, names);
            bool hasFile = reached[^1] && !pattern.IsForFolders,
                hasFolder = reached.AsSpan(1, Math.Max(0, names.Length - 1)).Contains(true);

            // What a pattern says of the file itself outweighs what a later one says of its folders.
            if (hasFile || (hasFolder && !isByOwnName))
                (isMatch, isByOwnName) = (!pattern.IsNegated, hasFile);
        }

        return isMatch;
    }

    private static Pattern? Read(string line)
    {
        string text = line.TrimEnd(' ', '\r', '\n');
        if (text.EndsWith('\\') && line.AsSpan(text.Length).StartsWith(' '))
            text += ' ';
        bool isNegated = text.StartsWith('!');
        if (text.StartsWith('#'))
            return null;
        text = isNegated ? text[1..] : text;
        string[] parts = text.Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length == 0)
            return null;
        if (parts.Length == 1 && !text.StartsWith('/'))
            parts = [AnyFolders, .. parts];
        return new Pattern(parts[^1] == AnyFolders ? [.. parts, "*"] : parts, isNegated, text.EndsWith('/'));
    }

    /// <summary>For each count of a path's first names, whether the pattern stands for just those.</summary>
    private static bool[] Reach(string[] parts, string[] names)
    {
        bool[] reached = new bool[names.Length + 1];
        reached[0] = true;
        foreach (string part in parts)
        {
            if (part == AnyFolders)
            {
                for (int count = 1; count <= names.Length; count++)
                    reached[count] |= reached[count - 1];
                continue;
            }

            for (int count = names.Length; count > 0; count--)
                reached[count] = reached[count - 1] && NameGlob.Matches(part, names[count - 1]);
            reached[0] = false;
        }

        return reached;
    }

    private sealed record Pattern(string[] Parts, bool IsNegated, bool IsForFolders);
}
