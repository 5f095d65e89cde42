using System.Diagnostics;

namespace Inventory.Benchmarks;

/// <summary>Prints "name microseconds objective" for each workload: warm, on one thread, the best of five timed rounds.</summary>
internal static class QuickRun
{
    public static void Print((string Name, Func<double> Solve)[] workloads)
    {
        Warm([.. workloads.Select(workload => workload.Solve)], seconds: 2.5);
        foreach ((string name, Func<double> solve) in workloads)
        {
            Console.WriteLine($"{name} {Best(solve):0.000} {solve():R}");
        }
    }

    /// <summary>All are warmed together, so that the runtime tunes the shared code for none of them in particular.</summary>
    public static void Warm(Func<double>[] solves, double seconds)
    {
        var warming = Stopwatch.StartNew();
        while (warming.Elapsed.TotalSeconds < seconds)
        {
            Array.ForEach(solves, solve => solve());
        }
    }

    public static double Best(Func<double> solve) => Enumerable.Range(0, 5).Min(_ => Microseconds(solve));

    private static double Microseconds(Func<double> solve)
    {
        (long start, int calls) = (Stopwatch.GetTimestamp(), 0);
        for (; Stopwatch.GetElapsedTime(start).TotalSeconds < 0.15; calls++)
        {
            solve();
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / calls;
    }
}
