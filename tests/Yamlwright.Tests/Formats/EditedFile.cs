using System.Text;

namespace Yamlwright.Tests.Formats;

/// <summary>Edits a file in place, as a user would, and gives its new text.</summary>
internal static class EditedFile
{
    private static readonly (Encoding Encoding, string LineBreak, string[] Flags)[] Storages =
    [
        (new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), "\n", []),
        (new UTF8Encoding(), "\r\n", []),
        (Encoding.Unicode, "\r\n", []),
        (CodePagesEncodingProvider.Instance.GetEncoding(1250)!, "\n", ["--encoding", "windows-1250"]),
    ];

    public static string After(string name, string text, string expression) =>
        Encoding.UTF8.GetString(After(name, Encoding.UTF8.GetBytes(text), expression));

    public static byte[] After(string name, byte[] content, string expression, params string[] flags)
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write(name, content);
        Outcome outcome = Sandbox.Run("", ["yaml", "eval", "-i", .. flags, expression, file]);
        Assert.True(outcome.ExitCode == 0, $"{expression}: {outcome.Errors}");
        return File.ReadAllBytes(file);
    }

    public static void AssertRefused(string name, string text, string expression, string reason)
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write(name, text);
        Outcome outcome = Sandbox.Run("", "yaml", "eval", "-i", expression, file);
        Assert.Contains(reason, outcome.Errors);
        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Equal(text, File.ReadAllText(file));
    }

    /// <summary>Checks an edit, and the lack of one, in each way that a file may be stored.</summary>
    public static void AssertInEveryStorage(string name, string text, string expression, string expected)
    {
        Assert.Equal(expected, After(name, text, expression));
        foreach ((Encoding encoding, string lineBreak, string[] flags) in Storages)
        {
            byte[] Stored(string lines) =>
                [.. encoding.Preamble, .. encoding.GetBytes(lines.Replace("\n", lineBreak, StringComparison.Ordinal))];
            Assert.Equal(Stored(text), After(name, Stored(text), ".", flags));
            Assert.Equal(Stored(expected), After(name, Stored(text), expression, flags));
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
