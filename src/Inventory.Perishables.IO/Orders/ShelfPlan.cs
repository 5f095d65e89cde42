namespace Inventory.Perishables.IO;

/// <summary>A row on the shelf: what it is, what it holds, and what was assumed to put it there.</summary>
/// <param name="Shelf">The item, with today as period 0.</param>
/// <param name="Stock">What is on hand and on order.</param>
/// <param name="IsStockKnown">Whether the stock was given, and not just taken as none.</param>
/// <param name="HasPacks">Whether the row has a pack size of its own.</param>
/// <param name="Notes">What was rounded, ignored or assumed.</param>
internal sealed record ShelfRow(Shelf Shelf, Stock Stock, bool IsStockKnown, bool HasPacks, Notes Notes);

/// <summary>The shelf's answer for a row.</summary>
internal sealed record ShelfPlan(ShelfRow Row, Recommendation Today)
{
    /// <summary>Running out is likely from this chance on. The best order for a thin margin runs out on about half of all days.</summary>
    private const double Likely = 0.65;

    /// <summary>Expected waste needs attention from this share of the stock above what is usual for the item, up to a limit.</summary>
    private const double NotableWaste = 0.1;
    private const double UsualWaste = 0.25;

    public string Message =>
        CatalogueWords.OfShelf(Today.Message)
        + (LosesMoney && Today.LongRun.MeanCycleLength is not null ? " It loses money." : string.Empty);

    private bool LosesMoney => Today.HasOrder && Row.Shelf.Price > 0 && Today.LongRun.ProfitRate < 0;

    public IEnumerable<Alert> Alerts()
    {
        if (!Today.HasOrder)
        {
            yield break;
        }

        Shelves.Outlook outlook = Today.Outlook;
        double held = Row.Stock.OnHand + Row.Stock.Awaited;
        if (held > 0 && outlook.WasteOfStock >= (Math.Min(Today.LongRun.WasteShare, UsualWaste) + NotableWaste) * held)
        {
            yield return new(
                AlertKind.Expiring,
                $"About {Words.Rough(outlook.WasteOfStock)} of the {Figures.Order(held)} on hand or on order will be wasted."
            );
        }

        if (!ItemShelf.HasDemand(Row.Shelf))
        {
            yield break;
        }

        if (Today.LongRun.MeanCycleLength is null)
        {
            bool isBarred = Shelves.ShelfChecks.WhyNoOrder(new Shelves.ShelfTerms(Row.Shelf)) is not null;
            yield return new(isBarred ? AlertKind.NoPlan : AlertKind.DoesNotPay, CatalogueWords.OfShelf(Today.LongRun.Remarks.Trim()));
            yield break;
        }

        if (LosesMoney)
        {
            yield return Alert.OfLoss(Today.LongRun.ProfitRate);
        }

        if (Row.IsStockKnown && outlook.EarlyStockoutChance >= Likely)
        {
            yield return StockOut(outlook.EarlyStockoutChance, "before an order placed today could arrive");
        }
        else if (Row.IsStockKnown && outlook.StockoutChance >= Likely)
        {
            yield return StockOut(
                outlook.StockoutChance,
                Today.OrderQuantity > 0 ? "between this delivery and the next" : "before the next delivery"
            );
        }
    }

    private static Alert StockOut(double chance, string when) =>
        new(AlertKind.StockOut, $"The chance of running out {when} is {Words.Percent(Math.Round(chance, 2))}.");
}
