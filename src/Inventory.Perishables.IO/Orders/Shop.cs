namespace Inventory.Perishables.IO;

/// <summary>One morning of a shop: its date, the sales and stock of each sku in its catalogue, and what its suppliers charge.</summary>
internal sealed class Shop
{
    private readonly SkuIndex salesIndex;
    private readonly SkuIndex stockIndex;
    private readonly HashSet<string> repeated = [];
    private readonly Dictionary<string, Supplier> charging;
    private readonly ShopCalendar? calendar;
    private readonly DateOnly[] stockDates;
    private readonly List<string> warnings = [];

    /// <summary>Joins the files.</summary>
    /// <param name="options">The sales, the stock and today.</param>
    /// <param name="rows">Every row of the catalogue. They are needed only if there are sales, stock or delivery costs.</param>
    /// <param name="header">The catalogue's header.</param>
    public Shop(CatalogueOptions options, IReadOnlyList<RowValues> rows, Header header)
    {
        (Sales, Stock, charging) = (options.Sales, options.Stock, Supplier.In(rows));
        Today = options.Today ?? DayAfter(Sales?.LastDay) ?? DateOnly.FromDateTime(DateTime.Now);
        HashSet<string> known = [];
        repeated.UnionWith(rows.Select(row => row.Sku).Where(sku => !known.Add(sku)));
        (salesIndex, stockIndex) = (new SkuIndex(known, Sales?.Skus ?? []), new SkuIndex(known, Stock?.Skus ?? []));
        RequireOneMeasure(("catalogue", header.Measure), ("sales", Sales?.Measure), ("stock", Stock?.Measure));

        calendar = Sales?.CalendarOn(Today);
        Warn("Sales", [.. Sales?.Warnings ?? [], .. calendar?.Warnings ?? []], salesIndex);
        List<string> stockWarnings = [.. Stock?.Warnings ?? []];
        stockDates = ResolveStockDates(stockWarnings);
        Warn("Stock", stockWarnings, stockIndex);
        if (HasFiles && Stock is null or { Skus.Count: 0 } && header[Column.OnHand] is null)
        {
            warnings.Add("No stock was given, so the orders are for empty shelves.");
        }

        if (calendar is { IsClosedTomorrow: true } && header[Column.OrderDays] is null)
        {
            warnings.Add("The shop is closed tomorrow, but without order_days today's orders count on another going out then.");
        }
    }

    public DateOnly Today { get; }

    public SalesHistory? Sales { get; }

    public StockCount? Stock { get; }

    public bool HasFiles => Sales is not null || Stock is not null;

    public bool HasDeliveryCosts => charging.Count > 0;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>A row's supplier, if that has a delivery cost.</summary>
    public Supplier? Charging(string? supplier) => supplier is null ? null : charging.GetValueOrDefault(supplier);

    public ItemSales? SalesOf(string sku) =>
        salesIndex.Find(sku).Select(found => Sales!.Of(found)).ToArray() is [_, ..] all ? ItemSales.Together(all) : null;

    public bool HasStockOf(string sku) => stockIndex.Find(sku).Length > 0;

    /// <summary>An item's days until yesterday, or none if the sales do not have it.</summary>
    public SalesDay[] DaysOf(string sku) => SalesOf(sku) is { } sales ? calendar!.DaysOf(sales) : [];

    public Stock StockOf(string sku, Shelf shelf, Notes notes) =>
        new OpeningStock(shelf, Today, stockDates, notes).Of(stockIndex.Find(sku).SelectMany(Stock!.Of));

    /// <summary>Notes how a row was joined to the other files, where that was not plain.</summary>
    public void NoteJoin(string sku, Notes notes)
    {
        foreach ((string file, string[] found) in new[] { ("sales", salesIndex.Find(sku)), ("stock", stockIndex.Find(sku)) })
        {
            string spellings = Words.Some(found.Select(spelling => $"'{Spelling.Shorten(spelling)}'"));
            notes.AddIf(Array.Exists(found, spelling => spelling != sku), $"In the {file} it is taken to be {spellings}.");
            notes.WarnIf(
                found.Length > 0 && repeated.Contains(sku),
                "Another row has the same sku, and each is planned as if it were the only one."
            );
        }

        if (SalesOf(sku)?.Bad is { Count: > 0 } bad)
        {
            notes.Alert(AlertKind.Doubt, $"{bad.Count} of its sales could not be read. {bad.First}");
        }
    }

    private static DateOnly? DayAfter(DateOnly? day) => day < DateOnly.MaxValue ? day.Value.AddDays(1) : day;

    private static void RequireOneMeasure(params (string File, string? Measure)[] files)
    {
        if (files.Where(file => file.Measure is not null).DistinctBy(file => file.Measure).ToArray() is [var one, var other, ..])
        {
            throw new InvalidDataException(
                $"The headers of the {one.File} count in {one.Measure}, but those of the {other.File} in {other.Measure}. "
                    + "Convert one of them."
            );
        }
    }

    private DateOnly[] ResolveStockDates(List<string> stockWarnings)
    {
        try
        {
            return Stock?.Dates.Resolve(near: Today, stockWarnings.Add) ?? [];
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"Stock: {error.Message}", error);
        }
    }

    private void Warn(string file, IEnumerable<string> ownWarnings, SkuIndex index)
    {
        warnings.AddRange(ownWarnings.Select(warning => $"{file}: {warning}"));
        if (index.Unknown.Length > 0)
        {
            string names = Words.Some(index.Unknown.Select(sku => $"'{Spelling.Shorten(sku)}'"));
            warnings.Add($"{file}: Unknown items, which the catalogue does not have, are not planned: {names}.");
        }
    }
}
