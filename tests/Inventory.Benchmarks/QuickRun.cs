using System.Diagnostics;

namespace Inventory.Benchmarks;

/// <summary>Prints "name microseconds objective" for each workload: warm, on one thread, the best of five timed rounds.</summary>
internal static class QuickRun
{
    public static void Print((string Name, Func<double> Solve)[] workloads)
    {
        // All are warmed together, so that the runtime tunes the shared code for none of them in particular.
        var warming = Stopwatch.StartNew();
        while (warming.Elapsed.TotalSeconds < 2.5)
        {
            Array.ForEach(workloads, workload => workload.Solve());
        }

        foreach ((string name, Func<double> solve) in workloads)
        {
            Console.WriteLine($"{name} {Enumerable.Range(0, 5).Min(_ => Microseconds(solve)):0.000} {solve():R}");
        }
    }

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
