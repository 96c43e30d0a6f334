namespace EncodingAnalyzers.Runtime;

/// <summary>A new file beside the target, which takes the target's place in one step or is removed.</summary>
internal sealed class FileReplacement : IDisposable
{
    private readonly string target;
    private readonly string temporary;

    public FileReplacement(string path)
    {
        target = FollowLinks(Path.GetFullPath(Require.NotNull(path)));
        temporary = Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Guid.NewGuid():N}.tmp");

        // A rename would succeed on a read-only file.
        if (File.Exists(target))
            new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        try
        {
            // Starting from a copy carries the permissions over on every runtime, before any new content is there to be read.
            if (File.Exists(target))
                File.Copy(target, temporary);
            Stream = new FileStream(temporary, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 1);
        }
        catch
        {
            RemoveTemporary();
            throw;
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
#if NET
        // Creating the copy was subject to the umask.
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(Stream.SafeFileHandle, File.GetUnixFileMode(target));
#endif
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        if (File.Exists(target))
            File.Replace(temporary, target, null);
        else
            File.Move(temporary, target);
    }

    public void Dispose()
    {
        Stream.Dispose();
        RemoveTemporary();
    }

    private void RemoveTemporary()
    {
        if (File.Exists(temporary))
            File.Delete(temporary);
    }

    private static string FollowLinks(string path)
    {
#if NET
        return new FileInfo(path).LinkTarget is null
            ? path
            : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
#else
        return File.Exists(path) && File.GetAttributes(path).HasFlag(FileAttributes.ReparsePoint)
            ? throw new IOException(
                $"'{path}' is a symbolic link, which .NET Standard 2.0 cannot follow. Save to the file that it points at."
            )
            : path;
#endif
    }
}
