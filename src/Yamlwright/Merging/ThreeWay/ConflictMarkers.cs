using System.Text.RegularExpressions;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>Reads a text in which a merge has left conflicts, in any of git's styles.</summary>
internal static partial class ConflictMarkers
{
    public const int UsualSize = 7;

    public static bool AreIn(string text) => Conflict().IsMatch(text);

    /// <summary>The text with every conflict settled for the first side, and with every one for the second.</summary>
    public static string[] Sides(string text) => [Conflict().Replace(text, "$1"), Conflict().Replace(text, "$2")];

    [GeneratedRegex(
        @"^<{3,} .*\n((?:.*\n)*?)(?:\|{3,}(?: .*)?\r?\n(?:.*\n)*?)?={3,}\r?\n((?:.*\n)*?)>{3,} .*\n?",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Conflict();
}
