using System.Diagnostics;
using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Benchmarks;

/// <summary>Times the exact optimum and schedules on the workloads of SciPy/shelf_baseline.py and SciPy/schedule_timing.py.</summary>
internal static class ExactTimings
{
    /// <summary>The shelf of shelf-large.json with a given life: the first solve, and the best of the warm ones.</summary>
    public static void Optimum(string folder, int life)
    {
        Shelf shelf = Scenario.FromJson(File.ReadAllText(Path.Combine(folder, "shelf-large.json"))).Shelf! with { ShelfLife = life };
        var options = new OptimizeOptions { DiscountFactor = 0.99 };
        long start = Stopwatch.GetTimestamp();
        Optimum best = shelf.Optimize(options);
        Console.WriteLine($"{best}\ncold {Stopwatch.GetElapsedTime(start).TotalSeconds:0.000} s");
        Console.WriteLine($"peak memory {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:0} MB");
        foreach (int threads in (int[])[Environment.ProcessorCount, 1])
        {
            Console.WriteLine($"{threads} threads: {Best(() => shelf.Optimize(options with { MaxThreads = threads }), 3):0.000} s");
        }

        (string Name, Shelf Shelf)[] variants =
        [
            ("freshest first", shelf with { FreshestFirst = 1 }),
            ("a lost sale costs 200, so that the cap binds", shelf with { LostSaleCost = 200 }),
        ];
        foreach ((string name, Shelf variant) in variants)
        {
            Console.WriteLine($"{name}: {Best(() => best = variant.Optimize(options), 3):0.000} s");
        }
    }

    /// <summary>Each case of shelf-schedule.jsonl, warm, and then each over a year as it is and with one more field.</summary>
    public static void Schedules(string folder)
    {
        Scenario[] cases = [.. File.ReadLines(Path.Combine(folder, "shelf-schedule.jsonl")).Select(Scenario.FromJson)];
        Schedule Solve(Scenario scenario) => scenario.Shelf!.Schedule(((ScheduleTask)scenario.Task!).Periods, scenario.Start);
        Best(() => Array.ForEach(cases, scenario => Solve(scenario)), 3);
        double[] seconds = [.. cases.Select(scenario => Best(() => Solve(scenario), 0.1))];
        Console.WriteLine(
            $"{cases.Count(scenario => Solve(scenario).Status == SolutionStatus.Optimal)} of {cases.Length} proven; geometric mean "
                + $"{1e3 * Math.Exp(seconds.Average(Math.Log)):0.000} ms, slowest {1e3 * seconds.Max():0.0} ms"
        );
        (string Name, Func<Shelf, Shelf> Change)[] years =
        [
            ("as it is", shelf => shelf),
            ("backlog", shelf => shelf with { BacklogCost = shelf.Price / 10 }),
            ("fill rate", shelf => shelf with { Price = 0, LostSaleCost = 0, MinFillRate = 0.5 }),
            ("storage", shelf => shelf with { MaxStock = 3 * Enumerable.Range(0, shelf.Demand.RepeatsEvery).Average(shelf.Demand.Mean) }),
            ("pickers", shelf => shelf with { FreshestFirst = 0.6 }),
        ];
        foreach ((string name, Func<Shelf, Shelf> change) in years)
        {
            PrintYears(name, [.. cases.Select(scenario => Year(change(scenario.Shelf!), scenario.Start))]);
        }
    }

    private static (Schedule Schedule, double Seconds) Year(Shelf shelf, Stock start)
    {
        long began = Stopwatch.GetTimestamp();
        return (shelf.Schedule(365, start), Stopwatch.GetElapsedTime(began).TotalSeconds);
    }

    private static void PrintYears(string name, (Schedule Schedule, double Seconds)[] years)
    {
        Schedule[] found = [.. years.Select(year => year.Schedule).Where(schedule => schedule.HasOrders)];
        double[] gaps = [.. found.Select(year => year.Bound == year.Profit ? 0 : (year.Bound - year.Profit) / Math.Abs(year.Bound))];
        Console.WriteLine(
            $"a year, {name}: {found.Count(year => year.Status == SolutionStatus.Optimal)} proven and {gaps.Count(gap => gap <= 0.005)} within "
                + $"0.5% of {found.Length}; worst gap {gaps.Max():0.0000%}; slowest {years.Max(year => year.Seconds):0.00} s"
        );
    }

    /// <summary>The shortest of as many runs as fit in some seconds.</summary>
    private static double Best(Action run, double seconds)
    {
        double best = double.PositiveInfinity;
        for (var all = Stopwatch.StartNew(); all.Elapsed.TotalSeconds < seconds;)
        {
            long start = Stopwatch.GetTimestamp();
            run();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return best;
    }
}
