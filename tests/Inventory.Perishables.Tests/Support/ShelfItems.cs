using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests;

/// <summary>Invented shelves that many tests start from.</summary>
internal static class ShelfItems
{
    public static double[] Week { get; } = [0.9, 0.8, 0.85, 1, 1.25, 1.5, 0.7];

    public static Shelf Salmon { get; } =
        new()
        {
            Demand = DailyDemand.NegativeBinomial(mean: 22, standardDeviation: 7),
            ShelfLife = 3,
            LeadTime = 1,
            PackSize = 6,
            Price = 14.90,
            UnitCost = UnitCost.Flat(9.20),
        };

    /// <summary>A life of one day and a demand of 10 or 30 at even odds. The best order is 10, for a profit of 5.</summary>
    public static Shelf TenOrThirty { get; } =
        new()
        {
            Demand = DailyDemand.Table(Enumerable.Range(0, 31).Select(count => count is 10 or 30 ? 0.5 : 0)),
            ShelfLife = 1,
            Price = 1.5,
            UnitCost = UnitCost.Flat(1),
        };

    public static double[] Weekly(double mean) => [.. Week.Select(share => share * mean)];

    public static Shelf Parse(string shelf) => Scenario.FromJson($$"""{"shelf": {{shelf}}, "recommend": {} }""").Shelf!;

    public static Shelf In(JsonNode scenario) => Parse(scenario["shelf"]!.ToJsonString());

    public static double ValueOfDemand(this Shelf shelf) =>
        shelf.Price * Enumerable.Range(0, shelf.Demand.RepeatsEvery).Average(shelf.Demand.Mean);

    /// <summary>A shelf with any mix of the fields.</summary>
    public static Shelf Random(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        double mean = Any(0.4, 3, 25, 900);
        return new Shelf
        {
            Demand = Any(
                DailyDemand.Poisson(Weekly(mean)),
                DailyDemand.Gamma(mean, 0.6 * mean),
                DailyDemand.Normal(Weekly(mean), 0.3 * mean)
            ),
            ShelfLife = Any<int?>(null, 1, 2, 3, 6, 12),
            Deterioration = Any(Deterioration.None, Deterioration.Constant(0.08), Deterioration.Weibull(0.03, 1.7).After(0.5)),
            Holding = Any(HoldingCost.Constant(0.03), HoldingCost.Linear(0.01, 0.01), HoldingCost.ShareOfUnitCost(0.02)),
            LeadTime = Any(0, 1, 2, 4),
            OrderDays = Any<Pattern<bool>>(true, true, [true, false], [true, false, false, true, false, false, false]),
            Price = 3,
            UnitCost = Any<Pattern<UnitCost>>(
                UnitCost.Flat(1.2),
                [UnitCost.Flat(1.2), UnitCost.Flat(1)],
                UnitCost.AllUnits(new PriceTier(0, 1.3), new PriceTier(2 * mean, 1.2)),
                UnitCost.Incremental(new PriceTier(0, 1.3), new PriceTier(mean, 1.1))
            ),
            OrderCost = Any(0, 0.4 * mean),
            SpoilageCost = Any(0, 0.3),
            SalvageValue = Any(0, 0.2),
            LostSaleCost = Any(0, 0.5),
            BacklogCost = Any<double?>(null, null, 0.4),
            FreshestFirst = Any(0, 0.4, 1),
            PackSize = Any<double?>(null, Math.Ceiling(mean / 3)),
            MinOrder = Any<double?>(null, null, mean),
            MaxOrder = Any<double?>(null, Math.Ceiling(8 * mean)),
            MaxStock = Any<double?>(null, null, Math.Ceiling(7 * mean)),
        };
    }
}

/// <summary>Keeps what it is told, on the thread that tells it.</summary>
internal sealed class Recorder<T>(Action<T>? onReport = null) : IProgress<T>
{
    public List<T> Reports { get; } = [];

    public void Report(T value)
    {
        lock (Reports)
        {
            Reports.Add(value);
        }

        onReport?.Invoke(value);
    }
}
