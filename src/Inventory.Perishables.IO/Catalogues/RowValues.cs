namespace Inventory.Perishables.IO;

/// <summary>
/// One row's cells as checked numbers, in days. A bad cell throws an <see cref="InvalidDataException"/> that names its row and column.
/// </summary>
/// <param name="header">Where the columns are.</param>
/// <param name="row">The row.</param>
/// <param name="fileMarks">The decimal marks that the file's first rows use.</param>
internal sealed class RowValues(Header header, SheetRow row, DecimalMarks fileMarks)
{
    private char? currency;

    public int Row => row.Number;

    public string HeaderNote => header.Note;

    public string Sku => CellIn(Column.Sku).Text ?? string.Empty;

    /// <summary>Whether the row has cells beyond the header's, which means that some have slipped out of their columns.</summary>
    public bool IsTooLong =>
        row.Cells.Length > header.Row.Cells.Length
        && (row.Delimiter == ',' || (row.Delimiter is not null && row.Cells.Skip(header.Row.Cells.Length).Any(cell => !cell.IsEmpty)));

    public bool IsShort => row.Delimiter is not null && row.Cells.Length <= Array.FindLastIndex(header.Row.Cells, cell => !cell.IsEmpty);

    /// <summary>
    /// The decimal marks that the row's own numbers show. Price breaks are text to a spreadsheet, so they keep a mark of their own.
    /// </summary>
    public DecimalMarks Evidence =>
        MarksIn(
            Columns
                .All.Where(column => column is not (Column.Sku or Column.PriceBreaks) && CellIn(column) is { IsEmpty: false, Number: null })
                .Select(column => CellIn(column).Text)
        );

    public double? this[Column column]
    {
        get
        {
            if (CellIn(column) is not { IsEmpty: false } cell)
            {
                return null;
            }

            ColumnUnit unit = UnitOf(column);
            (double value, bool isPercent) = cell.Number is { } number ? (number, cell.IsPercent) : Parse(column, cell.Text);
            value /= unit.IsPercent && !isPercent ? 100 : 1;
            string? fault = value switch
            {
                _ when isPercent && !column.IsShare() => "is not a share, so it cannot be a percentage",
                < 0 => column == Column.Elasticity
                    ? "must be 0 or more: give the size of the fall in demand, without its sign"
                    : "must be 0 or more",
                0 when column.MustBePositive() => "must be above 0, or empty",
                > 1 when column == Column.MinFillRate => "must be at most 1, or 100%",
                > 1 when column == Column.HoldingRate && !isPercent && !unit.IsPercent =>
                    "could be a percentage or a multiple of the unit cost; add a % sign",
                _ => null,
            };
            value = column.IsPerTime() ? value / (unit.Days ?? 1) : value * (unit.Days ?? 1);
            return fault is null && double.IsFinite(value)
                ? value
                : throw Error(column, $"'{Spelling.Shorten(cell.Text)}' {fault ?? "is too large"}.");
        }
    }

    /// <summary>Whether a share is written with a % sign, in its cell or its header.</summary>
    public bool IsInPercent(Column column) => CellIn(column).Text.Contains('%', StringComparison.Ordinal) || UnitOf(column).IsPercent;

    public RowValues With(DecimalMarks marks) => new(header, row, marks);

    public bool Has(Column column) => !CellIn(column).IsEmpty;

    /// <summary>The tiers of a cell such as 0:0.95|400:0.88.</summary>
    public UnitCost? PriceBreaks()
    {
        const Column Breaks = Column.PriceBreaks;
        if (CellIn(Breaks) is not { IsEmpty: false } cell)
        {
            return null;
        }

        UnitOf(Breaks);
        string[] tiers = cell.Text.Split(
            '|',
            InputLimits.ListLength + 1,
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        try
        {
            return tiers.Length > InputLimits.ListLength
                ? throw Error(Breaks, $"there may be at most {InputLimits.ListLength} tiers.")
                : UnitCost.AllUnits(
                    tiers.Select(tier =>
                        tier.Split(':') is [var from, var price] && !tier.Contains('%', StringComparison.Ordinal)
                            ? new PriceTier(Parse(Breaks, from).Value, Parse(Breaks, price).Value)
                            : throw Error(Breaks, $"'{Spelling.Shorten(tier)}' is not a quantity and a price, as in 0:0.95|400:0.88.")
                    )
                );
        }
        catch (ArgumentException error)
        {
            throw Error(Breaks, Guard.Reason(error));
        }
    }

    public InvalidDataException Error(Column column, string complaint) => new($"Row {row.Number}, column {column.Name()}: {complaint}");

    private static DecimalMarks MarksIn(IEnumerable<string> numbers) =>
        numbers.Aggregate(DecimalMarks.None, (marks, text) => marks | NumberText.Of(text).Evidence);

    private Cell CellIn(Column column) => header[column] is { Index: var index } && index < row.Cells.Length ? row.Cells[index] : default;

    private ColumnUnit UnitOf(Column column) =>
        header[column].GetValueOrDefault().Unit is { Fault: { } fault }
            ? throw Error(column, $"the column {fault}")
            : header[column].GetValueOrDefault().Unit;

    private (double Value, bool IsPercent) Parse(Column column, string text)
    {
        var number = NumberText.Of(text);
        if (number.Currency is { } symbol && (!column.IsMoney() || symbol != (currency ??= symbol)))
        {
            throw Error(
                column,
                $"'{Spelling.Shorten(text)}' has a currency symbol, "
                    + $"but {(column.IsMoney() ? $"the row also uses {currency}" : "the column is not an amount of money")}."
            );
        }

        double? value = number.IsAmbiguous
            ? number.Read(MarkFor(column, number))
            : number.Read(DecimalMarks.Point) ?? number.Read(DecimalMarks.Comma);
        return value is { } found
            ? (number.IsPercent ? found / 100 : found, number.IsPercent)
            : throw Error(column, $"'{Spelling.Shorten(text)}' is not a number.");
    }

    /// <summary>The other numbers decide. Failing that, a point in comma-separated text is a decimal point.</summary>
    private DecimalMarks MarkFor(Column column, NumberText number)
    {
        DecimalMarks own = number.Digits[^4] == '.' ? DecimalMarks.Point : DecimalMarks.Comma,
            seen = fileMarks | Evidence;
        seen = seen == DecimalMarks.None && row.Delimiter == ',' ? own & DecimalMarks.Point : seen;
        if (column == Column.PriceBreaks)
        {
            seen =
                MarksIn(CellIn(column).Text.Split('|', ':')) is not DecimalMarks.None and var inCell ? inCell
                : seen == own ? own
                : DecimalMarks.None;
        }

        return seen is DecimalMarks.Point or DecimalMarks.Comma
            ? seen
            : throw Error(
                column,
                $"'{number.Digits}' could be {number.Digits.Remove(number.Digits.Length - 4, 1)} or "
                    + $"{number.Digits.Replace(',', '.').TrimEnd('0').TrimEnd('.')}. "
                    + "Write it without the thousands mark, or add a decimal place."
            );
    }
}
