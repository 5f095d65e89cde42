namespace Inventory.Perishables.IO;

/// <summary>One cell: text, or a workbook's number with the text it shows.</summary>
/// <param name="Text">The cell without its padding.</param>
/// <param name="Number">The value, if the workbook stores it as a number.</param>
/// <param name="IsPercent">Whether the workbook shows that number as a percentage.</param>
internal readonly record struct Cell(string Text, double? Number = null, bool IsPercent = false)
{
    public bool IsEmpty => string.IsNullOrEmpty(Text);
}

/// <summary>A row of a sheet that has something in it.</summary>
/// <param name="Number">The row's number as a spreadsheet shows it.</param>
/// <param name="Cells">Its cells, from the first column.</param>
/// <param name="Delimiter">What separated them, or null in a workbook.</param>
internal sealed record SheetRow(int Number, Cell[] Cells, char? Delimiter)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    public static InvalidDataException TooWide(int number, int columns) =>
        new($"Row {number} has {columns} columns; at most {InputLimits.Columns} are allowed.");
}
