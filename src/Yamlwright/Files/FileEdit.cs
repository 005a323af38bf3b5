namespace Yamlwright.Files;

/// <summary>
/// One edit of one file, which is at every moment either whole and old or whole and new. The file is locked against
/// other editors from opening to disposal. Nothing is written until the new text differs from the old, and nothing
/// takes effect before <see cref="Commit"/>.
/// </summary>
internal sealed class FileEdit : IDisposable
{
    private const int SharingViolation = unchecked((int)0x80070020);

    private readonly string path;
    private readonly string realPath;
    private readonly FileStream original;
    private readonly bool isNew;
    private FileStream? staged;
    private long sameLength;
    private bool isCommitted;

    private FileEdit(string path, string realPath, FileStream original, bool isNew) =>
        (this.path, this.realPath, this.original, this.isNew) = (path, realPath, original, isNew);

    /// <summary>The file's present content.</summary>
    public Stream Original => original;

    /// <summary>Waits for other editors, and opens the file that a path leads to.</summary>
    public static FileEdit Open(string path, bool create = false)
    {
        while (true)
        {
            string realPath = SystemPaths.FollowLinks(path);
            bool isNew = create && !File.Exists(realPath);
            if (TryOpenLocked(realPath, create) is { } file)
                return new FileEdit(path, realPath, file, isNew);
        }
    }

    /// <summary>A text that is the same for all names of one file.</summary>
    public static string Identify(string path) =>
        !OperatingSystem.IsWindows() && Posix.Identify(path) is { } file
            ? $"{file.Device}:{file.Inode}"
            : Path.GetFullPath(path.Length > 0 ? path : ".");

    public static void WriteAll(string path, ReadOnlySpan<byte> content, bool backup = false)
    {
        using FileEdit edit = Open(path, create: true);
        edit.Write(content);
        edit.Commit(backup);
    }

    public void Write(ReadOnlySpan<byte> content)
    {
        if (staged is null && MatchesOriginal(content))
            sameLength += content.Length;
        else
            Append(staged ??= Stage(), content);
    }

    /// <summary>
    /// Puts the new text on disk beside the file, so that <see cref="Commit"/> has nothing left to run out of.
    /// </summary>
    public void Prepare()
    {
        if (sameLength < original.Length)
            staged ??= Stage();
        staged?.Flush(flushToDisk: true);
    }

    /// <summary>Makes the written text the file's content, and tells whether that changed it.</summary>
    public bool Commit(bool backup = false)
    {
        Prepare();
        if (backup && !isNew)
            KeepBackup();
        if (staged is not null && !TryRename(staged))
            RewriteInPlace(staged);
        isCommitted = true;
        return staged is not null;
    }

    public void Dispose()
    {
        if (staged is not null)
        {
            staged.Dispose();
            if (!isCommitted)
                File.Delete(staged.Name);
        }

        if (isNew && !isCommitted)
            File.Delete(realPath);
        original.Dispose();
    }

    private static FileStream? TryOpenLocked(string realPath, bool create)
    {
        FileStream file;
        try
        {
            file = new FileStream(
                realPath,
                create ? FileMode.OpenOrCreate : FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.Read | FileShare.Delete,
                bufferSize: 0
            );
        }
        catch (IOException error) when (error.HResult == SharingViolation)
        {
            Thread.Sleep(10);
            return null;
        }

        if (OperatingSystem.IsWindows())
            return file;
        Posix.Lock(file.SafeFileHandle);

        // The editor that held the lock may have put a new file under the name.
        (FileIdentity? opened, FileIdentity? named) = (Posix.Identify(file.SafeFileHandle), Posix.Identify(realPath));
        if (opened is not { IsRegular: false } && (opened?.Device, opened?.Inode) == (named?.Device, named?.Inode))
            return file;
        file.Dispose();
        return opened is { IsRegular: false } ? throw new IOException("it is not a regular file") : null;
    }

    private static FileStream CreatePrivate(string name)
    {
        File.Delete(name);
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Read | FileShare.Delete,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return new FileStream(name, options);
    }

