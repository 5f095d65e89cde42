namespace Inventory.Perishables.IO;

/// <summary>One cell: text, or a workbook's number with the text it shows.</summary>
/// <param name="Text">The cell without its padding.</param>
/// <param name="Stored">What a workbook knows beyond the text, if anything.</param>
internal readonly record struct Cell(string Text, StoredValue? Stored = null)
{
    public bool IsEmpty => string.IsNullOrEmpty(Text);

    /// <summary>Whether it is empty, or says that it has no value, as N/A or a dash does.</summary>
    public bool IsBlank => IsEmpty || (!char.IsAsciiDigit(Text[0]) && Placeholders.Contains(Text));

    private static HashSet<string> Placeholders { get; } =
        new(
            [
                "-",
                "--",
                "---",
                "–",
                "—",
                "−",
                "n/a",
                "na",
                "n.a.",
                "n.a",
                "n/d",
                "k.a.",
                "none",
                "nil",
                "null",
                "(blank)",
                "not applicable",
            ],
            StringComparer.OrdinalIgnoreCase
        );
}

/// <summary>What a workbook holds behind a cell's text.</summary>
/// <param name="Number">The value, if it is stored as a number.</param>
/// <param name="Label">The unit that the number's format shows beside it, such as % or weeks.</param>
/// <param name="Fault">Why the cell has no value that can be trusted.</param>
/// <param name="IsRepeat">Whether it is a later row of cells that are merged.</param>
internal sealed record StoredValue(double? Number = null, string Label = "", string? Fault = null, bool IsRepeat = false);

/// <summary>A row of a sheet that has something in it.</summary>
/// <param name="Number">The row's number as a spreadsheet shows it.</param>
/// <param name="Cells">Its cells, from the first column.</param>
/// <param name="Delimiter">What separated them, or null in a workbook.</param>
internal sealed record SheetRow(int Number, Cell[] Cells, char? Delimiter)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    /// <summary>Whether its text was read in a code page that may not be its own.</summary>
    public bool IsEncodingGuessed { get; init; }

    /// <summary>About the bytes that it takes up, by which the rows that are held at once are limited.</summary>
    public int Size => Cells.Sum(cell => 40 + (2 * (cell.Text?.Length ?? 0)));

    public Cell this[int index] => index < Cells.Length ? Cells[index] : default;

    public static InvalidDataException TooWide(int number, int columns, int most) =>
        new($"Row {number} has {columns} columns; at most {most} are allowed.");
}
