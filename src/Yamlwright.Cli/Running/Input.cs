using System.IO.Enumeration;
using Yamlwright.Cli.Terminal;
using Yamlwright.Files;
using Yamlwright.Nodes;

namespace Yamlwright.Cli.Running;

/// <summary>A file to read, or standard input.</summary>
/// <param name="Path">The path as the user gave it; <c>-</c> is standard input.</param>
/// <param name="Options">How to read it.</param>
/// <param name="Index">Its place among the command's inputs.</param>
internal sealed record Input(string Path, YamlReadOptions Options, int Index = 0)
{
    public const string Standard = "-",
        StandardName = "<stdin>",
        TemplateHelp = "The language of the actions in the input; by default its name or its text tells";

    // The runtime would ask the system for it again at each file.
    private static readonly Lazy<string> WorkingFolder = new(Directory.GetCurrentDirectory);

    public YamlReadOptions Options { get; } =
        Text.FrontMatter.IsPage(Path) ? Options with { FrontMatter = true } : Options;

    /// <summary>The files that a folder stands for: YAML, and templates of it.</summary>
    public static IReadOnlyList<string> UsualNames { get; } =
    [
        .. from template in (string[])["", ".j2", ".jinja", ".jinja2", ".gotmpl", ".tpl"]
        from yaml in (string[])["*.yaml", "*.yml"]
        select yaml + template,
        "*.sls",
    ];

    public bool IsStandard => Path == Standard;

    public string Name => IsStandard ? StandardName : Path;

    /// <summary>Turns the values of the flags about reading into options.</summary>
    public static YamlReadOptions OptionsFor(
        string? encoding,
        string? yamlVersion,
        bool frontMatter,
        string? template = null
    ) =>
        new()
        {
            Template = template switch
            {
                "helm" => YamlTemplate.Helm,
                "jinja" => YamlTemplate.Jinja,
                "none" => YamlTemplate.None,
                _ => null,
            },
            Yaml11 = yamlVersion == "1.1",
            FrontMatter = frontMatter,
            Encoding = encoding is null
                ? null
                : Text.TextEncoding.Find(encoding) ?? throw new UsageException($"there is no encoding {encoding}"),
        };

    /// <summary>Replaces each folder with the files below it that match, in sorted order.</summary>
    public static IEnumerable<string> Expand(IEnumerable<string> paths, IReadOnlyList<string> patterns) =>
        Expand(paths, (ref entry) => Matches(ref entry, patterns), entersAll: false);

    /// <summary>The same by a test of each file, and if asked also below <c>.git</c> and <c>node_modules</c>.</summary>
    public static IEnumerable<string> Expand(
        IEnumerable<string> paths,
        FileSystemEnumerable<string>.FindPredicate takes,
        bool entersAll
    ) =>
        paths.SelectMany(path =>
            path != Standard && SystemPaths.IsFolder(path) ? FilesBelow(path, takes, entersAll) : [path]
        );

    /// <summary>The same input, to be read in a format, or else in the one that its name tells.</summary>
    public Input InFormat(YamlFormat? named = null) =>
        new(
            Path,
            Options with
            {
                Format = named ?? (Options.FrontMatter ? Formats.Page.Instance : Formats.YamlFormats.ForFile(Path)),
            },
            Index
        );

    public Stream Open(Streams streams) =>
        IsStandard ? streams.OpenInput()
        : Path.Length == 0 ? throw new FileNotFoundException()
        : YamlStream.OpenRead(
            System.IO.Path.IsPathRooted(Path) ? Path : System.IO.Path.Join(WorkingFolder.Value, Path)
        );

    /// <summary>Opens the input, with its name in the message if that fails.</summary>
    public Stream OpenOrExplain(Streams streams)
    {
        try
        {
            return Open(streams);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(Report.Explain(error, Name).Headline(), error);
        }
    }

    public string ReadText(Streams streams)
    {
        Text.SourceText source = ReadSource(streams);
        if (source.Warning is { } warning)
            streams.WriteError(warning.Headline("warning: ") + "\n");
        return Text.StrayBytes.Decode(source.Span);
    }

    public Text.SourceText ReadSource(Streams streams)
    {
        using Stream stream = OpenOrExplain(streams);
        return new Parsing.ChunkReader(stream, Name, Options).ReadAll();
    }

    /// <summary>Reads all of the input, for the commands that need every document at once.</summary>
    public YamlStream Load(Report report)
    {
        using Stream stream = OpenOrExplain(report.Streams);
        var documents = new YamlStream(DocumentReader.Read(stream, Name, Options, Index));
        foreach (YamlDiagnostic warning in documents.SelectMany(document => document.Warnings))
            report.Warn(warning);
        return documents;
    }

    private static string[] FilesBelow(string folder, FileSystemEnumerable<string>.FindPredicate takes, bool entersAll)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = 0,
            IgnoreInaccessible = false,
        };
        string real = SystemPaths.Resolve(folder);
        string AsGiven(string file) =>
            real == folder ? file : System.IO.Path.Join(folder, System.IO.Path.GetRelativePath(real, file));
        string[] files =
        [
            .. new FileSystemEnumerable<string>(real, (ref entry) => AsGiven(entry.ToSpecifiedFullPath()), options)
            {
                ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && takes(ref entry),

                // A link to a folder may lead round in a circle.
                ShouldRecursePredicate = (ref entry) =>
                    (entersAll || entry.FileName is not (".git" or "node_modules"))
                    && (entry.Attributes & FileAttributes.ReparsePoint) == 0,
            },
        ];
        Array.Sort(files, StringComparer.Ordinal);
        return files;
    }

    private static bool Matches(ref FileSystemEntry entry, IReadOnlyList<string> patterns)
    {
        foreach (string pattern in patterns)
        {
            bool matches = pattern.Contains('/')
                ? Text.Patterns.MatchesWildcard(
                    entry.ToFullPath().Replace('\\', '/'),
                    "*/" + pattern.Replace("**/", "*", StringComparison.Ordinal)
                )
                : Text.Patterns.MatchesWildcard(entry.FileName, pattern);
            if (matches)
                return true;
        }

        return false;
    }
}
