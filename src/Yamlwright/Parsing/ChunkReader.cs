using System.Text;
using Microsoft.Win32.SafeHandles;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>
/// Cuts an input into runs of whole documents without parsing it, so that memory follows the largest document and
/// the runs can be parsed on different cores. It can do so because no scalar may hold a line that is <c>---</c>.
/// </summary>
internal sealed class ChunkReader(Stream input, string? name, YamlReadOptions options)
{
    // Below the size at which an array goes to the large object heap, which is collected rarely.
    private const int ChunkBytes = 80 * 1024;

    // A buffer's pages cost nothing until they are read into, so one large step is cheaper than many copies.
    private const int GrowthFactor = 256;

    private Stream stream = input;
    private byte[] buffer = [];
    private int length;
    private long bytesBefore;
    private int linesBefore;
    private TextEncoding encoding;
    private bool isStarted;
    private bool isJson;

    /// <summary>Whether the last chunk has been handed out.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Reads the next chunk. There is always a first one, even of an empty input.</summary>
    public SourceText? Next()
    {
        if (IsFinished)
            return null;
        if (options.FrontMatter)
            return FrontMatter.Extract(ReadAll());
        if (
            options.Format is { MayBeStream: false }
            || (!isStarted && options.TemplateNamed(name) != YamlTemplate.None)
        )
            return ReadAll();
        if (!isStarted)
            Start();
        int cut = 0;
        while (cut == 0 && !IsFinished)
        {
            int searched = Math.Max(0, length - 8);
            IsFinished = !Fill();
            cut = IsFinished ? length : FindCut(searched);
        }

        return TakeChunk(cut);
    }

    /// <summary>Reads all of the input as one text.</summary>
    public SourceText ReadAll()
    {
        Start();
        while (!IsFinished)
            IsFinished = !Fill();
        return TakeChunk(length);
    }

    private long Remaining =>
        stream.CanSeek && stream.Length is > 0 and long total
            ? Math.Max(0, total - stream.Position)
            : Limits.DocumentBytes;

    private void Start()
    {
        isStarted = true;
        long expected = Remaining;
        buffer = LargeArrays.Allocate<byte>((int)Math.Min(expected + 4, ChunkBytes));
        length = stream.ReadAtLeast(buffer, 4, throwOnEndOfStream: false);

        // A read that had room for more and gave just the file's size needs no second one to show the end.
        if (length == expected && length < buffer.Length)
            stream = Stream.Null;
        encoding = TextEncoding.Detect(buffer.AsSpan(0, length), options.Encoding);
        length -= encoding.MarkLength;
        if (encoding.HasMark)
            buffer.AsSpan(encoding.MarkLength, length).CopyTo(buffer);
        if (encoding.Stored is { } stored)
        {
            stream = Encoding.CreateTranscodingStream(
                new PrefixedStream(buffer[..length], stream),
                stored,
                Encoding.UTF8
            );
            length = 0;
        }
    }

    /// <summary>Reads some more, and tells whether there may be more still.</summary>
    private bool Fill()
    {
        if (length == buffer.Length)
            Grow();
        int wanted = Math.Min(buffer.Length - length, Math.Max(ChunkBytes, length / 2));
        try
        {
            int read = wanted > ChunkBytes ? ReadOnAllCores(wanted) : 0;
            read += stream.ReadAtLeast(buffer.AsSpan((length + read)..(length + wanted)), wanted - read, false);
            length += read;
            options.CheckProgress(bytesBefore + length, name);
            return read == wanted;
        }
        catch (DecoderFallbackException)
        {
            throw new YamlSyntaxException(
                new YamlDiagnostic($"the text is not valid {encoding.Stored!.WebName}", new YamlPosition(name, 0, 0))
            );
        }
    }

    /// <summary>
    /// Reads what it can of a plain file, and returns the count. Most of the cost is the system clearing and filling
    /// new pages, which each core can do for a part.
    /// </summary>
    private int ReadOnAllCores(int wanted)
    {
        if (stream is not FileStream { CanSeek: true } file || file.GetType() != typeof(FileStream))
            return 0;
        (SafeFileHandle handle, long offset) = (file.SafeFileHandle, file.Position);
        int count = (int)Math.Clamp(file.Length - offset, 0, wanted);
        bool ReadsWhole(int start, int end) =>
            RandomAccess.Read(handle, buffer.AsSpan(length + start, end - start), offset + start) == end - start;
        if (!Cores.All(count, ReadsWhole))
            return 0;
        file.Position = offset + count;
        return count;
    }

