using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Json;

// Writing a long collection on all cores. It goes in rounds, so that only a share for each core is held twice.
internal sealed partial class JsonWriter
{
    private const int ShareBytes = 512 * 1024;

    /// <summary>Whether this writes one core's share, and so starts no more threads.</summary>
    private bool IsForShare { get; init; }

    private static int SizeOf(Value value) => value.Origin.Exists ? value.Origin.Content.Length : 0;

    private bool IsLong(Value value) =>
        !IsForShare && value.IsCollection && SizeOf(value) >= 4 * ShareBytes && Cores.Count > 1;

    private void WriteLong(Value collection)
    {
        bool isMapping = collection.Kind == YamlNodeKind.Mapping;
        Limits.CheckDepth(++depth);
        output.Append(isMapping ? '{' : '[');
        ByteBuffer?[] texts = [output, .. new ByteBuffer?[Cores.Count - 1]];
        Value.Walk rest = collection.EffectiveChildren;
        bool isFirst = true;
        for (; Cut(ref rest, isMapping, isFirst) is { Count: > 0 } round; isFirst = false)
        {
            if (round.Count == 1 || !TryWriteTogether(round, texts))
                round.ForEach(WriteShare);
        }

        Close(isMapping, isEmpty: isFirst);
    }

    /// <summary>The next share for each core. A long entry has a round to itself, to be shared in turn.</summary>
    private List<Share> Cut(ref Value.Walk rest, bool isMapping, bool isFirst)
    {
        List<Share> round = [];
        for (bool isFull = true; isFull && round.Count < Cores.Count;)
        {
            Value.Walk start = rest;
            (int count, int size) = (0, 0);
            for (Value.Walk ahead = rest; size < ShareBytes && ahead.MoveNext(); rest = ahead, count++)
            {
                Entry entry = TakeEntry(ref ahead, isMapping);
                if (IsLong(entry.Value) && count + round.Count > 0)
                    break;
                size += SizeOf(entry.Value) + (isMapping ? SizeOf(entry.Key) : 0) + 1;
            }

            if (count > 0)
                round.Add(new Share(start, count, isMapping, isFirst && round.Count == 0));
            isFull = size is >= ShareBytes and < 4 * ShareBytes;
        }

        return round;
    }

    // Errors and warnings must come in order, so a round that has any is left to one core.
    private bool TryWriteTogether(List<Share> round, ByteBuffer?[] texts)
    {
        (int start, bool isQuiet) = (output.Length, true);
        Action<YamlDiagnostic>? warn = Warn is null ? null : _ => isQuiet = false;
        try
        {
            // Each core makes its own buffer, so that their lengths do not lie in one cache line.
            Cores.Run(round.Count, core => ForShare(texts[core] ??= new(ShareBytes), warn).WriteShare(round[core]));
        }
        catch (YamlException)
        {
            isQuiet = false;
        }

        foreach (ByteBuffer text in texts.Skip(1).OfType<ByteBuffer>())
        {
            output.Append(text.Span);
            text.Length = 0;
        }

        output.Length = isQuiet ? output.Length : start;
        return isQuiet;
    }

    private JsonWriter ForShare(ByteBuffer text, Action<YamlDiagnostic>? warn) =>
        new(text, indent) { depth = depth, Warn = warn, QuotesInfinities = QuotesInfinities, IsForShare = true };

    private void WriteShare(Share share)
    {
        Value.Walk children = share.Start;
        for (int index = 0; index < share.Count && children.MoveNext(); index++)
            WriteEntry(TakeEntry(ref children, share.IsMapping), share.IsFirst && index == 0);
    }

    private sealed record Share(Value.Walk Start, int Count, bool IsMapping, bool IsFirst);
}
