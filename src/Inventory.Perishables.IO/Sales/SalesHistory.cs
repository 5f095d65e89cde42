using System.Runtime.InteropServices;

namespace Inventory.Perishables.IO;

/// <summary>
/// A shop's sales by item and day, from CSV or .xlsx: either <c>date, sku, quantity</c> and perhaps <c>sold_out</c>, or <c>date</c> and
/// a column for each item. The file is read whole at once. An <see cref="InvalidDataException"/> says when it cannot be.
/// </summary>
public sealed class SalesHistory
{
    private readonly Dictionary<string, ItemSales> items;
    private readonly ShopDay[] sellingDays;

    /// <summary>Reads a file.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    public SalesHistory(string path)
        : this(path, SheetOptions.Default) { }

    /// <summary>Reads a file in a form of your own.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    /// <param name="options">Its headers, encoding and order of dates.</param>
    public SalesHistory(string path, SheetOptions options)
        : this(new Source(path), options) { }

    /// <summary>Reads a stream, and leaves it open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    public SalesHistory(Stream stream)
        : this(stream, SheetOptions.Default) { }

    /// <summary>Reads a stream in a form of your own, and leaves it open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    /// <param name="options">Its headers, encoding and order of dates.</param>
    public SalesHistory(Stream stream, SheetOptions options)
        : this(new Source(stream), options) { }

    private SalesHistory(Source source, SheetOptions options)
    {
        using var table = new TableReader(source, new SalesLayout(Guard.NotNull(options)), options);
        var reader = new SalesReader(table, options);
        (Source, items, Warnings, Headers, Measure) = (source, reader.Items, reader.Warnings, table.Header.Matches, table.Header.Measure);
        sellingDays = SellingDays(items.Values);
    }

    /// <summary>The items that have a row or a column.</summary>
    public IReadOnlyCollection<string> Skus => items.Keys;

    /// <summary>The day of the first sale, or null if there is none.</summary>
    public DateOnly? FirstDay => sellingDays is [var first, ..] ? DateOnly.FromDayNumber(first.Day) : null;

    /// <summary>The day of the last sale, or null if there is none.</summary>
    public DateOnly? LastDay => sellingDays is [.., var last] ? DateOnly.FromDayNumber(last.Day) : null;

    /// <summary>What in the file was left out or guessed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each header of the file, with the column that it was taken for.</summary>
    public IReadOnlyList<HeaderMatch> Headers { get; }

    internal Source Source { get; }

    internal string? Measure { get; }

    /// <summary>
    /// An item's sales as <see cref="Fit.Forecast(IEnumerable{SalesDay})"/> takes them: one entry for each day from the shop's first sale
    /// until yesterday, and for three years at most.
    /// </summary>
    /// <param name="sku">One of the <see cref="Skus"/>.</param>
    /// <param name="today">The day before which they end.</param>
    public IReadOnlyList<SalesDay> DaysOf(string sku, DateOnly today) => CalendarOn(today).DaysOf(Of(sku));

    /// <summary>The number of items, and the first and last day.</summary>
    public override string ToString() =>
        FirstDay is { } first && LastDay is { } last
            ? $"Sales of {Words.Count(items.Count, "item")} from {first.Iso()} to {last.Iso()}"
            : "No sales";

    internal ShopCalendar CalendarOn(DateOnly today) => new(sellingDays, today);

    internal DateOnly? LastDayBefore(DateOnly today) =>
        Array.FindLastIndex(sellingDays, day => day.Day < today.DayNumber) is >= 0 and var last
            ? DateOnly.FromDayNumber(sellingDays[last].Day)
            : null;

    internal ItemSales Of(string sku) =>
        items.GetValueOrDefault(Guard.NotNull(sku))
        ?? throw Guard.BadField($"sku must be one that the sales have, but was '{Spelling.Shorten(sku)}'.", nameof(sku));

    private static ShopDay[] SellingDays(IEnumerable<ItemSales> items)
    {
        Dictionary<int, ShopDay> days = [];
        foreach (ItemSales item in items)
        {
            foreach (Sale sale in item.Days)
            {
                if (sale.Quantity > 0 || sale.IsSoldOut)
                {
                    ref ShopDay day = ref CollectionsMarshal.GetValueRefOrAddDefault(days, sale.Day, out bool exists);
                    day = new ShopDay(
                        sale.Day,
                        day.Total + Math.Max(0, sale.Quantity),
                        (day.IsWhole || !exists) && double.IsInteger(sale.Quantity)
                    );
                }
            }
        }

        return [.. days.Values.OrderBy(day => day.Day)];
    }
}
