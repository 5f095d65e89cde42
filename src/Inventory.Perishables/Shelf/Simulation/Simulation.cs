using Inventory.Perishables.Numerics;
using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>How a rule does on a shelf in the long run, under random demand and after a warm-up.</summary>
public sealed class Simulation
{
    internal Simulation(IOrderRule rule, Batches batches, string? remark = null) =>
        (Rule, Batches, Remark, PerPeriod, StandardError) = (rule, batches, remark, batches.PerPeriod, batches.ProfitError);

    /// <summary>The rule as tuned. For <see cref="OrderRule.TunedUpTo"/> it is an <see cref="OrderUpToRule"/> with its levels.</summary>
    public IOrderRule Rule { get; }

    /// <summary>The number of periods behind the figures. It is 0 where they are exact, and need no run.</summary>
    public long Periods => WasRun ? Batches.Total.Periods : 0;

    /// <summary>The money of an average period, line by line.</summary>
    public Ledger PerPeriod { get; }

    /// <summary>Revenue less costs, in money per period.</summary>
    public double ProfitRate => PerPeriod.Profit;

    /// <summary>The standard error of <see cref="ProfitRate"/>, or null if the run is too short to give one.</summary>
    public double? StandardError { get; }

    /// <summary>All costs less salvage, in money per period.</summary>
    public double CostRate => PerPeriod.Cost;

    /// <summary>The share of demand served off the shelf, from 0 to 1.</summary>
    public double FillRate => Batches.Total.FillRate;

    /// <summary>The share of the units received that spoiled or expired, from 0 to 1.</summary>
    public double WasteShare => Batches.Total.Received > 0 ? Math.Clamp(Batches.Total.Wasted / Batches.Total.Received, 0, 1) : 0;

    /// <summary>The units in an average order, or 0 if there were no orders.</summary>
    public double MeanOrderQuantity => Batches.Total.Orders > 0 ? Batches.Total.Ordered / Batches.Total.Orders : 0;

    /// <summary>The mean number of periods between orders, or null if there were none.</summary>
    public double? MeanCycleLength => Batches.Total.Orders > 0 ? Batches.Total.Periods / Batches.Total.Orders : null;

    /// <summary>What was run, and any reason to read the figures with care.</summary>
    public string Message =>
        WasRun
            ? $"{Words.Count(Periods, "period")} {(Periods == 1 ? "was" : "were")} simulated.{Remarks}"
            : $"The figures are exact.{Remarks}";

    internal Batches Batches { get; }

    /// <summary>Whether the rule is proven to have the best long-run profit.</summary>
    internal bool IsProven { get; init; }

    internal bool WasRun { get; init; } = true;

    /// <summary>What came out of choosing the rule, such as that the item does not pay.</summary>
    internal string? Remark { get; }

    /// <summary>The cautions, each after a space.</summary>
    internal string Remarks
    {
        get
        {
            string?[] remarks =
            [
                Remark,
                StandardError is null ? "The run is too short for a standard error." : null,
                Batches.Drift > 0 ? "The stock kept growing, so these are not long-run figures." : null,
                Batches.Drift < 0 ? "The backlog kept growing or the stock kept falling, so these are not long-run figures." : null,
            ];
            return string.Concat(remarks.OfType<string>().Select(sentence => $" {sentence}"));
        }
    }

    /// <summary>Figures that need no run, from what an average period brings.</summary>
    internal static Simulation Exact(IOrderRule rule, Shelf shelf, Tally period, string? remark = null, bool isProven = false) =>
        new(rule, new Batches(shelf, [.. Enumerable.Repeat(period, BatchMeans.Fewest)]), remark) { WasRun = false, IsProven = isProven };

    /// <summary>The profit rate with its standard error, the fill rate and the waste.</summary>
    public override string ToString() =>
        $"Profit {Words.Money(ProfitRate, StandardError)} a period; {Words.Percent(FillRate)} of demand is served and "
        + $"{Words.Percent(WasteShare)} is wasted.{Remarks}";
}
