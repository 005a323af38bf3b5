using System.Runtime.InteropServices;

namespace Yamlwright.Cli.Terminal;

/// <summary>The reader of the output has gone, as <c>head</c> does once it has its lines.</summary>
internal sealed class ClosedPipeException : Exception;

/// <summary>
/// Writes straight to a file descriptor. The console's own stream sets up the terminal first, which takes longer
/// than most commands do, and it hides a closed pipe, so a long job would run on for nobody.
/// </summary>
internal sealed unsafe partial class DescriptorStream(int descriptor) : Stream
{
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static bool IsTerminal(int descriptor) => isatty(descriptor) == 1;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint written;
            fixed (byte* bytes = buffer)
                written = write(descriptor, bytes, (nuint)buffer.Length);
            int fault = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (fault == BrokenPipe)
                throw new ClosedPipeException();
            if (fault is not (0 or Interrupted))
            {
                // The console's stream waits on a descriptor that would block, and words the other faults.
                using Stream console = descriptor == 1 ? Console.OpenStandardOutput() : Console.OpenStandardError();
                console.Write(buffer);
                return;
            }

            buffer = buffer[Math.Max(0, (int)written)..];
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint write(int descriptor, byte* bytes, nuint count);

    [LibraryImport("libc")]
    private static partial int isatty(int descriptor);
}
