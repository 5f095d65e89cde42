using System.Diagnostics;
using Inventory.Perishables;

namespace Inventory.Benchmarks;

/// <summary>Times simulations and recommendations: warm, on one thread, the best of five rounds, with each shelf built anew.</summary>
internal static class ShelfTimings
{
    private const int Periods = 1_000_000;

    private static readonly double[] Week = [0.9, 0.8, 0.85, 1, 1.25, 1.5, 0.7];

    /// <summary>The workloads of SciPy/shelf_timing.py.</summary>
    private static readonly (string Name, Shelf Shelf, double Level)[] Simulations =
    [
        ("fresh", Item(DailyDemand.Poisson(4)) with { ShelfLife = 3, LeadTime = 1 }, 12),
        ("cases", Mixed(Item(DailyDemand.Gamma(22, 22 / 3.0))) with { PackSize = 6 }, 85),
        ("durable", Item(DailyDemand.Poisson(5)) with { ShelfLife = null, BacklogCost = 0.5 }, 20),
    ];

    private static readonly (string Name, Func<Shelf> Build)[] Recommendations =
    [
        ("slow", () => Item(DailyDemand.Poisson(Weekly(0.05))) with { Price = 8 }),
        ("short", () => Item(DailyDemand.Poisson(Weekly(5))) with { ShelfLife = 3, LeadTime = 1 }),
        ("cases", () => Item(Counts(22)) with { PackSize = 6, OrderCost = 9 }),
        ("promised", () => Mixed(Item(Counts(22))) with { PackSize = 6, OrderCost = 9, MinFillRate = 0.97 }),
        ("mixed", () => Mixed(Item(Counts(500))) with { PackSize = 120, OrderCost = 200 }),
        ("large", () => Item(Counts(10_000))),
        ("known", () => Item(DailyDemand.Known(Weekly(22))) with { PackSize = 6, OrderCost = 9 }),
    ];

    public static void Print()
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 4;)
        {
            Array.ForEach(Simulations, run => run.Shelf.Simulate(OrderRule.UpTo(run.Level), Periods / 10));
            Array.ForEach(Recommendations, item => item.Build().Recommend());
        }

        foreach ((string name, Shelf shelf, double level) in Simulations)
        {
            (double seconds, long bytes) = Measure(() => shelf.Simulate(OrderRule.UpTo(level), Periods));
            Console.WriteLine($"simulate {name}: {1e9 * seconds / Periods:0.0} ns a period, {bytes / 1000} KB in all");
        }

        foreach ((string name, Func<Shelf> build) in Recommendations)
        {
            (double seconds, long bytes) = Measure(() => build().Recommend());
            Console.WriteLine($"recommend {name}: {1e3 * seconds:0.00} ms, {bytes / 1000} KB");
        }
    }

    private static double[] Weekly(double mean) => [.. Week.Select(share => share * mean)];

    private static IDailyDemand Counts(double mean) =>
        DailyDemand.NegativeBinomial(Weekly(mean), [.. Weekly(mean).Select(day => Math.Sqrt(day + (0.1 * day * day)))]);

    /// <summary>An invented item with the longest life and lead time that count as everyday.</summary>
    private static Shelf Item(IDailyDemand demand) =>
        new()
        {
            Demand = demand,
            ShelfLife = 8,
            LeadTime = 2,
            Price = 3,
            UnitCost = UnitCost.Flat(1.4),
            Holding = HoldingCost.Constant(0.01),
        };

    private static Shelf Mixed(Shelf shelf) => shelf with { FreshestFirst = 0.4, Deterioration = Deterioration.Constant(0.02) };

    private static (double Seconds, long Bytes) Measure(Action run) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                (long start, long bytes, int calls) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread(), 0);
                for (; Stopwatch.GetElapsedTime(start).TotalSeconds < 0.1; calls++)
                {
                    run();
                }

                return (Stopwatch.GetElapsedTime(start).TotalSeconds / calls, (GC.GetAllocatedBytesForCurrentThread() - bytes) / calls);
            });
}
