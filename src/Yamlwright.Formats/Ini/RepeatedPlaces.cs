namespace Yamlwright.Formats;

/// <summary>
/// Where a key or a section stood before its last mention. Deleting or renaming it must reach those too, or an older
/// value would come to light.
/// </summary>
internal sealed class RepeatedPlaces
{
    private readonly Dictionary<int, List<Place>> earlier = [];

    /// <summary>Makes this the item's place.</summary>
    public void Note(Outline outline, int item, Place place)
    {
        if (!outline.KeepsPlaces)
            return;
        if (outline.PlaceOf(item) is { End: > 0 } old && !earlier.TryAdd(item, [old]))
            earlier[item].Add(old);
        outline.PlaceOf(item) = place;
    }

    /// <summary>All of an item's places, in the order of the file.</summary>
    public List<Place> Of(Outline outline, int item) =>
        [.. earlier.GetValueOrDefault(item) ?? [], outline.PlaceOf(item)];
}
