using Yamlwright.Platforms;

namespace Yamlwright.Files;

/// <summary>
/// One edit of one file, which is at every moment either whole and old or whole and new. The file is locked against
/// other editors from opening to disposal. Nothing is written until the new text differs from the old, and nothing
/// takes effect before <see cref="Commit"/>.
/// </summary>
internal sealed class FileEdit : IDisposable
{
    private readonly string path;
    private readonly string realPath;
    private readonly FileStream original;
    private readonly IDisposable? nameLock;
    private readonly bool isNew;
    private FileStream? staged;
    private long sameLength;
    private bool isCommitted;

    private FileEdit(string path, string realPath, FileStream original, IDisposable? nameLock, bool isNew) =>
        (this.path, this.realPath, this.original, this.nameLock, this.isNew) = (
            path,
            realPath,
            original,
            nameLock,
            isNew
        );

    /// <summary>The file's present content.</summary>
    public Stream Original => original;

    /// <summary>Waits for other editors, and opens the file that a path leads to.</summary>
    public static FileEdit Open(string path, bool create = false)
    {
        while (true)
        {
            string realPath = SystemPaths.FollowLinks(path);
            IDisposable? nameLock = Platform.Current.LockName(realPath);
            FileStream? file = null;
            try
            {
                bool isNew = create && !File.Exists(realPath);
                FileMode mode = create ? FileMode.OpenOrCreate : FileMode.Open;
                file = Platform.Current.TryOpenLocked(realPath, mode, isNameLocked: nameLock is not null);

                // Another editor may have made the file first, and then it is not this one's to delete.
                if (file is not null)
                    return new FileEdit(path, realPath, file, nameLock, isNew && file.Length == 0);
            }
            finally
            {
                if (file is null)
                    nameLock?.Dispose();
            }
        }
    }

    /// <summary>A text that is the same for all names of one file.</summary>
    public static string Identify(string path) =>
        path.Length == 0 ? path
        : Platform.Current.Identify(path) is { } file ? $"{file.Device}:{file.Inode}"
        : Path.GetFullPath(path);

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
        using (nameLock)
        using (original)
        {
            staged?.Dispose();
            if (staged is not null && !isCommitted)
                File.Delete(staged.Name);
            if (isNew && !isCommitted)
                File.Delete(realPath);
        }
    }

    private static FileStream CreatePrivate(string name)
    {
        File.Delete(name);
        return Platform.Current.CreatePrivate(name);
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
        try
        {
            staged = CreatePrivate(Companions.Staged(realPath));
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            string name = $"{Companions.ShortName(realPath)}.{Path.GetRandomFileName()}";
            staged = CreatePrivate(Path.Join(Path.GetTempPath(), name));
        }

        CopyRange(original, staged, 0, sameLength);
        return staged;
    }

    private void KeepBackup()
    {
        using FileStream copy = CreatePrivate(SystemPaths.Resolve(path) + ".bak");
        CopyRange(original, copy, 0, original.Length);
        Platform.Current.TryMatchPermissions(original, copy);
        copy.Flush(flushToDisk: true);
    }

    private bool TryRename(FileStream file) =>
        Platform.Current.Identify(original.SafeFileHandle) is { Links: 1 }
        && Path.GetDirectoryName(file.Name) == Path.GetDirectoryName(realPath)
        && Platform.Current.TryMatchPermissions(original, file)
        && Platform.Current.TryReplace(original, file);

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