    private static void CopyRange(FileStream from, FileStream to, long start, long end)
    {
        byte[] block = new byte[64 * 1024];
        for (
            int read;
            start < end
                && (
                    read = RandomAccess.Read(
                        from.SafeFileHandle,
                        block.AsSpan(0, (int)Math.Min(block.Length, end - start)),
                        start
                    )
                ) > 0;
            start += read
        )
            WriteAt(to, block.AsSpan(0, read), start);
    }

    private static void Append(FileStream file, ReadOnlySpan<byte> content) => WriteAt(file, content, file.Length);

    private static void WriteAt(FileStream file, ReadOnlySpan<byte> content, long offset)
    {
        try
        {
            RandomAccess.Write(file.SafeFileHandle, content, offset);
        }
        catch (ArgumentOutOfRangeException error)
        {
            // This is how .NET reports a limit on the size of files.
            throw new IOException("the file would be larger than the system allows", error);
        }
    }

    private bool MatchesOriginal(ReadOnlySpan<byte> content)
    {
        Span<byte> block = stackalloc byte[16 * 1024];
        for (long offset = sameLength; !content.IsEmpty;)
        {
            int read = RandomAccess.Read(
                original.SafeFileHandle,
                block[..Math.Min(block.Length, content.Length)],
                offset
            );
            if (read == 0 || !content.StartsWith(block[..read]))
                return false;
            content = content[read..];
            offset += read;
        }

        return true;
    }

    private FileStream Stage()
    {
        // The lock makes a fixed name safe, and the next edit then clears up after one that was killed.
        string name = Path.GetFileName(realPath);
        if (name.Length > 50)
            name = $"{name[..30]}{name.Aggregate(0L, (hash, letter) => (hash * 31) + letter):X16}";
        try
        {
            staged = CreatePrivate(Path.Join(Path.GetDirectoryName(realPath), $".{name}.new~"));
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            staged = CreatePrivate(Path.Join(Path.GetTempPath(), $"{name}.{Path.GetRandomFileName()}"));
        }

        CopyRange(original, staged, 0, sameLength);
        return staged;
    }

    private void KeepBackup()
    {
        using FileStream copy = CreatePrivate(SystemPaths.Resolve(path) + ".bak");
        CopyRange(original, copy, 0, original.Length);
        TryMatchPermissions(copy);
        copy.Flush(flushToDisk: true);
    }

    private bool TryMatchPermissions(FileStream file)
    {
        if (OperatingSystem.IsWindows())
            return true;
        if (
            Posix.Identify(original.SafeFileHandle) is not { } identity
            || !Posix.TryGiveAway(file.SafeFileHandle, identity)
            || !ExtendedAttributes.TryMatch(original.SafeFileHandle, file.SafeFileHandle)
        )
            return false;
        File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(original.SafeFileHandle));
        return true;
    }

    private bool TryRename(FileStream file)
    {
        bool hasOtherNames =
            !OperatingSystem.IsWindows() && Posix.Identify(original.SafeFileHandle) is not { Links: 1 };
        if (
            hasOtherNames
            || Path.GetDirectoryName(file.Name) != Path.GetDirectoryName(realPath)
            || !TryMatchPermissions(file)
        )
            return false;
        try
        {
            // Unlike File.Move, this never falls back to a copy that a kill could cut short.
            File.Replace(file.Name, realPath, destinationBackupFileName: null);
            return true;
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            return false;
        }
    }

    /// <summary>
    /// For a file that must keep its identity. The staged text stays as a recovery copy until this is done.
    /// </summary>
    private void RewriteInPlace(FileStream file)
    {
        long oldLength = original.Length;
        try
        {
            // Growing is the one step that a full disk can stop, and it can be undone.
            CopyRange(file, original, oldLength, file.Length);
            original.Flush(flushToDisk: true);
        }
        catch (IOException)
        {
            original.SetLength(oldLength);
            throw;
        }

        isCommitted = true;
        CopyRange(file, original, sameLength, Math.Min(oldLength, file.Length));
        original.SetLength(file.Length);
        original.Flush(flushToDisk: true);
        File.Delete(file.Name);
    }
}
