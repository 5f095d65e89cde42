namespace Inventory.Perishables.Files;

/// <summary>Writes a file all or nothing, and never over its input. The IO and Reports packages each compile their own copy.</summary>
internal static class WholeFile
{
    /// <summary>Writes beside the target and then moves into place, so that a failure leaves any earlier file as it was.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        string target = Resolve(path),
            draft = $"{target}.{Guid.NewGuid():N}.partial";
        if (Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new IOException($"Cannot write '{path}': {(Directory.Exists(target) ? "it is a folder" : "its folder does not exist")}.");
        }

        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static void Write(string path, string text) => Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    /// <summary>Which of the allowed extensions a path has.</summary>
    public static string Extension(string path, params string[] allowed) =>
        Array.Find(allowed, extension => Guard.NotNull(path).EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"The output must be a {string.Join(" or ", allowed)} file, but was '{path}'.", nameof(path));

    /// <summary>Refuses an output path that leads to the input, by any link or spelling.</summary>
    public static void RequireDistinct(string inputPath, string outputPath)
    {
        if (
            string.Equals(
                Resolve(inputPath),
                Resolve(outputPath),
                OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
            )
        )
        {
            throw new ArgumentException($"The output '{outputPath}' is the input file. Choose another name.", nameof(outputPath));
        }
    }

    /// <summary>The full path with every link in it followed.</summary>
    public static string Resolve(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (entry.DirectoryName is not { } folder)
        {
            return entry.FullName;
        }

        entry = new FileInfo(Path.Combine(Resolve(folder), entry.Name));
        return entry.LinkTarget is not null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolve(target.FullName)
            : entry.FullName;
    }
}
