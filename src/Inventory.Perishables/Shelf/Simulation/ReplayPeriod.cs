using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>One period of a <see cref="Replay"/>.</summary>
public sealed class ReplayPeriod
{
    private readonly Shelf shelf;
    private readonly Tally tally;

    internal ReplayPeriod(ShelfState after, int period, Tally tally, IReadOnlyList<string> brokenLimits) =>
        (shelf, this.tally, Period, BrokenLimits, EndingStock, Backlog) = (
            after.Shelf,
            tally,
            period,
            brokenLimits,
            after.OnHand,
            after.Backlog
        );

    /// <summary>Its place in the shelf's lists, which counts on from the period in which the replay started.</summary>
    public int Period { get; }

    /// <summary>The units ordered.</summary>
    public double OrderQuantity => tally.Ordered;

    /// <summary>The limits that the order broke, by their names in a scenario, such as "packSize".</summary>
    public IReadOnlyList<string> BrokenLimits { get; }

    /// <summary>The units that arrived.</summary>
    public double Received => tally.Received;

    /// <summary>The units asked for.</summary>
    public double Demanded => tally.Demanded;

    /// <summary>The units sold off the shelf, with no wait.</summary>
    public double SoldFromStock => tally.SoldFromStock;

    /// <summary>The units handed to customers who had waited.</summary>
    public double ServedLate => tally.ServedLate;

    /// <summary>The units of demand that began to wait.</summary>
    public double Backlogged => shelf.BacklogCost is null ? 0 : tally.Unmet;

    /// <summary>The units of demand that were lost.</summary>
    public double Lost => tally.Unmet - Backlogged;

    /// <summary>The units that decayed in the night.</summary>
    public double Spoiled => tally.Spoiled;

    /// <summary>The units that reached the end of their shelf life.</summary>
    public double Expired => tally.Expired;

    /// <summary>The units on hand after the night.</summary>
    public double EndingStock { get; }

    /// <summary>The units still owed to waiting customers.</summary>
    public double Backlog { get; }

    /// <summary>The money of the period, line by line.</summary>
    public Ledger Ledger => tally.Ledger(shelf);

    /// <summary>The period in one line.</summary>
    public override string ToString() =>
        $"Period {Period}: ordered {Words.Number(OrderQuantity)}, received {Words.Number(Received)}, sold {Words.Number(SoldFromStock)} of "
        + $"{Words.Number(Demanded)}, wasted {Words.Number(tally.Wasted)}, left {Words.Number(EndingStock)}.";
}
