namespace Yamlwright.Merging;

/// <summary>
/// Adds the comments of a later side's entry to the entry that it is merged into, unless they are there already.
/// </summary>
internal static class CommentMerger
{
    public static void Merge(YamlNode left, YamlNode right)
    {
        (YamlNode earlier, YamlNode later) = (left.Key ?? left, right.Key ?? right);
        if (left.Parent?.Style != YamlStyle.Block || later.Slot.IsRoot)
            return;
        if (Joined(earlier.HeadComment, later.HeadComment, "\n") is { } head)
            earlier.HeadComment = head;
        YamlNode holder = left.Style == YamlStyle.Block ? earlier : left;
        if (Joined(holder.LineComment, right.LineComment ?? later.LineComment, " # ") is { } line)
            holder.LineComment = line;
    }

    /// <summary>Returns null if the later comment adds nothing.</summary>
    private static string? Joined(string? earlier, string? later, string separator) =>
        later is null || earlier?.Contains(later, StringComparison.Ordinal) == true ? null
        : earlier is null ? later
        : earlier + separator + later;
}