    private void Grow()
    {
        if (length == Limits.DocumentBytes || (length > ChunkBytes * 16 && !CanEndInTime()))
            throw Limits.TooLarge(name);
        long step = length switch
        {
            < ChunkBytes => ChunkBytes - length,
            >= ChunkBytes * 4 and <= ChunkBytes * 16 => (long)length * GrowthFactor,
            _ => length * 3L,
        };

        // With room to spare, the end of a large file lies in a huge page too.
        long rest = Remaining + (Remaining > 4 * LargeArrays.HugePage ? LargeArrays.HugePage : 1);
        long size = Math.Min(length + Math.Min(step, rest), Limits.DocumentBytes);
        byte[] larger = LargeArrays.Allocate<byte>((int)size);
        buffer.AsSpan(0, length).CopyTo(larger);
        buffer = larger;
    }

    /// <summary>
    /// Looks ahead in a huge file for the end of this document, so that one past the limit is refused without being
    /// held.
    /// </summary>
    private bool CanEndInTime()
    {
        long room = Limits.DocumentBytes - length;
        if (!stream.CanSeek || stream.Length - stream.Position <= room || isJson)
            return true;
        long resume = stream.Position;
        byte[] block = new byte[ChunkBytes];
        bool hasMarker = false;
        ReadOnlySpan<byte> marker = "\n---"u8;
        for (long offset = -marker.Length; offset < room && !hasMarker; offset += block.Length - marker.Length)
        {
            stream.Position = resume + offset;
            hasMarker =
                block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)).IndexOf(marker)
                >= 0;
        }

        stream.Position = resume;
        return hasMarker;
    }

    /// <summary>The start of the last document that begins after <paramref name="from"/>, or 0.</summary>
    private int FindCut(int from)
    {
        ReadOnlySpan<byte> text = buffer.AsSpan(0, length);
        isJson |= linesBefore == 0 && !options.Strict && text.StartsWith("{\""u8);
        if (
            isJson
            && text[from..].LastIndexOf("\n{"u8) is >= 0 and int record
            && text[..(from + record)].TrimEnd((byte)'\r').EndsWith((byte)'}')
        )
            return from + record + 1;

        if (text[from..].IndexOf("\n---"u8) < 0)
            return 0;

        // The search backwards leaves out the line break, which would make a candidate of every line.
        for (int end = length - 1; end > from && text[from..end].LastIndexOf("---"u8) is >= 0 and int found;)
        {
            end = from + text[from..(from + found)].TrimEnd((byte)'-').Length;
            if (end > from && text[end - 1] == '\n' && Characters.IsSeparator(text[end + 3]))
                return StartOfDocument(text, end);
        }

        return 0;
    }

    // The directives and comments between a "..." and a "---" belong to the later document.
    private static int StartOfDocument(ReadOnlySpan<byte> text, int marker)
    {
        int start = marker;
        for (int line = marker; line > 0;)
        {
            int below = line;
            line = text.PreviousLine(text[..line].EndsWith(Characters.ByteOrderMark) ? line - 3 : line);
            if (text[line] == '.' && Characters.IsDocumentMarker(text[line..]))
                start = text[..below].LastIndexOf((byte)'\n') + 1;
            else if (text[line] != '%' && !text.IsBlankLine(line) && !text.IsCommentLine(line))
                return start;
            if (text[..line].SequenceEqual(Characters.ByteOrderMark))
                break;
        }

        return 0;
    }

    private SourceText TakeChunk(int cut)
    {
        var chunk = new SourceText(buffer, cut, name) { LinesBefore = linesBefore, Encoding = encoding };
        if (!IsFinished)
        {
            bytesBefore += cut;
            linesBefore += chunk.Span.Count((byte)'\n');
            encoding = encoding with { HasMark = false };
            length -= cut;
            byte[] next = LargeArrays.Allocate<byte>(length < ChunkBytes ? ChunkBytes : length + ChunkBytes);
            buffer.AsSpan(cut, length).CopyTo(next);
            buffer = next;
        }

        return chunk.WithFallbackEncoding();
    }
}
