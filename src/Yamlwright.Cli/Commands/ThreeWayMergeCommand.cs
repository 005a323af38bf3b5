using System.CommandLine;
using System.CommandLine.Parsing;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Merging.ThreeWay;
using Yamlwright.Text;

namespace Yamlwright.Cli.Commands;

internal sealed class ThreeWayMergeCommand : YamlCommand
{
    private const int LongestMarker = 1000;

    private readonly Option<bool> inPlace = Flag(
        "--in-place",
        "Write the result to OURS, as git's merge driver must",
        "-i"
    );
    private readonly Option<string> markerSize = new("--marker-size")
    {
        Description = "The length of conflict markers, git's %L; 7 by default",
        HelpName = "N",
    };
    private readonly Option<string> path = new("--path")
    {
        Description = "The name of the file in messages, git's %P",
        HelpName = "NAME",
    };

    public ThreeWayMergeCommand()
        : base(
            "merge3",
            "Merge two versions of a file by structure; exit 1 with git's markers on a conflict",
            "yaml merge3 base.yaml ours.yaml theirs.yaml"
        )
    {
        Files.Description = "BASE OURS THEIRS, and then git's %L and %P if no flag gives them";
        Add(inPlace, markerSize, path);
    }

    protected override int Run()
    {
        List<string> words = Words();
        List<string> extras = [.. words.Skip(3)];
        string? size = Get(markerSize) ?? Take(extras, word => word.All(char.IsAsciiDigit));
        string? name = Get(path) ?? Take(extras, _ => size is not null || Get(inPlace));
        if (words.Count < 3 || extras.Count > 0 || Inputs(words[..3]) is not [var original, var ours, var theirs])
            throw new UsageException("merge3 takes three files: BASE OURS THEIRS");
        SourceText mine = Read(ours, name, "ours");
        (string text, bool hasConflict) = ThreeWayMerge.Merge(
            Read(original, name, "base"),
            mine,
            Read(theirs, name, "theirs"),
            ReadOptions,
            MarkerSize(size)
        );
        var output = new ByteBuffer();
        output.Append(text);
        mine.Encoding.Store(output, 0);
        if (Get(inPlace))
            FileEdit.WriteAll(ours.Path, output.Span);
        else
            Streams.Output.Write(output.Span);
        return hasConflict ? ExitCode.No : ExitCode.Done;
    }

    private static string? Take(List<string> words, Predicate<string> fits)
    {
        string? word = words.Find(fits);
        return word is not null && words.Remove(word) ? word : null;
    }

    private static int MarkerSize(string? given) =>
        given is null ? ConflictMarkers.UsualSize
        : int.TryParse(given, out int size) && size is > 0 and <= LongestMarker ? size
        : throw new UsageException($"the size of a marker is a number from 1 to {LongestMarker}");

    // Elsewhere -i takes the file to rewrite, so OURS may be named once more after it.
    private List<string> Words()
    {
        List<string> words = [.. FileArguments];
        int afterFlag = Parsed
            .Tokens.TakeWhile(token => token.Value is not ("-i" or "--in-place"))
            .Count(token => token.Type == TokenType.Argument && words.Contains(token.Value));
        if (words.Count > 3 && afterFlag < words.Count && !words.Contains(""))
        {
            string ours = words[afterFlag <= 1 ? 2 : 1];
            if (Path.GetFullPath(words[afterFlag]) == Path.GetFullPath(ours))
                words.RemoveAt(afterFlag);
        }

        return words;
    }

    // Git's temporary files have names that mean nothing to the user.
    private SourceText Read(Input input, string? name, string side)
    {
        using Stream stream = input.OpenOrExplain(Streams);
        return new Parsing.ChunkReader(stream, name is null ? input.Name : $"{name} ({side})", input.Options).ReadAll();
    }
}
