using System.Runtime.InteropServices;
using System.Text;

namespace Yamlwright.Platforms;

/// <summary>Linux's extended attributes, which also hold a file's access control list and security label.</summary>
internal static partial class LinuxAttributes
{
    private const int NotSupported = 95; // EOPNOTSUPP

    public static bool TryMatch(int from, int to) =>
        Names(from) is { } wanted
        && Names(to) is { } present
        && present.Except(wanted).All(name => fremovexattr(to, name) == 0)
        && wanted.All(name => TryCopy(name, from, to));

    private static string[]? Names(int file)
    {
        nint size = flistxattr(file, null, 0);
        if (size <= 0)
            return size == 0 || Marshal.GetLastPInvokeError() == NotSupported ? [] : null;
        byte[] list = new byte[size];
        if (flistxattr(file, list, size) != size)
            return null;

        // The kernel computes these two from the content, so the old ones would be wrong.
        return [.. Encoding.UTF8.GetString(list[..^1]).Split('\0').Except(["security.ima", "security.evm"])];
    }

    // Setting a security label may be forbidden even if it is the one that the file has.
    private static bool TryCopy(string name, int from, int to) =>
        Read(from, name) is { } value
        && (Read(to, name)?.SequenceEqual(value) == true || fsetxattr(to, name, value, value.Length, 0) == 0);

    private static byte[]? Read(int file, string name)
    {
        nint size = fgetxattr(file, name, null, 0);
        if (size < 0)
            return null;
        byte[] value = new byte[size];
        return fgetxattr(file, name, value, size) == size ? value : null;
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint flistxattr(int descriptor, [Out] byte[]? list, nint size);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint fgetxattr(int descriptor, string name, [Out] byte[]? value, nint size);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int fsetxattr(int descriptor, string name, [In] byte[] value, nint size, int flags);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int fremovexattr(int descriptor, string name);
}
