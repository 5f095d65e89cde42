using Inventory.Perishables.Files;

namespace Inventory.Perishables.IO;

/// <summary>
/// A sheet with one item in each row, as CSV or .xlsx. Rows are streamed, so a catalogue may be of any length.
/// An <see cref="InvalidDataException"/> says when the file as a whole cannot be read; a bad row spoils no other.
/// </summary>
public sealed class Catalogue
{
    /// <summary>How many rows are looked at to learn the file's decimal mark.</summary>
    private const int SampleRows = 1000;

    private static readonly object?[] OutputHeader =
    [
        "sku",
        "status",
        "order_quantity",
        "cycle_length",
        "stockout_time",
        "price",
        "reorder_point",
        "profit_rate",
        "cost_rate",
        "waste_share",
        "fill_rate",
        "message",
        "saving_vs_eoq",
        "binding_limits",
    ];

    private readonly Source source;
    private IEnumerator<RowValues>? opened;

    /// <summary>Reads the header of a file.</summary>
    /// <param name="path">A CSV file or an .xlsx workbook.</param>
    public Catalogue(string path)
        : this(new Source(path)) { }

    /// <summary>Reads the header of a stream. Its rows can be read once, and it is left open.</summary>
    /// <param name="stream">CSV text or an .xlsx workbook.</param>
    public Catalogue(Stream stream)
        : this(new Source(stream)) { }

    private Catalogue(Source source)
    {
        List<string> warnings = [];
        (this.source, Warnings) = (source, warnings);
        opened = Open(warnings.Add);
        if (source.IsRepeatable)
        {
            opened.Dispose();
            opened = null;
        }
    }

    /// <summary>What in the file is ignored, such as an unknown column.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The threads, solver, progress and cancellation with which the rows are planned.</summary>
    public Batch Batch
    {
        get;
        init => field = Guard.NotNull(value, nameof(Batch));
    } = Batch.Default;

    /// <summary>Every row as a problem, in order.</summary>
    public IEnumerable<CatalogueItem> Read() => Rows().Select(ItemReader.Read);

    /// <summary>Plans every row, in order, as the plans are read.</summary>
    public IEnumerable<ItemPlan> Plan() => Batch.Map(Rows(), Plan);

    /// <summary>Plans every row into a file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="outputPath">A .csv or .xlsx file. It must not be the input.</param>
    public RunSummary PlanTo(string outputPath)
    {
        SheetFormat format = WholeFile.Extension(outputPath, ".csv", ".xlsx") == ".csv" ? SheetFormat.Csv : SheetFormat.Xlsx;
        var summary = new RunSummary();
        source.WriteElsewhere(outputPath, output => Write(output, format, summary));
        return summary;
    }

    /// <summary>Plans every row into a stream, and leaves it open.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="format">CSV or .xlsx.</param>
    public RunSummary PlanTo(Stream output, SheetFormat format)
    {
        source.RequireDistinct(output);
        var summary = new RunSummary();
        Write(output, Guard.Defined(format), summary);
        return summary;
    }

    /// <summary>The header row, so that it can be read alone, and then the rows after it.</summary>
    private static IEnumerable<RowValues> RowsIn(Stream stream, Action<string> warn)
    {
        using IEnumerator<SheetRow> rows = Sheet.Read(stream, Header.Score, Header.IsComplete, warn).GetEnumerator();
        Header header = Header.Find(rows, warn);
        yield return new RowValues(header, header.Row, DecimalMarks.None);

        List<RowValues> sample = [];
        while (sample.Count < SampleRows && Next(DecimalMarks.None) is { } row)
        {
            sample.Add(row);
        }

        DecimalMarks marks = sample.Aggregate(DecimalMarks.None, (seen, row) => seen | row.Evidence);
        foreach (RowValues row in sample)
        {
            yield return row.With(marks);
        }

        while (Next(marks) is { } row)
        {
            yield return row;
        }

        // Exports that were joined end to end repeat the header, perhaps with its columns in another order.
        RowValues? Next(DecimalMarks fileMarks)
        {
            while (rows.MoveNext())
            {
                if (header.Successor(rows.Current) is not { } next)
                {
                    return new RowValues(header, rows.Current, fileMarks);
                }

                header = next;
            }

            return null;
        }
    }

    private static object?[] Cells(ItemPlan answer)
    {
        Plan? plan = answer.Solution.HasPlan ? answer.Solution.Plan : null;
        Plan? priced = plan is not null && answer.Solution.Problem.Objective == Objective.Profit ? plan : null;
        return
        [
            answer.Item.Sku,
            JsonLine.Name(answer.Solution.Status),
            plan?.OrderQuantity,
            plan?.CycleLength,
            plan?.StockoutTime,
            priced?.Price,
            answer.ReorderPoint,
            priced?.ProfitRate,
            plan?.CostRate,
            plan?.WasteShare,
            plan?.FillRate,
            answer.Message,
            answer.SavingVsEoq,
            answer.BindingColumns.Count > 0 ? string.Join(' ', answer.BindingColumns) : null,
        ];
    }

    /// <summary>The rows, with the header already read.</summary>
    private IEnumerator<RowValues> Open(Action<string> warn)
    {
        IEnumerator<RowValues> rows = source.Read(stream => RowsIn(stream, warn)).GetEnumerator();
        rows.MoveNext();
        return rows;
    }

    private IEnumerable<RowValues> Rows()
    {
        using IEnumerator<RowValues> rows = Interlocked.Exchange(ref opened, null) ?? Open(warn: _ => { });
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private ItemPlan Plan(RowValues values, CancellationToken token)
    {
        CatalogueItem item = ItemReader.Read(values);
        try
        {
            return new ItemPlan(
                item,
                item.Error is { } error ? Solution.Invalid(null, error) : Batch.SolveOne(item, static valid => valid.Problem, token)
            );
        }
        catch (Exception error) when (error is ArgumentException or NotConvergedException)
        {
            // The plan was found, but its reorder point cannot be.
            return new ItemPlan(item, Solution.Invalid(item.Problem, error is ArgumentException bad ? Guard.Reason(bad) : error.Message));
        }
    }

    private void Write(Stream output, SheetFormat format, RunSummary summary)
    {
        IEnumerable<object?[]> rows = summary.Counting(Plan(), answer => answer.Solution.Status).Select(Cells).Prepend(OutputHeader);
        if (format == SheetFormat.Csv)
        {
            CsvSheet.Write(output, rows);
        }
        else
        {
            XlsxSheet.Write(output, rows);
        }
    }
}
