namespace Yamlwright.Checks.Fuzzing;

/// <summary>Small random changes to a text.</summary>
internal static class Mutator
{
    private static readonly string[] Common =
    [
        " ",
        "  ",
        "\n",
        "\n\n",
        "\r\n",
        "\t",
        "\"",
        "'",
        "\\",
        "#",
        ":",
        ",",
        "-",
        ".",
        "=",
        "[",
        "]",
        "{",
        "}",
        "(",
        ")",
        "a",
        "0",
        "-1",
        "99999999999999999999",
        "1e999",
        "é",
        "😀",
        "\uFEFF",
        "\u0085",
        "\0",
    ];

    public static string Mutate(string text, string other, string[] words, Random random)
    {
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            int start = random.Next(text.Length + 1),
                length = random.Next(Math.Min(text.Length - start, 1 << random.Next(6)) + 1);
            text = random.Next(7) switch
            {
                0 or 1 => text.Remove(start, length),
                2 => text.Insert(start, Common[random.Next(Common.Length)]),
                3 => text.Insert(start, words[random.Next(words.Length)]),
                4 => text.Remove(start, length).Insert(start, words[random.Next(words.Length)]),
                5 => text.Insert(start, Part(text, random)),
                _ => text.Remove(start, length).Insert(start, Part(other, random)),
            };
        }

        // Half of a surrogate pair is not text that any file could hold.
        return string.Concat(text.EnumerateRunes());
    }

    private static string Part(string text, Random random) =>
        random.Next(text.Length + 1) is var start
            ? text.Substring(start, random.Next(Math.Min(text.Length - start, 40) + 1))
            : "";
}
