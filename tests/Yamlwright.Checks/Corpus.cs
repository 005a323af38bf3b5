namespace Yamlwright.Checks;

/// <summary>Checks real files.</summary>
internal static class Corpus
{
    public static Tally Run(string folder)
    {
        var tally = new Tally();
        foreach (string file in FilesIn(folder))
        {
            string text = File.ReadAllText(file);
            tally.Check("format", () => file, () => Invariants.FormatsStably(text));
            tally.Check(
                "paths",
                () => file,
                () => Invariants.PathsLeadBack(YamlStream.Load(file), File.ReadLines(file).Count())
            );
        }

        return tally;
    }

    /// <summary>Files that break the specification must be read whole, or refused with a hint at the cause.</summary>
    public static Tally RunOdd(string folder)
    {
        var tally = new Tally();
        foreach (string file in FilesIn(folder))
            tally.Check("odd file", () => file, () => ReadOrExplain(file));
        return tally;
    }

    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder, "*.yaml", SearchOption.AllDirectories).Order(StringComparer.Ordinal);

    private static void ReadOrExplain(string file)
    {
        try
        {
            Invariants.Require(YamlStream.Load(file).Encode().Span.SequenceEqual(File.ReadAllBytes(file)), () =>
                "it is not written back as it was"
            );
        }
        catch (YamlSyntaxException error)
        {
            Invariants.Require(error.Diagnostic.Hint is not null, () => $"no cause is named: {error.Message}");
        }
    }
}
