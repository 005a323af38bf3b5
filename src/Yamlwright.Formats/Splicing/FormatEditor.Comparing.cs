using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>What a format cannot tell apart, so that reading back may give the one for the other.</summary>
[Flags]
internal enum Blur
{
    None = 0,

    /// <summary>Every scalar is its text, and null is the empty text.</summary>
    Types = 1,

    /// <summary>A sequence of one item is that item.</summary>
    OneAndMany = 2,

    /// <summary>A collection with nothing in it may be missing, or read as an empty value.</summary>
    EmptyAndMissing = 4,
}

// Comparing what is read back with what was meant.
internal abstract partial class FormatEditor
{
    protected virtual Blur Blurs => Blur.None;

    /// <summary>The first part of the wanted data that is not as it was read back; none if all is.</summary>
    public virtual Value FindDifference(Value stored, Value wanted, int depth = 0)
    {
        Limits.CheckDepth(depth);
        if (Equality.HaveSameText(stored, wanted.Resolve()))
            return default;
        if (
            Blurs.HasFlag(Blur.OneAndMany)
            && wanted.ValueKind == YamlValueKind.Sequence
            && stored.Kind != YamlNodeKind.Sequence
            && wanted.Count == 1
        )
            return FindDifference(stored, wanted.Item(0), depth + 1);
        if (
            Blurs.HasFlag(Blur.EmptyAndMissing)
            && IsHollow(wanted)
            && (IsHollow(stored) || stored is { IsCollection: false, Text: "" })
        )
            return default;
        if (stored.Kind != wanted.Resolve().Kind)
            return wanted;
        return stored.Kind switch
        {
            YamlNodeKind.Mapping => FindInEntries(stored, wanted, depth + 1),
            YamlNodeKind.Sequence => FindInItems(stored, wanted, depth + 1),
            _ => AreSameScalars(stored, wanted.Resolve()) ? default : wanted,
        };
    }

    protected virtual bool AreSameScalars(Value stored, Value wanted)
    {
        if (Blurs.HasFlag(Blur.Types))
            return stored.HasTextOf(wanted)
                || ((stored.IsNull || stored.Text == "") && (wanted.IsNull || wanted.Text == ""));

        // A tag has no place in these formats, and is not data.
        return Equality.AreEqual(Expressions.Scalars.Bare(stored), Expressions.Scalars.Bare(wanted));
    }

    private static bool IsHollow(Value value) =>
        value.Resolve().IsCollection && Expressions.Traversal.Children(value).All(IsHollow);

    private Value FindInEntries(Value stored, Value wanted, int depth)
    {
        int found = 0;
        Value.EntryWalk inStep = stored.Entries;
        foreach ((Value key, Value value) in wanted.Entries)
        {
            Value other =
                inStep.MoveNext() && inStep.Current.Key.HasTextOf(key)
                    ? inStep.Current.Value
                    : stored.Find(key.KeyText);
            if (!other.Exists && !(Blurs.HasFlag(Blur.EmptyAndMissing) && IsHollow(value)))
                return value;
            if (other.Exists && FindDifference(other, value, depth) is { Exists: true } difference)
                return difference;
            found += other.Exists ? 1 : 0;
        }

        return found == stored.Count ? default : wanted;
    }

    private Value FindInItems(Value stored, Value wanted, int depth)
    {
        Value.Walk others = stored.Children;
        foreach (Value item in wanted.EffectiveChildren)
        {
            if ((others.MoveNext() ? FindDifference(others.Current, item, depth) : item) is { Exists: true } difference)
                return difference;
        }

        return others.MoveNext() ? wanted : default;
    }
}
