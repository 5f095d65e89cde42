using System.Diagnostics;
using Inventory.Perishables.IO;
using MathNet.Numerics.Distributions;

namespace Inventory.Benchmarks;

/// <summary>Reads, forecasts and plans an invented shop with a year of daily sales, from a cold start.</summary>
internal static class ShopRun
{
    private const int Days = 365;

    private static readonly DateOnly Today = new(2026, 1, 5);
    private static readonly double[] Week = [0.8, 0.85, 0.8, 0.9, 1, 1.25, 1.4];

    /// <summary>Writes the shop's files to a folder, unless they are there, and then times the run.</summary>
    public static void Print(int items, string folder)
    {
        string PathOf(string name) => Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}-{items}.csv");
        if (!File.Exists(PathOf("sales")))
        {
            var random = new Random(1);
            Item[] shop = [.. Enumerable.Range(0, items).Select(number => new Item(number, random))];
            File.WriteAllLines(
                PathOf("items"),
                shop.Select(item => item.Row).Prepend("sku,price,unit_cost,shelf_life,lead_time,pack_size,order_days")
            );
            File.WriteAllLines(PathOf("stock"), shop.SelectMany(item => item.Lots).Prepend("sku,quantity,expires,due"));
            File.WriteAllLines(PathOf("sales"), Sales(shop, random).Prepend("date,sku,quantity,sold_out"));
        }

        var clock = Stopwatch.StartNew();
        var options = new CatalogueOptions { Sales = new(PathOf("sales")), Stock = new(PathOf("stock")) };
        Console.WriteLine($"{options.Sales} read in {clock.Elapsed.TotalSeconds:0.0} s");
        RunSummary summary = new Catalogue(PathOf("items"), options).PlanTo(PathOf("orders"));
        Console.WriteLine(
            $"{summary} in {clock.Elapsed.TotalSeconds:0.0} s; peak {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:0} MB"
        );
    }

    /// <summary>Negative binomial sales with a weekly pattern and a season. Stock runs out on about one day in twelve.</summary>
    private static IEnumerable<string> Sales(Item[] shop, Random random)
    {
        for (DateOnly day = Today.AddDays(-Days); day < Today; day = day.AddDays(1))
        {
            string date = $"{day:yyyy-MM-dd}";
            foreach (Item item in shop)
            {
                double mean = item.Mean * Week[(int)day.DayOfWeek] * (1 + (0.3 * Math.Sin((day.DayNumber / 58.0) + item.Number)));
                (int demand, double stock) = (
                    Poisson.Sample(random, mean * Gamma.Sample(random, 12, 12)),
                    Math.Ceiling((1.4 * mean) + Math.Sqrt(mean) + 1)
                );
                yield return $"{date},{item.Sku},{Math.Min(demand, stock)},{(demand >= stock ? 1 : 0)}";
            }
        }
    }

    /// <summary>An item that sells from 0.3 to 100 a day and lasts from 1 to 21 days. One in four is ordered twice a week.</summary>
    private sealed class Item
    {
        private static readonly int[] Lives = [1, 2, 3, 3, 4, 5, 6, 7, 8, 10, 14, 21];

        public Item(int number, Random random)
        {
            (Number, Sku, Mean) = (number, $"SKU-{number:000000}", 0.3 * Math.Pow(333, random.NextDouble()));
            (int life, int lead, double cost) = (Lives[random.Next(Lives.Length)], random.Next(1, 4), 0.5 + (5 * random.NextDouble()));
            double pack = Math.Clamp(Math.Round(Mean * life / 6), 1, 12);
            Row =
                $"{Sku},{(1.4 + random.NextDouble()) * cost:0.00},{cost:0.00},{life},{lead},{pack},{(number % 4 == 0 ? "Mon Thu" : string.Empty)}";
            Lots =
            [
                $"{Sku},{random.Next((int)Mean + 2)},{Today.AddDays(random.Next(life)):yyyy-MM-dd},",
                $"{Sku},{pack * Math.Ceiling(Mean / pack)},,{Today:yyyy-MM-dd}",
            ];
        }

        public int Number { get; }

        public string Sku { get; }

        public double Mean { get; }

        public string Row { get; }

        public string[] Lots { get; }
    }
}
