using Yamlwright.Nodes;

namespace Yamlwright.Formats;

/// <summary>Finds, for each entry that a collection is to have, the one that it had and that this is.</summary>
internal static class Pairing
{
    private const int New = -1;

    /// <summary>The index among <paramref name="old"/> for each wanted entry, or -1.</summary>
    public static int[] Of(Entry[] old, Entry[] wanted, Func<Entry, Value> openerOf)
    {
        int[] pairs = new int[wanted.Length];
        bool[] isTaken = new bool[old.Length];
        int inStep = 0;
        for (; inStep < Math.Min(old.Length, wanted.Length) && IsInPlace(old[inStep], wanted[inStep]); inStep++)
            isTaken[pairs[inStep] = inStep] = true;
        pairs.AsSpan(inStep).Fill(New);
        void PairBy<TKey>(Func<Entry, TKey> keyOf, IEqualityComparer<TKey>? comparer = null)
            where TKey : notnull
        {
            if (!pairs.Contains(New) || !isTaken.Contains(false))
                return;
            var free = Enumerable
                .Range(0, old.Length)
                .Where(index => !isTaken[index])
                .GroupBy(index => keyOf(old[index]), comparer)
                .ToDictionary(group => group.Key, group => new Queue<int>(group), comparer);
            for (int index = inStep; index < wanted.Length; index++)
            {
                if (
                    pairs[index] == New
                    && free.TryGetValue(keyOf(wanted[index]), out Queue<int>? found)
                    && found.Count > 0
                )
                    isTaken[pairs[index] = found.Dequeue()] = true;
            }
        }

        // A key keeps its slot when it is renamed, and an item when it is moved or given another value.
        bool hasKeys = old is [{ Key.Exists: true }, ..];
        if (hasKeys)
            PairBy(entry => entry.Key.KeyText);
        PairBy(entry => openerOf(entry).Slot);
        if (hasKeys)
            return pairs;
        PairBy(
            entry => entry.Value,
            EqualityComparer<Value>.Create((left, right) => Equality.AreEqual(left, right), Equality.Hash)
        );
        for (int index = inStep; index < wanted.Length; index++)
        {
            int next = index == 0 ? 0 : pairs[index - 1] + 1;
            if (pairs[index] == New && (index == 0 || next > 0) && next < old.Length && !isTaken[next])
                isTaken[pairs[index] = next] = true;
        }

        return pairs;
    }

    private static bool IsInPlace(Entry old, Entry wanted) =>
        old.Key.Exists ? old.Key.HasTextOf(wanted.Key) : old.Value.Slot == wanted.Value.Slot;
}
