namespace Yamlwright.Schema.Checking;

/// <summary>Which entries or items of a collection have been evaluated, by their positions.</summary>
internal sealed class Marks
{
    private ulong[] words = [];

    public bool Has(int position) => position >> 6 < words.Length && (words[position >> 6] & (1UL << position)) != 0;

    public void Add(int position)
    {
        if (position >> 6 >= words.Length)
            Array.Resize(ref words, (position >> 5) + 1);
        words[position >> 6] |= 1UL << position;
    }

    public void Add(Marks other)
    {
        if (other.words.Length > words.Length)
            Array.Resize(ref words, other.words.Length);
        for (int index = 0; index < other.words.Length; index++)
            words[index] |= other.words[index];
    }

    public void Clear()
    {
        // After one wide collection, the many small ones should not each pay for its width.
        if (words.Length > 16)
            words = [];
        Array.Clear(words);
    }
}
