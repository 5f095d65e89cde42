using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>
/// One row of a stock file. Its dates are numbers of a <see cref="DateReader"/>, since today's date may be needed to read them.
/// </summary>
internal readonly record struct StockRow(double Quantity, int? Expires, int? Received, int? Due, int Row, string? Error = null);

/// <summary>
/// A shop's stock in the morning, from CSV or .xlsx: <c>sku, quantity</c>, and for each lot one of <c>expires</c>, <c>received</c> or
/// <c>due</c>. The file is read whole at once. An <see cref="InvalidDataException"/> says when it cannot be.
/// </summary>
public sealed class StockCount
{
    private readonly Dictionary<string, List<StockRow>> items = [];

    /// <summary>Reads a file.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    public StockCount(string path)
        : this(path, SheetOptions.Default) { }

    /// <summary>Reads a file in a form of your own.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    /// <param name="options">Its headers, encoding and order of dates.</param>
    public StockCount(string path, SheetOptions options)
        : this(new Source(path), options) { }

    /// <summary>Reads a stream, and leaves it open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    public StockCount(Stream stream)
        : this(stream, SheetOptions.Default) { }

    /// <summary>Reads a stream in a form of your own, and leaves it open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    /// <param name="options">Its headers, encoding and order of dates.</param>
    public StockCount(Stream stream, SheetOptions options)
        : this(new Source(stream), options) { }

    private StockCount(Source source, SheetOptions options)
    {
        using var table = new TableReader(source, new StockLayout(Guard.NotNull(options)), options);
        (Source, Headers, Measure, Dates) = (source, table.Header.Matches, table.Header.Measure, new DateReader(options.DateOrder));
        List<int> nameless = [];
        foreach (RowValues row in table.Rows())
        {
            if (row.Has(Column.Sku) && row.CellIn(Column.Sku).Stored?.Fault is null)
            {
                (items.GetValueOrDefault(row.Sku) ?? (items[row.Sku] = [])).Add(Read(row));
            }
            else
            {
                nameless.Add(row.Row);
            }
        }

        Warnings =
            nameless.Count == 0
                ? table.Warnings
                : [.. table.Warnings, $"Rows with no sku are left out: {Words.Some(nameless.Select(row => $"{row}"))}."];
    }

    /// <summary>The items that have a row.</summary>
    public IReadOnlyCollection<string> Skus => items.Keys;

    /// <summary>What in the file was left out. A bad row makes its item invalid, since an order without it would be too large.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each header of the file, with the column that it was taken for.</summary>
    public IReadOnlyList<HeaderMatch> Headers { get; }

    internal Source Source { get; }

    internal string? Measure { get; }

    internal DateReader Dates { get; }

    /// <summary>The number of lots and items.</summary>
    public override string ToString() =>
        $"{Words.Count(items.Values.Sum(rows => rows.Count), "lot")} of {Words.Count(items.Count, "item")}";

    internal IReadOnlyList<StockRow> Of(string sku) => items[sku];

    private StockRow Read(RowValues row)
    {
        int? Date(Column column) => row.Has(column) ? Dates.Read(row, column) : null;
        try
        {
            row.RequireShape();
            double quantity = row[Column.Quantity] ?? throw row.Missing(Column.Quantity);
            return quantity <= ShelfGuard.LargestAmount
                ? new StockRow(quantity, Date(Column.Expires), Date(Column.Received), Date(Column.Due), row.Row)
                : throw row.Error(Column.Quantity, $"{Words.Exact(quantity)} is too large.");
        }
        catch (InvalidDataException error)
        {
            return new StockRow(0, null, null, null, row.Row, error.Message);
        }
    }
}
