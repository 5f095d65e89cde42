namespace Inventory.Perishables;

/// <summary>The money of one cycle, or of a run of periods on a shelf. Every line is 0 or more.</summary>
public readonly record struct Ledger
{
    /// <summary>The price × the units sold from stock or backlogged.</summary>
    public double Revenue { get; internal init; }

    /// <summary>The salvage value × the units that spoiled or expired.</summary>
    public double Salvage { get; internal init; }

    /// <summary>The order cost K, for each order.</summary>
    public double Ordering { get; internal init; }

    /// <summary>What the goods cost to buy or make.</summary>
    public double Purchase { get; internal init; }

    /// <summary>∫ h·I dt.</summary>
    public double Holding { get; internal init; }

    /// <summary>The spoilage cost × the units that spoiled or expired.</summary>
    public double Spoilage { get; internal init; }

    /// <summary>The backlog cost × ∫ backlog dt, and the backorder fee × the units backlogged.</summary>
    public double Backlog { get; internal init; }

    /// <summary>The lost-sale cost × the units lost.</summary>
    public double LostSales { get; internal init; }

    /// <summary>The overhead × the cycle length. A shelf has none.</summary>
    public double Overhead { get; internal init; }

    /// <summary>All the costs, less the salvage.</summary>
    public double Cost => Spending - Salvage;

    /// <summary>The revenue less <see cref="Cost"/>.</summary>
    public double Profit => Revenue - Cost;

    /// <summary>The sum of all lines, against which accuracy is measured.</summary>
    internal double Turnover => Revenue + Salvage + Spending;

    private double Spending => Ordering + Holding + Spoilage + Backlog + LostSales + Overhead + Purchase;

    /// <summary>The lines that are not 0, and the profit, or the cost if there is no revenue.</summary>
    public override string ToString() =>
        string.Join(
            ", ",
            Lines()
                .Where(line => line.Amount != 0)
                .Append(Revenue > 0 ? (Name: "profit", Amount: Profit) : (Name: "cost", Amount: Cost))
                .Select(line => $"{line.Name} {Words.Money(line.Amount)}")
        );

    internal Ledger Over(double length) => LedgerLine.All.Aggregate(this, (ledger, line) => line.With(ledger, line.Of(ledger) / length));

    internal (string Name, double Amount)[] Lines()
    {
        Ledger ledger = this;
        return [.. LedgerLine.All.Select(line => (line.Words, line.Of(ledger)))];
    }
}
