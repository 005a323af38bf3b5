using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>
/// A lock on a name: <c>flock</c> on a file beside it, which is there while it is held. The lock belongs to the handle,
/// so it keeps threads apart, and it ends if the process is killed.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed partial class UnixLockFile(string name, SafeFileHandle handle) : IDisposable
{
    private const int Exclusive = 2; // LOCK_EX
    private const int Unlock = 8; // LOCK_UN

    /// <summary>Waits for the lock. Returns null if its file cannot be made.</summary>
    public static UnixLockFile? Take(string path)
    {
        string name = Companions.Lock(path);
        while (true)
        {
            SafeFileHandle handle;
            try
            {
                handle = File.OpenHandle(name, FileMode.OpenOrCreate, FileAccess.Read, FileShare.ReadWrite);
            }
            catch (IOException error) when (IsHeld(error))
            {
                Thread.Sleep(5);
                continue;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                return null;
            }

            // Whoever held the lock has deleted its file, and a third editor may have made a new one.
            Lock(handle);
            if (FileIdentity.AreSame(Platform.Current.Identify(handle), Platform.Current.Identify(name)))
                return new UnixLockFile(name, handle);
            handle.Dispose();
        }
    }

    /// <summary>Whether .NET could not open a file because its own shared <c>flock</c> met an editor's lock.</summary>
    public static bool IsHeld(IOException error) => error.HResult == (OperatingSystem.IsLinux() ? 11 : 35); // EAGAIN

    public static void Lock(SafeFileHandle file)
    {
        // Two that wait while they keep .NET's shared lock would wait for each other.
        _ = flock(UnixPlatform.Descriptor(file), Unlock);
        while (UnixPlatform.WasInterrupted(flock(UnixPlatform.Descriptor(file), Exclusive))) { }
    }

    public void Dispose()
    {
        try
        {
            File.Delete(name);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another user's killed edit left it. It locks just as well next time.
        }

        handle.Dispose();
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int flock(int descriptor, int operation);
}
