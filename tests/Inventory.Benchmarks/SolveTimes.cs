using System.Diagnostics;
using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Benchmarks;

/// <summary>Times each solve of a file of scenarios: warm, on one thread, the best of some rounds.</summary>
internal static class SolveTimes
{
    /// <summary>A file with more scenarios than this is summed up, and run only once after its first few.</summary>
    private const int Few = 50;

    public static void Print(string path)
    {
        Scenario[] scenarios = [.. File.ReadLines(path).Select(Scenario.FromJson).Where(scenario => scenario.Problem is not null)];
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 3;)
        {
            Array.ForEach(scenarios[..Math.Min(Few, scenarios.Length)], scenario => scenario.Problem!.Solve());
        }

        List<double> times = [];
        foreach (Scenario scenario in scenarios)
        {
            (double time, Solution solution) = Enumerable
                .Range(0, scenarios.Length > Few ? 1 : 5)
                .Select(_ => Time(scenario))
                .MinBy(run => run.Time);
            times.Add(time);
            if (scenarios.Length <= Few)
            {
                Console.WriteLine(
                    $"{scenario.Id} {time:0.000} ms, {solution.Work} steps, {(solution.HasPlan ? solution.ObjectiveValue : solution.Status)}"
                );
            }
        }

        times.Sort();
        Console.WriteLine(
            $"{times.Count} solves in {times.Sum():0.0} ms: geometric mean {Math.Exp(times.Average(Math.Log)):0.000}, median "
                + $"{times[times.Count / 2]:0.000}, 99th percentile {times[(int)(0.99 * times.Count)]:0.0}, slowest {times[^1]:0.0}"
        );
    }

    private static (double Time, Solution Solution) Time(Scenario scenario)
    {
        long start = Stopwatch.GetTimestamp();
        Solution solution = scenario.Problem!.Solve();
        return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, solution);
    }
}
