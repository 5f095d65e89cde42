using System.Diagnostics;

namespace Inventory.Samples.Planner;

/// <summary>A bar on the error stream that appears only once a run has taken a while. In a log it takes a line now and then.</summary>
internal sealed class ProgressBar(string? countable) : IProgress<long>
{
    private const int Width = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan due = TimeSpan.FromSeconds(0.5);
    private long? lines;
    private bool isShown;

    /// <summary>Runs work that reports its progress.</summary>
    /// <param name="countable">A file with about one entry on each line, or null if the total is not known.</param>
    /// <param name="work">The run.</param>
    public static T Around<T>(string? countable, Func<IProgress<long>, T> work)
    {
        var bar = new ProgressBar(countable);
        try
        {
            return work(bar);
        }
        finally
        {
            Console.Error.Write(bar.isShown && !Console.IsErrorRedirected ? $"\r{new string(' ', Width + 30)}\r" : string.Empty);
        }
    }

    public void Report(long value)
    {
        if (clock.Elapsed < due)
        {
            return;
        }

        (isShown, due) = (true, clock.Elapsed + TimeSpan.FromSeconds(Console.IsErrorRedirected ? 5 : 0.1));
        lines ??= countable is null ? 0 : File.ReadLines(countable).LongCount();
        double share = lines > 0 ? Math.Min(1, (double)value / lines.Value) : clock.Elapsed.TotalSeconds / 3 % 1;
        string bar =
            $"[{new string('#', (int)(Width * share)),-Width}] {(lines > 0 ? $"{100 * share,3:0}% " : string.Empty)}{value} done";
        Console.Error.Write(Console.IsErrorRedirected ? $"{bar}\n" : $"\r{bar}");
    }
}
