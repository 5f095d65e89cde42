namespace Inventory.Perishables.IO;

/// <summary>
/// One row's cells as checked numbers, in days. A bad cell throws an <see cref="InvalidDataException"/> that names its row and column.
/// </summary>
/// <param name="header">Where the columns are.</param>
/// <param name="row">The row.</param>
/// <param name="fileMarks">The decimal marks that the file's first rows use.</param>
internal sealed class RowValues(Header header, SheetRow row, DecimalMarks fileMarks)
{
    private DecimalMarks? evidence;
    private (Column Column, Currency Value)? currency;
    private (Column Column, string Value)? measure;

    public Header Header => header;

    public int Row => row.Number;

    public Cell[] Cells => row.Cells;

    public int Size => row.Size;

    public string Sku => CellIn(Column.Sku).Text ?? string.Empty;

    public string? Description =>
        header.NameIndex is { } index && row[index] is { IsEmpty: false, Stored: not { Fault: not null } } cell ? cell.Text : null;

    public string? Supplier =>
        CellIn(Column.Supplier) is { IsBlank: false, Stored: not { Fault: not null } } cell
            ? string.Join(' ', cell.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : null;

    public bool IsEncodingGuessed => row.IsEncodingGuessed;

    public bool IsShort => row.Delimiter is not null && row.Cells.Length <= Array.FindLastIndex(header.Row.Cells, cell => !cell.IsEmpty);

    /// <summary>
    /// The decimal marks that the row's own numbers show. Price breaks are text to a spreadsheet, so they keep a mark of their own.
    /// </summary>
    public DecimalMarks Evidence =>
        evidence ??= MarksIn(
            header
                .NumberIndexes.Select(index => row[index])
                .Where(cell => !cell.IsEmpty && cell.Stored?.Number is null)
                .Select(cell => cell.Text)
        );

    public double? this[Column column] =>
        header[column] is { } place && !row[place.Index].IsBlank ? InDays(column, row[place.Index], place.Naming.Unit) : null;

    public RowValues With(DecimalMarks marks) => new(header, row, marks);

    /// <summary>The same row, for another thread to read.</summary>
    public RowValues Unread() => With(fileMarks);

    public bool Has(Column column) => column == Column.Sku ? !CellIn(column).IsEmpty : !CellIn(column).IsBlank;

    public Cell CellAt(int index) => row[index];

    public Cell CellIn(Column column) => header[column] is { Index: var index } ? row[index] : default;

    /// <summary>The text of a cell that is no number.</summary>
    public string Text(Column column) =>
        CellIn(column).Stored?.Fault is { } fault ? throw Error(column, $"the cell {fault}") : CellIn(column).Text;

    /// <summary>The quantity in an item's column of a wide table.</summary>
    public double QuantityAt(int index) => InDays(Column.Quantity, row[index], Unit.None);

    /// <summary>Whether a share is written with a % sign, in its cell or its header.</summary>
    public bool IsInPercent(Column column) => UnitIn(column).IsPercent || HeaderUnit(column).IsPercent;

    /// <summary>The days in the unit of time that a cell or its header names, if either does.</summary>
    public double? PeriodOf(Column column) => UnitIn(column).Days ?? HeaderUnit(column).Days;

    /// <summary>Refuses a row with cells beyond the header's, since some have slipped out of their columns.</summary>
    public void RequireShape()
    {
        int width = header.Row.Cells.Length;
        if (
            row.Cells.Length > width
            && row.Delimiter is { } delimiter
            && (delimiter == ',' || row.Cells.Skip(width).Any(cell => !cell.IsEmpty))
        )
        {
            throw new InvalidDataException(
                $"Row {Row} has more cells than the header. Put quotation marks around any value that contains the delimiter."
            );
        }
    }

    /// <summary>A number that is one part of a cell, whose other parts may show the decimal mark.</summary>
    public double Part(Column column, string text, DecimalMarks marksInCell)
    {
        var number = NumberText.Of(text);
        Agree(column, text, HeaderUnit(column), Unit.Of(column, number.Label));
        DecimalMarks seen = marksInCell;
        if (seen == DecimalMarks.None && number.IsAmbiguous && SeenFor(number) == number.OwnMark)
        {
            seen = number.OwnMark;
        }

        return Parse(column, text, number, seen);
    }

    public static DecimalMarks MarksIn(IEnumerable<string> numbers) =>
        numbers.Aggregate(DecimalMarks.None, (marks, text) => marks | NumberText.Of(text).Evidence);

    public InvalidDataException Error(Column column, string complaint) => new($"Row {row.Number}, column {column.Name()}: {complaint}");

    public InvalidDataException Missing(Column column, string? remark = null) =>
        Error(column, $"a value is required, but the cell is empty.{remark}");

    public string RequiredText(Column column) => Has(column) ? Text(column) : throw Missing(column);

    private static string? RangeFault(Column column, double value, bool isPercent) =>
        value switch
        {
            < 0 when column == Column.Elasticity => "must be 0 or more: give the size of the fall in demand, without its sign",
            < 0 when !column.MayBeNegative() => "must be 0 or more",
            0 when column.MustBePositive() => "must be above 0, or empty",
            > 1 when column is Column.MinFillRate or Column.FreshestFirst => "must be at most 1, or 100%",
            > 1 when column.IsInterest() && column != Column.HoldingRate && !isPercent =>
                "could be a percentage or a multiple; add a % sign",
            > 1 when column == Column.HoldingRate && !isPercent => "could be a percentage or a multiple of the unit cost; add a % sign",
            _ => null,
        };

    /// <summary>
    /// The unit in a workbook's number format. Other text there is decoration, unless it could be an unknown unit of time.
    /// </summary>
    private static Unit FormatUnit(Column column, string label)
    {
        Unit unit = Unit.Of(column, label);
        bool mayScale =
            label.Contains('%', StringComparison.Ordinal)
            || column.IsDuration()
            || (column.IsPerTime() && Unit.WordsOf(label).Any(UnitWords.IsPer));
        bool isStrayCurrency = unit is { Currency: not null, Days: null, IsPercent: false } && !column.IsMoney();
        return (unit.IsUnknown && !mayScale) || isStrayCurrency ? Unit.None : unit;
    }

    private Unit HeaderUnit(Column column) => header[column]?.Naming.Unit ?? Unit.None;

    private Unit UnitIn(Column column) =>
        CellIn(column) is { Stored: { Number: not null } stored }
            ? FormatUnit(column, stored.Label)
            : Unit.Of(column, NumberText.Of(CellIn(column).Text ?? string.Empty).Label);

    private double InDays(Column column, Cell cell, Unit headerUnit)
    {
        (double value, Unit own) = Read(column, cell);
        Agree(column, cell.Text, headerUnit, own);
        (bool isPercent, double? period) = (own.IsPercent || headerUnit.IsPercent, own.Days ?? headerUnit.Days);
        if (period is null && column.IsInterest())
        {
            throw Error(
                column,
                $"the column needs a period in its header, as in '{column.Name()} (% per year)': 20% could be a day's or a year's."
            );
        }

        value /= isPercent ? 100 : 1;
        string? fault = RangeFault(column, value, isPercent);

        // Variances add up over days, so a standard deviation scales with the root of the time.
        double days = column == Column.DemandSd ? Math.Sqrt(period ?? 1) : period ?? 1;
        value = column.IsPerTime() ? value / days : value * days;
        return fault is null && double.IsFinite(value)
            ? value
            : throw Error(column, $"'{Spelling.Shorten(cell.Text)}' {fault ?? "is too large"}.");
    }

    private (double Value, Unit Unit) Read(Column column, Cell cell)
    {
        switch (cell.Stored)
        {
            case { Fault: { } fault }:
                throw Error(column, $"the cell {fault}");
            case { IsRepeat: true } when column == Column.Quantity:
                throw Error(column, "the cell is merged with the one above, so its quantity could be that of one row or of each.");
            case { Number: { } stored, Label: var label }:
                return (stored, FormatUnit(column, label));
        }

        var number = NumberText.Of(cell.Text);
        Unit unit = Unit.Of(column, number.Label);
        return unit.IsUnknown
            ? throw Error(column, $"'{Spelling.Shorten(cell.Text)}' is not a number.")
            : (Parse(column, cell.Text, number, number.IsAmbiguous ? SeenFor(number) : DecimalMarks.None), unit);
    }

    /// <summary>
    /// Refuses a unit that makes no sense, and a second currency or measure in one row, since nothing converts between them.
    /// </summary>
    private void Agree(Column column, string text, Unit headerUnit, Unit own)
    {
        if (headerUnit.Fault is not null || own.Fault is not null)
        {
            throw Error(column, own.Fault is null ? $"the column {headerUnit.Fault}" : $"'{Spelling.Shorten(text)}' {own.Fault}");
        }

        foreach (Unit unit in (ReadOnlySpan<Unit>)[headerUnit, own])
        {
            if (unit.Currency is { } money && (currency ??= (column, money)) is var first && !first.Value.CouldBe(money))
            {
                throw Error(
                    column,
                    $"its currency is {money.Text}, but the row also uses {first.Value.Text}, for {first.Column.Name()}. "
                        + "Convert one of them."
                );
            }

            if (unit.Measure is { } goods && (measure ??= (column, goods)) is var earlier && earlier.Value != goods)
            {
                throw Error(
                    column,
                    $"it is in {goods}, but the row also uses {earlier.Value}, for {earlier.Column.Name()}. Convert one of them."
                );
            }
        }
    }

    /// <summary>The other numbers decide. Failing that, a point in comma-separated text is a decimal point.</summary>
    private DecimalMarks SeenFor(NumberText number)
    {
        DecimalMarks seen = fileMarks | Evidence;
        return seen == DecimalMarks.None && row.Delimiter == ',' ? number.OwnMark & DecimalMarks.Point : seen;
    }

    private double Parse(Column column, string text, NumberText number, DecimalMarks seen)
    {
        if (number.IsAmbiguous && seen is not (DecimalMarks.Point or DecimalMarks.Comma))
        {
            throw Error(
                column,
                $"'{number.Digits}' could be {number.Digits.Remove(number.Digits.Length - 4, 1)} or "
                    + $"{number.Digits.Replace(',', '.').TrimEnd('0').TrimEnd('.')}. "
                    + "Write it without the thousands mark, add a decimal place, or give the decimal mark."
            );
        }

        double? value = number.IsAmbiguous ? number.Read(seen) : number.Read(DecimalMarks.Point) ?? number.Read(DecimalMarks.Comma);
        return value ?? throw Error(column, $"'{Spelling.Shorten(text)}' is not a number.");
    }
}
