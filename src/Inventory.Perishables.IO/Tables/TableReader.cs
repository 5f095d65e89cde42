namespace Inventory.Perishables.IO;

/// <summary>The one reader of catalogues, sales and stock: it finds the header and the decimal mark, and then streams the rows.</summary>
internal sealed class TableReader : IDisposable
{
    /// <summary>How many rows are looked at to learn the file's decimal mark.</summary>
    private const int SampleRows = 1000;

    private const int RowsBetweenReports = 256;

    private readonly IEnumerator<SheetRow> rows;
    private readonly Queue<SheetRow> readAhead;
    private readonly SheetOptions options;
    private readonly Source source;
    private readonly List<string> warnings = [];
    private Header current;

    /// <summary>Opens a table, and reads its header.</summary>
    public TableReader(Source source, Layout layout, SheetOptions options)
    {
        (this.source, this.options) = (source, options);
        rows = source.Read(stream => Sheet.Read(stream, layout, warnings.Add)).GetEnumerator();
        try
        {
            var search = new HeaderSearch(rows, layout);
            Header = current = Sound(search.Header ?? throw search.Failure());
            readAhead = new(search.RowsRead);
            warnings.AddRange(Header.Warnings);
        }
        catch
        {
            rows.Dispose();
            throw;
        }
    }

    /// <summary>The first header.</summary>
    public Header Header { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The rows under the header. They can be read once.</summary>
    public IEnumerable<RowValues> Rows()
    {
        List<RowValues> sample = [];
        for (
            long held = 0;
            sample.Count < SampleRows && held < InputLimits.HeldRowBytes && Next(DecimalMarks.None) is { } row;
            held += row.Size
        )
        {
            sample.Add(row);
        }

        DecimalMarks marks = options.DecimalMark switch
        {
            '.' => DecimalMarks.Point,
            ',' => DecimalMarks.Comma,
            _ => sample.Aggregate(DecimalMarks.None, (seen, row) => seen | row.Evidence),
        };
        foreach (RowValues row in sample)
        {
            yield return row.With(marks);
        }

        sample.Clear();
        while (Next(marks) is { } row)
        {
            yield return row;
        }
    }

    public void Dispose() => rows.Dispose();

    private static Header Sound(Header header) => header.Fault is { } fault ? throw new InvalidDataException(fault) : header;

    private RowValues? Next(DecimalMarks marks)
    {
        while (readAhead.Count > 0 || rows.MoveNext())
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            SheetRow row = readAhead.Count > 0 ? readAhead.Dequeue() : rows.Current;
            if (
                (current.IsWide || row.Number % RowsBetweenReports == 0)
                && options.Progress is { } progress
                && source.ShareRead is { } share
            )
            {
                progress.Report(share);
            }

            if (current.Successor(row) is not { } next)
            {
                return new RowValues(current, row, marks);
            }

            current = Sound(next);
        }

        return null;
    }
}
