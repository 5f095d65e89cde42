using System.Diagnostics;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>A bar on the error stream that appears only once a run has taken a while. In a log it takes a line now and then.</summary>
/// <param name="countable">A file with about one entry on each line, or null if the total is not known.</param>
internal sealed class ProgressBar(string? countable) : IProgress<long>, IProgress<ScenarioProgress>, IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan due = TimeSpan.FromSeconds(0.5);
    private TimeSpan lastAnswer;
    private long? lines;
    private bool isShown;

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

            lines ??= countable is null ? 0 : File.ReadLines(countable).LongCount();
            double share = lines > 0 ? Math.Min(1, (double)value / lines.Value) : clock.Elapsed.TotalSeconds / 3 % 1;
            Draw(share, $"{(lines > 0 ? $"{100 * share,3:0}% " : string.Empty)}{value} done");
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

    private void Draw(double share, string text)
    {
        (isShown, due) = (true, clock.Elapsed + TimeSpan.FromSeconds(Console.IsErrorRedirected ? 5 : 0.1));
        string bar = $"[{new string('#', (int)(Width * share)),-Width}] {text}";
        Console.Error.Write(Console.IsErrorRedirected ? $"{bar}\n" : $"\r{bar,-2 * Width}");
    }
}
