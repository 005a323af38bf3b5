using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Yamlwright.Platforms;

/// <summary>
/// The standard streams of Windows. Pipes and files carry bytes as they are. The console is spoken to in UTF-16, so its
/// code page neither matters nor is changed for the programs that come after.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed unsafe partial class WindowsConsole
{
    private const string Library = "kernel32.dll";
    private const int BlockLength = 4096;

    // A write may end in the middle of a character.
    private readonly Decoder?[] decoders = new Decoder?[3];

    public static bool IsTerminal(int descriptor) => GetConsoleMode(HandleOf(descriptor), out _);

    /// <summary>Reads up to Ctrl+Z.</summary>
    public static Stream ReadToEnd()
    {
        var text = new StringBuilder();
        char* block = stackalloc char[BlockLength];
        while (ReadConsoleW(HandleOf(0), block, BlockLength, out int count, 0) && count > 0)
        {
            int end = new ReadOnlySpan<char>(block, count).IndexOf('\x1A');
            text.Append(block, end < 0 ? count : end);
            if (end >= 0)
                break;
        }

        return new MemoryStream(Encoding.UTF8.GetBytes(text.ToString()));
    }

    public int Write(int descriptor, ReadOnlySpan<byte> text)
    {
        const int BrokenPipe = 109; // ERROR_BROKEN_PIPE
        const int ClosingPipe = 232; // ERROR_NO_DATA
        const int UnconnectedPipe = 233; // ERROR_PIPE_NOT_CONNECTED
        nint handle = HandleOf(descriptor);
        if (GetConsoleMode(handle, out uint mode))
            return Show(handle, mode, decoders[descriptor] ??= Encoding.UTF8.GetDecoder(), text);
        fixed (byte* bytes = text)
        {
            return WriteFile(handle, bytes, text.Length, out int written, 0) ? written
                : Marshal.GetLastPInvokeError() is BrokenPipe or ClosingPipe or UnconnectedPipe ? Platform.ClosedPipe
                : Platform.WriteFault;
        }
    }

    private static int Show(nint console, uint mode, Decoder decoder, ReadOnlySpan<byte> text)
    {
        const uint ReadsColours = 4; // ENABLE_VIRTUAL_TERMINAL_PROCESSING
        if ((mode & ReadsColours) == 0 && text.Contains((byte)'\e'))
            _ = SetConsoleMode(console, mode | ReadsColours);
        char* block = stackalloc char[BlockLength];
        decoder.Convert(text, new Span<char>(block, BlockLength), flush: false, out int taken, out int count, out _);
        return count == 0 || WriteConsoleW(console, block, count, out _, 0) ? taken : Platform.WriteFault;
    }

    private static nint HandleOf(int descriptor) => GetStdHandle(-10 - descriptor); // STD_INPUT_HANDLE and on

    [LibraryImport(Library)]
    private static partial nint GetStdHandle(int which);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(nint console, out uint mode);

    [LibraryImport(Library)]
    private static partial int SetConsoleMode(nint console, uint mode);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool ReadConsoleW(nint console, char* text, int length, out int read, nint control);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteConsoleW(nint console, char* text, int length, out int written, nint reserved);

    [LibraryImport(Library, SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint file, byte* bytes, int length, out int written, nint overlapped);
}
