using System.Globalization;
using Inventory.Perishables;
using MathNet.Numerics.Statistics;

namespace Inventory.Benchmarks;

/// <summary>
/// Takes weekday means and spreads from the first 52 weeks of real daily demand, and replays the rest under three ways to order.
/// The life of 2 days, the lead time of 1, the price of 2.5 and the cost of 1 are invented.
/// </summary>
internal static class RealDemandRun
{
    private const int Learning = 364;
    private const double Price = 2.5;

    /// <summary>Prints the profit, the waste and the fill rate for each item, and for all.</summary>
    /// <param name="path">A CSV file with a row for every day: the date, and then a column for each item.</param>
    public static void Print(string path)
    {
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split(','))];
        double[][] days =
        [
            .. rows.Skip(1).Select(row => row[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()),
        ];
        (string Item, string Way, Replay Replay)[] results =
        [
            .. from item in Enumerable.Range(0, days[0].Length)
            from way in Replays(days, item)
            select (rows[0][item + 1], way.Name, way.Replay),
        ];
        foreach (
            var line in results
                .Concat(results.Select(result => result with { Item = "all" }))
                .GroupBy(it => (it.Item, it.Way), it => it.Replay)
        )
        {
            double waste = line.Sum(run => run.Expired) / line.Sum(run => run.Trace.Sum(day => day.Received)),
                fill = line.Sum(run => run.SoldFromStock) / line.Sum(run => run.Demanded);
            Console.WriteLine(
                $"{line.Key.Item}, {line.Key.Way}: profit {line.Sum(run => run.Profit):0}, waste {waste:0.0%}, fill rate {fill:0.0%}"
            );
        }
    }

    private static IEnumerable<(string Name, Replay Replay)> Replays(double[][] days, int item)
    {
        // A day with no demand for anything was closed, and says nothing about a weekday.
        ILookup<int, double> weekdays = Enumerable
            .Range(0, Learning)
            .Where(day => days[day].Sum() > 0)
            .ToLookup(day => day % 7, day => days[day][item]);
        double[] means = [.. Enumerable.Range(0, 7).Select(day => weekdays[day].Average())],
            spreads = [.. Enumerable.Range(0, 7).Select(day => Math.Max(weekdays[day].StandardDeviation(), Math.Sqrt(means[day])))];
        var model = new InventoryModel
        {
            Demand = Demand.Constant(means.Average()),
            Holding = HoldingCost.Constant(0.01),
            UnitCost = UnitCost.Flat(1),
        };
        Solution cycle = model.MaximizeProfit(
            new Limits
            {
                Price = Price,
                ShelfLife = 2,
                CycleStep = 1,
            }
        );
        Shelf shelf = cycle.ToShelf() with { Demand = DailyDemand.NegativeBinomial(means, spreads), LeadTime = 1 };
        (string Name, IOrderRule Rule)[] ways =
        [
            ("recommended", OrderRule.Recommended),
            ("tuned order-up-to", OrderRule.TunedUpTo),
            ("cycle", cycle.Plan.ToOrderRule()),
        ];
        return ways.Select(way => (way.Name, shelf.Replay(days.Skip(Learning).Select(day => day[item]), way.Rule)));
    }
}
