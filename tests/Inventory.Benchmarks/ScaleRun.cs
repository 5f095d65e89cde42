using System.Diagnostics;
using Inventory.Perishables.IO;

namespace Inventory.Benchmarks;

/// <summary>Long runs, timed whole, with the peak memory of the process.</summary>
internal static class ScaleRun
{
    private static double PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;

    public static void Batches()
    {
        Workloads.Batch(50_000, 2);
        (double one, double two) = (Seconds(30_000, 1), Seconds(30_000, 2));
        Console.WriteLine(
            $"30000 items: {one:0.000} s on one thread, {two:0.000} s on two, {one / two:0.00} times as fast; peak {PeakMegabytes:0} MB"
        );
        double many = Seconds(300_000, 2);
        Console.WriteLine($"300000 items: {many:0.000} s on two, {many / two:0.00} times as long; peak {PeakMegabytes:0} MB");
    }

    /// <summary>
    /// Reads, plans and writes an invented catalogue with decay, shelf lives and pack sizes, from a cold start. A third decay by age.
    /// </summary>
    public static void Catalogue(int rows)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string input = Path.Combine(folder.FullName, "items.csv");
            File.WriteAllLines(
                input,
                Rows(rows)
                    .Prepend(
                        "sku,demand (per week),price,unit_cost,order_cost,holding_rate (% per year),decay_rate (% per day),decay_shape,fresh_for,shelf_life,pack_size,lead_time"
                    )
            );
            var clock = Stopwatch.StartNew();
            RunSummary summary = new Catalogue(input).PlanTo(Path.Combine(folder.FullName, "plans.csv"));
            Console.WriteLine($"{summary} in {clock.Elapsed.TotalSeconds:0.00} s; peak {PeakMegabytes:0} MB");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Seconds(int items, int threads) =>
        Enumerable
            .Range(0, 3)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                Workloads.Batch(items, threads);
                return clock.Elapsed.TotalSeconds;
            });

    private static IEnumerable<string> Rows(int count)
    {
        var random = new Random(1);
        for (int i = 0; i < count; i++)
        {
            double cost = 0.5 + (5 * random.NextDouble());
            yield return $"item {i},{random.Next(100, 2000)},{1.7 * cost:0.00},{cost:0.00},{random.Next(10, 60)},20,{0.5 + (9 * random.NextDouble()):0.0},"
                + $"{(i % 3 == 0 ? "1.7" : "")},{random.Next(3)},{random.Next(3, 15)},{6 * random.Next(1, 5)},{random.Next(1, 4)}";
        }
    }
}
