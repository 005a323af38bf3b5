namespace Yamlwright.Nodes;

/// <summary>
/// What holds a node: its parent, its document, or a record of whoever works with it. The tree knows only that a node
/// with an owner is copied, not taken, into a collection.
/// </summary>
internal interface IOwner;
