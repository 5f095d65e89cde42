namespace Inventory.Perishables.IO;

/// <summary>
/// A sheet with one item in each row, as CSV or .xlsx. Without sales, stock or delivery costs its rows are streamed, so it may be of any
/// length.
/// An <see cref="InvalidDataException"/> says when the file as a whole cannot be read; a bad row spoils no other.
/// </summary>
public sealed class Catalogue
{
    private readonly Source source;
    private readonly CatalogueOptions options;
    private readonly Shop shop;

    /// <summary>With sales, stock or delivery costs, all rows must be known before any is planned, so they are read at once.</summary>
    private readonly RowValues[]? heldRows;
    private TableReader? opened;

    /// <summary>Reads the header of a file.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    public Catalogue(string path)
        : this(path, new CatalogueOptions()) { }

    /// <summary>Opens a file, with a shop's sales and stock or with headers of your own.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    /// <param name="options">What goes with it.</param>
    public Catalogue(string path, CatalogueOptions options)
        : this(new Source(path), options) { }

    /// <summary>Reads the header of a stream. Its rows can be read once, and it is left open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    public Catalogue(Stream stream)
        : this(stream, new CatalogueOptions()) { }

    /// <summary>Opens a stream, with a shop's sales and stock or with headers of your own. It is left open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    /// <param name="options">What goes with it.</param>
    public Catalogue(Stream stream, CatalogueOptions options)
        : this(new Source(stream), options) { }

    private Catalogue(Source source, CatalogueOptions options)
    {
        (this.source, this.options) = (source, Guard.NotNull(options));
        TableReader table = opened = Open();
        bool hasDeliveryCosts = table.Header[Column.Supplier] is not null && table.Header[Column.DeliveryCost] is not null;
        if (options.Sales is not null || options.Stock is not null || hasDeliveryCosts)
        {
            heldRows = [.. Rows()];
        }
        else if (source.IsRepeatable)
        {
            table.Dispose();
            opened = null;
        }

        shop = new Shop(options, heldRows ?? [], table.Header);
        (Headers, Warnings) = (table.Header.Matches, [.. table.Warnings, .. shop.Warnings]);
    }

    /// <summary>What in the catalogue, the sales or the stock is ignored or guessed, such as an unknown column.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each header of the file, with the column that it was taken for.</summary>
    public IReadOnlyList<HeaderMatch> Headers { get; }

    /// <summary>The day on which the orders go out.</summary>
    public DateOnly Today => shop.Today;

    /// <summary>The threads, solver, progress and cancellation with which the rows are planned.</summary>
    public Batch Batch
    {
        get;
        init => field = Guard.NotNull(value, nameof(Batch));
    } = Batch.Default;

    private Source[] Inputs => [.. new[] { source, options.Sales?.Source, options.Stock?.Source }.OfType<Source>()];

    /// <summary>Every row as a problem, in order.</summary>
    public IEnumerable<CatalogueItem> Read() => Rows().Select(row => new ItemReader(row, shop).Read());

    /// <summary>Plans every row, in order, as the plans are read. With delivery costs, all are planned before the first is given.</summary>
    public IEnumerable<ItemPlan> Plan()
    {
        IEnumerable<ItemPlan> alone = Batch.Map(Rows(), new ItemPlanner(shop, Batch).Plan, row => row.Size);
        return shop.HasDeliveryCosts ? Deliveries.Join(alone, Batch) : alone;
    }

    /// <summary>Plans every row, and keeps the plans: to list today's orders, to save them and to report on them.</summary>
    public OrderList PlanOrders() => new(Plan(), Today, Warnings, Inputs);

    /// <summary>Plans every row into a file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="outputPath">A .csv or .xlsx file. It must not be one of the inputs.</param>
    public RunSummary PlanTo(string outputPath)
    {
        (SheetFormat format, var summary) = (SheetWriter.FormatOf(outputPath), new RunSummary());
        Source.WriteElsewhere(Inputs, outputPath, output => Write(output, format, summary));
        return summary;
    }

    /// <summary>Plans every row into a stream, and leaves it open.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="format">CSV or .xlsx.</param>
    public RunSummary PlanTo(Stream output, SheetFormat format)
    {
        Array.ForEach(Inputs, input => input.RequireDistinct(output));
        var summary = new RunSummary();
        Write(output, Guard.Defined(format), summary);
        return summary;
    }

    /// <summary>Replays the last days of the sales, ordering each morning from the earlier days alone, beside a plain rule.</summary>
    /// <param name="days">The days to replay. At least a week of sales must come before them.</param>
    /// <exception cref="InvalidOperationException">The catalogue has no sales.</exception>
    public Backtest Backtest(int days) => new Backtester(shop, days).Run(Rows(), Batch);

    private TableReader Open() => new(source, new CatalogueLayout(options), options.Sheet);

    private IEnumerable<RowValues> Rows() => heldRows?.Select(row => row.Unread()) ?? Streamed();

    private IEnumerable<RowValues> Streamed()
    {
        using TableReader table = Interlocked.Exchange(ref opened, null) ?? Open();
        foreach (RowValues row in TotalRows.Without(table.Rows()))
        {
            yield return row;
        }
    }

    private void Write(Stream output, SheetFormat format, RunSummary summary) =>
        PlanTable.Write(output, format, summary.Counting(Plan(), plan => plan.Status));
}
