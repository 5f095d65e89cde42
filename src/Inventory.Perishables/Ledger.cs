namespace Inventory.Perishables;

/// <summary>
/// The money of one cycle, or of a run of periods on a shelf. Every line but <see cref="Carbon"/> is 0 or more. Under a discount rate each
/// is a present value at the start of the cycle.
/// </summary>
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

    /// <summary>
    /// The overhead and any preservation spend × the cycle length. A shelf has none, nor any of the further terms' lines.
    /// </summary>
    public double Overhead { get; internal init; }

    /// <summary>The clearance price × the units left over. It is an income.</summary>
    public double Clearance { get; internal init; }

    /// <summary>The interest on revenue during a credit period. It is an income.</summary>
    public double InterestEarned { get; internal init; }

    /// <summary>The interest on the stock still held after a credit period.</summary>
    public double InterestPaid { get; internal init; }

    /// <summary>The carbon price × the emissions beyond the allowance. It is negative if some of the allowance is sold.</summary>
    public double Carbon { get; internal init; }

    /// <summary>All the costs, less every income but the revenue.</summary>
    public double Cost => Spending + Carbon - Recovered;

    /// <summary>The revenue less <see cref="Cost"/>.</summary>
    public double Profit => Revenue - Cost;

    /// <summary>The sum of all lines, against which accuracy is measured.</summary>
    internal double Turnover => Revenue + CostTurnover;

    /// <summary>The sum of the lines in <see cref="Cost"/>.</summary>
    internal double CostTurnover => Spending + (Recovered + Math.Abs(Carbon));

    private double Spending => Ordering + Holding + Spoilage + Backlog + LostSales + (Overhead + InterestPaid) + Purchase;

    private double Recovered => Salvage + (Clearance + InterestEarned);

    /// <summary>The lines that are not 0, and the profit, or the cost if there is no revenue.</summary>
    public override string ToString()
    {
        Ledger ledger = this;
        IEnumerable<string> lines = LedgerLine
            .All.Where(line => line.Of(ledger) != 0)
            .Select(line => $"{line.Words} {Words.Money(line.Of(ledger))}");
        return string.Join(", ", lines.Append(Revenue > 0 ? $"profit {Words.Money(Profit)}" : $"cost {Words.Money(Cost)}"));
    }

    internal Ledger Over(double length) => LedgerLine.All.Aggregate(this, (ledger, line) => line.With(ledger, line.Of(ledger) / length));
}
