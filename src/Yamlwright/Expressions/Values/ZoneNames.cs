using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>
/// Abbreviations such as CET, which .NET does not give. A zone's file ends in a rule that has them, like
/// <c>CET-1CEST,M3.5.0,M10.5.0/3</c>.
/// </summary>
internal static partial class ZoneNames
{
    private static readonly ConcurrentDictionary<string, Match> Rules = new();

    /// <summary>Null where the system has no such file, or the zone has no letters for this offset.</summary>
    public static string? Abbreviate(TimeZoneInfo zone, TimeSpan offset)
    {
        if (Rules.GetOrAdd(zone.Id, ReadRule) is not { Success: true, Groups: var parts })
            return null;
        int Number(string name) =>
            parts[name].Success ? int.Parse(parts[name].Value, System.Globalization.CultureInfo.InvariantCulture) : 0;
        TimeSpan standard = new TimeSpan(Number("hours"), Number("minutes"), 0) * (parts["east"].Success ? 1 : -1);
        return offset == standard ? parts["standard"].Value
            : parts["summer"].Success && (offset - standard).Duration() <= TimeSpan.FromHours(1) ? parts["summer"].Value
            : null;
    }

    private static Match ReadRule(string id)
    {
        string path = id == "Local" ? "/etc/localtime" : Path.Join("/usr/share/zoneinfo", id);
        return File.Exists(path) ? Rule().Match(File.ReadAllText(path, System.Text.Encoding.Latin1)) : Match.Empty;
    }

    [GeneratedRegex(
        @"\n(?<standard>[A-Za-z]+)(?<east>-)?(?<hours>[0-9]{1,2})(:(?<minutes>[0-9]{2}))?(?<summer>[A-Za-z]+)?[^\n]*\n\z"
    )]
    private static partial Regex Rule();
}
