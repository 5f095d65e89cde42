using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>
/// Adds up a sales file by item and day. A bad row is named and leaves its day unknown; a file of mostly bad rows is refused.
/// </summary>
internal sealed class SalesReader
{
    /// <summary>This many bad rows are named one by one.</summary>
    private const int MostNamed = 10;

    /// <summary>With one bad value in this many, and more than are named, the fault is in the file's form and not in its rows.</summary>
    private const int SpoiledOneIn = 4;

    /// <summary>Bad rows are slow to read, so the file is judged as soon as it has this many.</summary>
    private const int EnoughToJudge = 5000;

    /// <summary>This many second rows of a day, all equal to the first, are no receipts but a copy.</summary>
    private const int ManyRepeats = 5;

    /// <summary>Rows add up, and a forecast's ranges reach above them, so a sale stays well below what a shelf can hold.</summary>
    private const double LargestSale = ShelfGuard.LargestAmount / 1000;

    private static readonly HashSet<string> Yes = new(
        ["1", "1.0", "1,0", "true", "t", "yes", "y", "x", "ja", "j", "wahr", "oui", "si", "sí", "sold out", "✓"],
        StringComparer.OrdinalIgnoreCase
    );
    private static readonly HashSet<string> No = new(
        ["0", "0.0", "0,0", "false", "f", "no", "n", "nein", "falsch", "non"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly DateReader dates;
    private readonly BadRows bad = new();
    private long good;

    public SalesReader(TableReader table, SheetOptions options)
    {
        dates = new DateReader(options.DateOrder);
        Warnings.AddRange(table.Warnings);
        foreach (RowValues row in table.Rows())
        {
            ReadRow(row);
            if (bad.Count >= EnoughToJudge)
            {
                RefuseIfSpoiled();
            }
        }

        RefuseIfSpoiled();
        if (bad.Count > MostNamed)
        {
            Warnings.Add($"{bad.Count - MostNamed} more values cannot be read either.");
        }

        DateOnly[] days = dates.Resolve(near: null, Warnings.Add);
        int?[] dayNumbers = StrayDates.Without(days, EntriesOn(days.Length), dates.Describe, Warnings.Add);
        foreach (ItemSales item in Items.Values)
        {
            item.Renumber(dayNumbers);
        }

        if (Items.Values.Sum(item => item.Repeats) is >= ManyRepeats and var repeats && repeats == Items.Values.Sum(item => item.Merges))
        {
            Warnings.Add(
                $"{repeats} rows repeat the item, day and quantity of another, and are added to it. If two exports overlap, remove them."
            );
        }
    }

    public Dictionary<string, ItemSales> Items { get; } = [];

    public List<string> Warnings { get; } = [];

    private static double Checked(RowValues row, double quantity) =>
        Math.Abs(quantity) <= LargestSale ? quantity : throw row.Error(Column.Quantity, $"{Words.Exact(quantity)} is too large.");

    private static bool IsSoldOut(RowValues row)
    {
        if (!row.Has(Column.SoldOut) || No.Contains(row.Text(Column.SoldOut)))
        {
            return false;
        }

        string text = row.Text(Column.SoldOut);
        return Yes.Contains(text)
            ? true
            : throw row.Error(Column.SoldOut, $"'{Spelling.Shorten(text)}' is neither yes nor no. Write 1 or 0.");
    }

    /// <summary>A dash is how a report shows 0, while N/A says that the figure is missing.</summary>
    private static bool IsMissing(Cell cell) => cell.IsBlank && !cell.IsEmpty && cell.Text.Any(char.IsLetter);

    private int[] EntriesOn(int days)
    {
        int[] entries = new int[days];
        foreach (ItemSales item in Items.Values)
        {
            foreach (Sale sale in item.Days)
            {
                entries[sale.Day]++;
            }
        }

        return entries;
    }

    private void ReadRow(RowValues row)
    {
        int? day = null;
        try
        {
            day = dates.Read(row, Column.Date);
            row.RequireShape();
            if (row.Header.IsWide)
            {
                Array.ForEach(row.Header.ItemIndexes, index => ReadCell(row, index, day.Value));
                return;
            }

            string sku = row.RequiredText(Column.Sku);
            Add(sku, new Sale(day.Value, IsSoldOut(row), IsMissing(row.CellIn(Column.Quantity)), Checked(row, row[Column.Quantity] ?? 0)));
        }
        catch (InvalidDataException error)
        {
            // A row of totals lacks a date or an item. One that has both is a sale, whatever else it says.
            bool isSale = day is not null && row.Has(Column.Sku) && (!TotalRows.IsLabel(row.Sku) || TotalRows.CouldBeName(row.Sku));
            if (isSale || !row.Cells.Any(cell => TotalRows.IsLabel(cell.Text)))
            {
                Reject(error.Message, row.Has(Column.Sku) ? row.Sku : null, day);
            }
        }
    }

    private void ReadCell(RowValues row, int index, int day)
    {
        (Cell cell, string sku) = (row.CellAt(index), row.Header.Row[index].Text);
        try
        {
            Add(sku, new Sale(day, IsSoldOut: false, IsMissing(cell), cell.IsBlank ? 0 : Checked(row, row.QuantityAt(index))));
        }
        catch (InvalidDataException error)
        {
            Reject(error.Message.Replace("column quantity:", $"column '{Spelling.Shorten(sku)}':", StringComparison.Ordinal), sku, day);
        }
    }

    private ItemSales Of(string sku) => Items.TryGetValue(sku, out ItemSales? item) ? item : Items[sku] = new ItemSales();

    private void Add(string sku, Sale sale)
    {
        good++;
        Of(sku).Add(sale);
    }

    private void Reject(string complaint, string? sku, int? day)
    {
        bad.Add(complaint);
        if (bad.Count <= MostNamed)
        {
            string outcome = sku is not null && day is not null ? "The item's sales on that day count as unknown." : "The row is left out.";
            Warnings.Add($"{complaint} {outcome}");
        }

        if (sku is not null)
        {
            Of(sku).Bad.Add(complaint);
        }

        if (sku is not null && day is not null)
        {
            Of(sku).Add(new Sale(day.Value, IsSoldOut: false, IsUnknown: true, 0));
        }
    }

    private void RefuseIfSpoiled()
    {
        if ((bad.Count > MostNamed && SpoiledOneIn * bad.Count >= good + bad.Count) || bad.Count > good)
        {
            throw new InvalidDataException($"{bad.Count} of {good + bad.Count} sales cannot be read. This is the first. {bad.First}");
        }
    }
}
