namespace Inventory.Perishables.IO;

/// <summary>What one way of ordering came to in a <see cref="Backtest"/>. Quantities and money are totals over its days.</summary>
public sealed record BacktestScore
{
    /// <summary>Two profits within this share of each other are the same but for rounding.</summary>
    private const double Rounding = 1e-9;

    internal BacktestScore() { }

    /// <summary>Revenue less costs. What is on hand or on order at the start is charged, and at the end credited, at its cost.</summary>
    public double Profit { get; internal init; }

    /// <summary>The units that were recorded as sold, and so asked for.</summary>
    public double Demanded { get; internal init; }

    /// <summary>The units of them that were served off the shelf.</summary>
    public double SoldFromStock { get; internal init; }

    /// <summary>The units that arrived.</summary>
    public double Received { get; internal init; }

    /// <summary>The units that spoiled or expired.</summary>
    public double Wasted { get; internal init; }

    /// <summary>The share of the units received that was wasted, from 0 to 1.</summary>
    public double WasteShare => Received > 0 ? Wasted / Received : 0;

    /// <summary>The share of demand that was served off the shelf, from 0 to 1.</summary>
    public double FillRate => Demanded > 0 ? SoldFromStock / Demanded : 1;

    internal double Revenue { get; init; }

    /// <summary>The profit, the waste and the fill rate.</summary>
    public override string ToString() =>
        $"profit {Figures.Money(Profit)}, waste {Words.Percent(WasteShare)}, fill rate {Words.Percent(FillRate)}";

    internal static BacktestScore Sum(IEnumerable<BacktestScore> scores) =>
        scores.Aggregate(new BacktestScore(), (sum, score) => new BacktestScore
        {
            Profit = sum.Profit + score.Profit,
            Demanded = sum.Demanded + score.Demanded,
            SoldFromStock = sum.SoldFromStock + score.SoldFromStock,
            Received = sum.Received + score.Received,
            Wasted = sum.Wasted + score.Wasted,
            Revenue = sum.Revenue + score.Revenue,
        });

    /// <summary>With no price, ordering nothing would have the highest profit, so a winner must also serve as much.</summary>
    internal bool Beats(BacktestScore other) =>
        Profit > other.Profit + (Rounding * Math.Abs(other.Profit)) && (Revenue + other.Revenue > 0 || FillRate >= other.FillRate);
}
