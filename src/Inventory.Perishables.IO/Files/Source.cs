using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>
/// Where input comes from: a path, which can be read again and again, or the caller's stream, which is read once and left open.
/// </summary>
internal sealed class Source
{
    private readonly Stream? stream;
    private readonly string? path;
    private Stream? reading;
    private bool isSpent;

    public Source(string path) => this.path = Path.GetFullPath(Guard.NotNull(path));

    public Source(Stream stream) => (this.stream, path) = (Guard.NotNull(stream), (stream as FileStream)?.Name);

    public bool IsRepeatable => stream is null;

    /// <summary>The share of the input that the latest reading has taken, if its length is known.</summary>
    public double? ShareRead => reading is { CanSeek: true, Length: > 0 } open ? (double)open.Position / open.Length : null;

    public IEnumerable<T> Read<T>(Func<Stream, IEnumerable<T>> read)
    {
        if (isSpent)
        {
            throw new InvalidOperationException("A stream can be read only once. Open it again, or use a path.");
        }

        isSpent = !IsRepeatable;
        using FileStream? file = stream is null ? OpenShared(path!) : null;
        reading = stream ?? file!;
        foreach (T item in read(stream ?? file!))
        {
            yield return item;
        }
    }

    /// <summary>Writes a file all or nothing, unless it is one of the inputs.</summary>
    public static void WriteElsewhere(IEnumerable<Source> inputs, string outputPath, Action<Stream> write)
    {
        foreach (string input in inputs.Select(source => source.path).OfType<string>())
        {
            WholeFile.RequireDistinct(input, outputPath);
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

    /// <summary>Excel keeps a file open for writing, and lets others read it only if they allow that.</summary>
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
