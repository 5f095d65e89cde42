namespace Inventory.Perishables.IO;

/// <summary>Turns one row, with its sales and stock, into an item, and decides whether it belongs on the shelf.</summary>
internal sealed class ItemReader(RowValues values, Shop shop)
{
    /// <summary>With fewer days of sales than this, a demand that the row gives is the better guide.</summary>
    private const int FewestDays = 7;

    /// <summary>Columns that a shelf cannot hold.</summary>
    private static readonly Column[] OfCycleOnly = [Column.Elasticity, Column.ProductionRate, Column.Impatience];

    private Forecast? forecast;
    private bool hasSales;
    private Problem? problem;

    private bool MustBeCycle => OfCycleOnly.Any(values.Has);

    private bool HasStock => shop.HasStockOf(values.Sku);

    private Supplier? Charging => shop.Charging(values.Supplier);

    /// <summary>The item, or what is wrong with it.</summary>
    /// <param name="withStock">Whether today's stock matters. It does not to a backtest.</param>
    public CatalogueItem Read(bool withStock = true)
    {
        try
        {
            values.RequireShape();
            Require(Column.Sku);
            RowChecks.RequireSense(values);
            double demand = ReadDemand();
            bool isOnShelf = !MustBeCycle && BelongsOnShelf(demand);
            if (!isOnShelf && Charging is null)
            {
                Require(
                    Column.OrderCost,
                    values.Header[Column.DeliveryCost] is null ? null : " No row gives a delivery_cost for its supplier either."
                );
            }

            problem = CycleReader.Read(values, demand);
            return new CatalogueItem(values, shop, problem, values[Column.LeadTime], null)
            {
                Forecast = forecast,
                OnShelf = isOnShelf ? ReadShelf(withStock) : null,
                Notes = isOnShelf ? new Notes() : CycleNotes(),
            };
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException)
        {
            string message = error is ArgumentException bad ? $"Row {values.Row}: {CatalogueWords.Of(Guard.Reason(bad))}" : error.Message;
            return new CatalogueItem(values, shop, null, null, message);
        }
    }

    /// <summary>
    /// Whether a row that was read as a cycle should be tried on the shelf too. A cycle that works is not traded for a shelf that would
    /// have to round its order days or drop a term, and nothing is sold for longer than it lasts.
    /// </summary>
    public bool MayTryShelf(Solution cycle)
    {
        if (MustBeCycle || values[Column.ShelfLife] < 1)
        {
            return false;
        }

        bool hasCasesAndDays =
            values.Has(Column.PackSize) && (values[Column.OrderEvery] is { } every ? ItemShelf.IsWholeDays(every) : Charging is not null);
        bool isComparable = cycle.Status != SolutionStatus.Invalid && !Columns.OfTerms.Any(values.Has);
        return cycle.Status == SolutionStatus.Infeasible || (hasCasesAndDays && isComparable);
    }

    /// <summary>The row on the shelf. It must have been read.</summary>
    public ShelfRow ReadShelf(bool withStock = true)
    {
        var notes = new Notes();
        NoteDemand(notes);
        Shelf shelf = ItemShelf.Of(values, problem!.Model, forecast, shop.Today, notes);
        bool isStockKnown = shop.Stock is not null || values.Has(Column.OnHand);
        Stock stock = withStock ? ReadStock(shelf, notes) : Stock.Empty;
        notes.AddIf(!isStockKnown && ItemShelf.HasDemand(shelf), "No stock was given, so it is taken as none.");
        notes.WarnIf(
            Charging is not null,
            $"The delivery_cost of {Words.Exact(Charging?.DeliveryCost ?? 0)} was not counted, since a row that is planned day by day cannot share its supplier's deliveries."
        );
        RowChecks.Note(values, notes, shelf);
        return new ShelfRow(shelf, stock, isStockKnown, values.Has(Column.PackSize), notes);
    }

    private void Require(Column column, string? remark = null)
    {
        if (!values.Has(column))
        {
            throw values.Missing(column, remark);
        }
    }

