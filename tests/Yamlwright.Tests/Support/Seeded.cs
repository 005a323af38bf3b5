using CsCheck;

namespace Yamlwright.Tests.Support;

/// <summary>Draws from CsCheck's generators with a fixed seed, so that every run tests the same cases.</summary>
internal static class Seeded
{
    private static readonly string[] AwkwardPieces =
    [
        " ",
        "  ",
        "\n",
        "\n\n",
        "\r",
        "\t",
        ":",
        ": ",
        " #",
        "#",
        "-",
        "- ",
        "?",
        ",",
        "[",
        "]",
        "{",
        "}",
        "'",
        "\"",
        "\\",
        "&",
        "*",
        "!",
        "|",
        ">",
        "%",
        "@",
        "`",
        "---",
        "...",
        "<<",
        "=",
        "~",
        "null",
        "no",
        "true",
        "0",
        "1",
        "1e3",
        "0x1F",
        "1:30",
        ".",
        "2024-01-02",
        "a",
        "word",
        "é",
        "😀",
        "\0",
        "\u007F",
        "\u0085",
        "\u2028",
        "\uFEFF",
    ];

    /// <summary>Short strings made of the pieces that trouble YAML writers.</summary>
    public static Gen<string> AwkwardText { get; } =
        Gen.Int[0, AwkwardPieces.Length - 1]
            .Array[0, 5]
            .Select(picks => string.Concat(picks.Select(pick => AwkwardPieces[pick])));

    public static IEnumerable<T> Draw<T>(Gen<T> generator, int count)
    {
        var source = new PCG(stream: 1, seed: 20261220);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(source, null, out Size _))];
    }
}
