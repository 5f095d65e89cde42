using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>Today's order for a shelf, with its reason and its long-run figures, or else why there is none.</summary>
/// <remarks>Where there is no order, reading a figure throws an <see cref="InvalidOperationException"/> that says why.</remarks>
public sealed class Recommendation
{
    private readonly Advice? advice;

    internal Recommendation(NoRuleException failure) =>
        (Status, Message, HighestFillRate) = (failure.Status, failure.Message, failure.HighestFillRate);

    internal Recommendation(Advice advice) => (Status, Message, this.advice) = (SolutionStatus.Recommended, advice.ToString(), advice);

    /// <summary>
    /// <see cref="SolutionStatus.Recommended"/>, or else <see cref="SolutionStatus.Infeasible"/> or
    /// <see cref="SolutionStatus.NoFiniteOptimum"/>.
    /// </summary>
    public SolutionStatus Status { get; }

    /// <summary>The order and its reason in a sentence or two, or why there is none.</summary>
    public string Message { get; }

    /// <summary>Whether there is an <see cref="OrderQuantity"/> to read. It may be 0.</summary>
    public bool HasOrder => advice is not null;

    /// <summary>The highest fill rate that can be reached, if the one asked for cannot.</summary>
    public double? HighestFillRate { get; }

    /// <summary>The units to order today.</summary>
    public double OrderQuantity => Found.Order;

    /// <summary>That order in packs, or null if the shelf has no pack size.</summary>
    public double? Packs => Found.Packs;

    /// <summary>The stock expected to be left when the order arrives. It is negative where a backlog is expected.</summary>
    public double LeftAtDelivery => Found.Outlook.LeftAtDelivery;

    /// <summary>The periods from this order's delivery until the next delivery is expected.</summary>
    public int CoverPeriods => Found.Outlook.CoverPeriods;

    /// <summary>The mean demand of those periods.</summary>
    public double DemandToCover => Found.Outlook.DemandToCover;

    /// <summary>The chance that some demand finds no stock between this delivery and the next, from 0 to 1.</summary>
    public double StockoutChance => Found.Outlook.StockoutChance;

    /// <summary>The units of today's order that are expected to spoil or expire.</summary>
    public double ExpectedWaste => Found.Outlook.WasteOfOrder;

    /// <summary>The rule behind the order, and its profit, fill rate and waste when it is followed every period.</summary>
    public Simulation LongRun => Found.LongRun;

    /// <summary>
    /// Whether the order comes from the rule that is proven to have the best long-run profit. If not, <see cref="Optimum.GapOf"/> can tell
    /// what it gives away.
    /// </summary>
    public bool IsRuleOptimal => advice?.LongRun is { Rule: OptimalRule } or { IsProven: true };

    internal Outlook Outlook => Found.Outlook;

    private Advice Found => advice ?? throw new InvalidOperationException($"There is no order. {Message}");

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
