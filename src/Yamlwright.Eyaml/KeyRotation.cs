using Yamlwright.Files;

namespace Yamlwright.Eyaml;

/// <summary>
/// Re-encrypts files together, so that a wrong key or a full disk does not leave some under each pair of keys.
/// </summary>
internal static class KeyRotation
{
    public static void Run(
        IEnumerable<(string Path, YamlReadOptions Options)> files,
        EyamlKeys oldKeys,
        EyamlKeys newKeys,
        bool backup
    )
    {
        List<FileEdit> opened = [],
            changed = [];
        try
        {
            // A second lock on one file would wait for ever, and a fixed order keeps two runs from waiting on each
            // other.
            foreach (
                (string path, YamlReadOptions options) in files
                    .DistinctBy(file => FileEdit.Identify(file.Path))
                    .OrderBy(file => FileEdit.Identify(file.Path), StringComparer.Ordinal)
            )
            {
                opened.Add(FileEdit.Open(path));
                var stream = YamlStream.Read(opened[^1].Original, path, options);
                if (stream.Sum(document => oldKeys.Rotate(document.Root, newKeys)) == 0)
                    continue;
                opened[^1].Write(stream.Encode().Span);
                opened[^1].Prepare();
                changed.Add(opened[^1]);
            }

            changed.ForEach(edit => edit.Commit(backup));
        }
        finally
        {
            opened.ForEach(edit => edit.Dispose());
        }
    }
}
