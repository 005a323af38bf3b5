namespace Yamlwright.Formats;

/// <summary>Finds what an edit leaves of a text, so that those parts can keep their spelling.</summary>
internal static class SharedEnds
{
    /// <summary>How many characters two texts share at their start and, after that, at their end.</summary>
    public static (int Before, int After) Of(string old, string wanted)
    {
        int before = old.AsSpan().CommonPrefixLength(wanted),
            after = 0;
        before -= before > 0 && char.IsHighSurrogate(old[before - 1]) ? 1 : 0;
        while (before + after < Math.Min(old.Length, wanted.Length) && old[^(after + 1)] == wanted[^(after + 1)])
            after++;
        return (before, after > 0 && char.IsLowSurrogate(old[^after]) ? after - 1 : after);
    }
}
