using System.Diagnostics;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>A bar on the error stream that appears only once a run has taken a while. In a log it takes a line now and then.</summary>
/// <param name="countable">A file with about one entry on each line, or null if the total is not known.</param>
internal sealed class ProgressBar(string? countable) : IProgress<long>, IProgress<double>, IProgress<ScenarioProgress>, IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan due = TimeSpan.FromSeconds(1);
    private TimeSpan lastAnswer;
    private long? lines;
    private bool isShown;
    private string verb = "done";

    /// <summary>Names what the counts from now on are of.</summary>
    public void Begin(string doneWord) => verb = doneWord;

    /// <summary>Shows how much of the sales has been read.</summary>
    public void Report(double value)
    {
        lock (gate)
        {
            if (clock.Elapsed >= due)
            {
                Draw(value, $"{100 * value,3:0}% of the sales read");
            }
        }
    }

    /// <summary>Shows how many entries are done.</summary>
    public void Report(long value)
    {
        lock (gate)
        {
            lastAnswer = clock.Elapsed;
            if (clock.Elapsed < due)
            {
                return;
            }

            lines ??= countable is null ? 0 : LinesIn(countable);
            double share = lines > 0 ? Math.Min(1, (double)value / lines.Value) : clock.Elapsed.TotalSeconds / 3 % 1;
            Draw(share, $"{(lines > 0 ? $"{100 * share,3:0}% " : string.Empty)}{value} {verb}");
        }
    }

    /// <summary>Shows how far one scenario has got, while it holds up the rest.</summary>
    public void Report(ScenarioProgress value)
    {
        lock (gate)
        {
            if (clock.Elapsed >= due && clock.Elapsed >= lastAnswer + TimeSpan.FromSeconds(0.5))
            {
                Draw(value.Share, $"{100 * value.Share,3:0}% of line {value.Line}");
            }
        }
    }

    public void Clear()
    {
        lock (gate)
        {
            Console.Error.Write(isShown && !Console.IsErrorRedirected ? $"\r{new string(' ', 2 * Width)}\r" : string.Empty);
            isShown = false;
        }
    }

    public void Dispose() => Clear();

    /// <summary>Counts bytes, since one line may be larger than the memory. A pipe has no length, and must not be read twice.</summary>
    private static long LinesIn(string path)
    {
        if (new FileInfo(path) is not { Length: > 0, LinkTarget: null })
        {
            return 0;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        (byte[] block, long count) = (new byte[1 << 16], 0);
        for (int read; (read = file.Read(block)) > 0;)
        {
            count += block.AsSpan(0, read).Count((byte)'\n');
        }

        return count;
    }

    private void Draw(double share, string text)
    {
        (isShown, due) = (true, clock.Elapsed + TimeSpan.FromSeconds(Console.IsErrorRedirected ? 5 : 0.1));
        string bar = $"[{new string('#', (int)(Width * share)),-Width}] {text}";
        Console.Error.Write(Console.IsErrorRedirected ? $"{bar}\n" : $"\r{bar,-2 * Width}");
    }
}
