using Yamlwright.Layout;
using Yamlwright.Nodes;

namespace Yamlwright.Writing;

/// <summary>Steps through a collection's entries as they are written. An item is an entry with no key.</summary>
internal ref struct EntryCursor
{
    private readonly bool hasKeys;
    private Value.Walk children;

    public EntryCursor(Value collection)
    {
        (hasKeys, children, Number) = (collection.Kind == YamlNodeKind.Mapping, collection.Children, -1);
        Advance();
    }

    public int Number { get; private set; }

    public Value Key { get; private set; }

    public Value Value { get; private set; }

    public Entry Previous { get; private set; }

    public readonly bool Exists => Value.Exists;

    public readonly Value Opener => hasKeys ? Key : Value;

    /// <summary>The place where the entry was parsed, if that was an entry of the same kind of block.</summary>
    public readonly RowRef BlockSlot =>
        Opener.Slot is var slot && (hasKeys ? slot.IsBlockKey : slot.IsBlockItem) ? slot : default;

    public void Advance()
    {
        Previous = new Entry(Key, Value);
        Key = hasKeys && children.MoveNext() ? children.Current : default;
        Value = children.MoveNext() ? children.Current : default;
        Number++;
    }
}
