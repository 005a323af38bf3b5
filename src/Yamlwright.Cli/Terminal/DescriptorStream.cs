using Yamlwright.Platforms;

namespace Yamlwright.Cli.Terminal;

/// <summary>The reader of the output has gone, as <c>head</c> does once it has its lines.</summary>
internal sealed class ClosedPipeException : Exception;

/// <summary>
/// Writes straight to a file descriptor. The console's own stream sets up the terminal first, which takes longer
/// than most commands do, and it hides a closed pipe, so a long job would run on for nobody.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int written = Platform.Current.Write(descriptor, buffer);
            if (written == Platform.ClosedPipe)
                throw new ClosedPipeException();
            if (written == Platform.WriteFault)
            {
                // The console's stream waits on a descriptor that would block, and words the other faults.
                using Stream console = descriptor == 1 ? Console.OpenStandardOutput() : Console.OpenStandardError();
                console.Write(buffer);
                return;
            }

            buffer = buffer[written..];
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
