namespace Inventory.Perishables.IO;

/// <summary>How the library's orders would have done over the last days of a shop's sales, beside those of a plain rule.</summary>
/// <remarks>
/// The plain rule orders up to the same weekdays' average of the last eight weeks, plus safety stock. The recorded sales stand in for
/// demand, so on a day that sold out both rules meet less than there was.
/// </remarks>
public sealed class Backtest
{
    internal Backtest(DateOnly firstDay, DateOnly lastDay, ItemBacktest[] items, string[] leftOut)
    {
        (FirstDay, LastDay, Items, LeftOut) = (firstDay, lastDay, items, leftOut);
        (Recommended, Plain) = (
            BacktestScore.Sum(items.Select(item => item.Recommended)),
            BacktestScore.Sum(items.Select(item => item.Plain))
        );
    }

    /// <summary>The first day that was replayed.</summary>
    public DateOnly FirstDay { get; }

    /// <summary>The last day that was replayed.</summary>
    public DateOnly LastDay { get; }

    /// <summary>Each item that was replayed, in the catalogue's order.</summary>
    public IReadOnlyList<ItemBacktest> Items { get; }

    /// <summary>Each item that was not, with the reason, as in "Kale: It has no sales."</summary>
    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>All items together, under the library's orders.</summary>
    public BacktestScore Recommended { get; }

    /// <summary>All items together, under the plain rule.</summary>
    public BacktestScore Plain { get; }

    /// <summary>Whether the plain rule did better in total.</summary>
    public bool PlainWins => Plain.Beats(Recommended);

    /// <summary>Which rule won, by how much, and on which items the plain one did.</summary>
    public string Message
    {
        get
        {
            string period = $"From {FirstDay.Iso()} to {LastDay.Iso()}";
            if (Items.Count == 0)
            {
                return $"{period} no item could be replayed.";
            }

            string[] lost = [.. Items.Where(item => item.PlainWins).Select(item => Spelling.Shorten(item.Sku))];
            string gap = Figures.Money(Math.Abs(Recommended.Profit - Plain.Profit)),
                more = Recommended.Profit >= Plain.Profit ? "more" : "less",
                total = PlainWins
                    ? $"the plain rule wins: it earns {gap} more than the recommended orders"
                    : $"the recommended orders earn {gap} {more} than the plain rule",
                items = lost.Length == 0
                    ? string.Empty
                    : $" The plain rule wins on {lost.Length} of {Words.Count(Items.Count, "item")}: {Words.Some(lost)}.";
            return $"{period} {total}.{items}";
        }
    }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}

/// <summary>One item of a <see cref="Backtest"/>.</summary>
public sealed class ItemBacktest
{
    internal ItemBacktest(string sku, BacktestScore recommended, BacktestScore plain) =>
        (Sku, Recommended, Plain) = (sku, recommended, plain);

    /// <summary>The item's code or name.</summary>
    public string Sku { get; }

    /// <summary>How it did under the library's orders.</summary>
    public BacktestScore Recommended { get; }

    /// <summary>How it did under the plain rule.</summary>
    public BacktestScore Plain { get; }

    /// <summary>Whether the plain rule earned more. For an item with no price, it must cost less and serve as much.</summary>
    public bool PlainWins => Plain.Beats(Recommended);

    /// <summary>The sku and both scores.</summary>
    public override string ToString() => $"{Sku}: {Recommended}; plain rule: {Plain}";
}
