using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>
/// Where input comes from: a path, which can be read again and again, or the caller's stream, which is read once and left open.
/// </summary>
internal sealed class Source
{
    private readonly Stream? stream;
    private readonly string? path;
    private bool isSpent;

    public Source(string path) => this.path = Path.GetFullPath(Guard.NotNull(path));

    public Source(Stream stream) => (this.stream, path) = (Guard.NotNull(stream), (stream as FileStream)?.Name);

    public bool IsRepeatable => stream is null;

    public IEnumerable<T> Read<T>(Func<Stream, IEnumerable<T>> read)
    {
        if (isSpent)
        {
            throw new InvalidOperationException("A stream can be read only once. Open it again, or use a path.");
        }

        isSpent = !IsRepeatable;
        using FileStream? file = stream is null ? File.OpenRead(path!) : null;
        foreach (T item in read(stream ?? file!))
        {
            yield return item;
        }
    }

    /// <summary>Writes a file all or nothing, unless it is this source.</summary>
    public void WriteElsewhere(string outputPath, Action<Stream> write)
    {
        if (path is not null)
        {
            WholeFile.RequireDistinct(path, outputPath);
        }

        WholeFile.Write(outputPath, write);
    }

    public void RequireDistinct(Stream output)
    {
        if (Guard.NotNull(output) == stream || (output is FileStream file && file.Name == path))
        {
            throw new ArgumentException("The output is the input. Write to another stream.", nameof(output));
        }
    }
}