    /// <summary>
    /// A row that pays nothing for an order can be no cycle, so beside sales or stock it is meant for the shelf even if it is in neither.
    /// </summary>
    private bool BelongsOnShelf(double demand) =>
        hasSales
        || HasStock
        || Columns.OfShelf.Any(values.Has)
        || demand == 0
        || (shop.HasFiles && !values.Has(Column.OrderCost) && Charging is null);

    /// <summary>The mean demand of a day, from the sales or else from the row.</summary>
    private double ReadDemand()
    {
        SalesDay[] days = shop.DaysOf(values.Sku);
        Forecast? made = days.Length > 0 ? Fit.Forecast(days) : null;
        (hasSales, double? given) = (made?.DaysUsed > 0, values[Column.Demand]);
        if (given is { } demand && (MustBeCycle || !(made?.DaysUsed >= FewestDays)))
        {
            return demand;
        }

        if (shop.Sales is null)
        {
            Require(Column.Demand);
        }

        // An item that the sales list, but only with zeros, is known to have sold nothing. One that they lack may be misspelt there.
        bool isListed =
            made is not null
            && shop.SalesOf(values.Sku) is { Bad.Count: 0 } sales
            && sales.Days is [var first, ..]
            && first.Day < shop.Today.DayNumber;
        if (!hasSales && !isListed)
        {
            string why = $"the item has no sales before {shop.Today.Iso()}, so there is no history to forecast from.";
            throw values.Error(Column.Demand, $"{why} Give a demand, or check its sku.");
        }

        forecast = made;
        return forecast!.DailyMean;
    }

    private Stock ReadStock(Shelf shelf, Notes notes)
    {
        if (HasStock)
        {
            notes.AddIf(values.Has(Column.OnHand), "on_hand is ignored, since the stock file has the item.");
            return shop.StockOf(values.Sku, shelf, notes);
        }

        double onHand = values[Column.OnHand] ?? 0;
        notes.WarnIf(onHand < 0, $"The on_hand of {Words.Exact(onHand)} counts as 0.");
        return onHand > 0 ? new Stock { Lots = [new Lot(onHand, age: 0)] } : Stock.Empty;
    }

    private void NoteDemand(Notes notes)
    {
        shop.NoteJoin(values.Sku, notes);
        if (forecast is null)
        {
            string why = hasSales ? "too little history" : "no sales";
            notes.WarnIf(shop.Sales is not null && !(hasSales && MustBeCycle), $"It has {why}, so the row's own demand is used.");
            return;
        }

        foreach (FitWarning warning in forecast.Warnings)
        {
            notes.Alert(warning.Kind == FitWarningKind.StoppedSelling ? AlertKind.StoppedSelling : AlertKind.Doubt, warning.Message);
        }

        string[] replaced = [.. new[] { Column.Demand, Column.DemandSd }.Where(values.Has).Select(Columns.Name)];
        notes.AddIf(replaced.Length > 0 && !MustBeCycle, $"The forecast is used in place of {Words.List(replaced)}.");
    }

    private Notes CycleNotes()
    {
        var notes = new Notes();
        NoteDemand(notes);
        notes.AddIf(forecast is not null, $"Its demand is the forecast's mean, {Figures.Amount(forecast?.DailyMean ?? 0)} a day.");
        string[] unused =
        [
            .. Columns.OfShelf.Where(values.Has).Select(Columns.Name),
            .. hasSales && forecast is null ? ["the sales"] : Array.Empty<string>(),
            .. HasStock ? ["the stock"] : Array.Empty<string>(),
        ];
        string reasons = Words.List(OfCycleOnly.Where(values.Has).Select(Columns.Name));
        notes.AddIf(unused.Length > 0, $"With {reasons} it stays a cycle, so {Words.List(unused)} went unused.");
        notes.WarnIf(Charging?.Doubt is not null, Charging?.Doubt ?? string.Empty);
        RowChecks.Note(values, notes, shelf: null);
        return notes;
    }
}
