using ExcelDataReader;

namespace Inventory.Perishables.IO;

/// <summary>
/// Gives the value of cells that are merged down a column to every row that they span. A workbook stores it in the first alone.
/// </summary>
internal sealed class MergedCells(CellRange[] ranges)
{
    private readonly ILookup<int, CellRange> byFirstRow = ranges
        .Where(range => range.ToRow > range.FromRow)
        .ToLookup(range => range.FromRow);
    private readonly List<(CellRange Range, Cell Value)> open = [];

    /// <summary>A row with its merged cells filled in. Rows must come in order.</summary>
    public Cell[] Fill(int row, Cell[] cells)
    {
        open.RemoveAll(merge => merge.Range.ToRow < row);
        foreach ((CellRange range, Cell value) in open)
        {
            if (range.FromColumn >= cells.Length)
            {
                cells = [.. cells, .. Enumerable.Repeat(new Cell(string.Empty), range.FromColumn + 1 - cells.Length)];
            }

            cells[range.FromColumn] = value;
        }

        foreach (CellRange range in byFirstRow[row].Where(range => range.FromColumn >= 0 && range.FromColumn < cells.Length))
        {
            Cell first = cells[range.FromColumn];
            open.Add((range, first with { Stored = (first.Stored ?? new StoredValue()) with { IsRepeat = true } }));
        }

        return cells;
    }
}
