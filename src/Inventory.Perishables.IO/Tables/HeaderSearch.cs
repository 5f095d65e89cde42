namespace Inventory.Perishables.IO;

/// <summary>Reads past any title rows to the first header that has data under it, or failing that to the surest one.</summary>
internal sealed class HeaderSearch
{
    private readonly Layout layout;
    private readonly SheetRow? likeliest;

    public HeaderSearch(IEnumerator<SheetRow> rows, Layout layout)
    {
        (this.layout, int bestScore, long held) = (layout, -1, 0);
        Header? latest = null;
        for (int seen = 0; !HasData && held < InputLimits.HeldRowBytes && seen <= InputLimits.TitleRows && rows.MoveNext(); seen++)
        {
            SheetRow row = rows.Current;
            if (latest is not null && layout.IsData(latest, row))
            {
                (Header, HasData) = (latest, true);
            }
            else if (layout.Named(row) is var named && layout.Rank(named) > 0)
            {
                latest = new Header(row, layout);
                Header = latest.Rank > Rank ? latest : Header;
            }
            else if (named.Count > bestScore)
            {
                (likeliest, bestScore) = (row, named.Count);
            }

            if (Header is not null)
            {
                RowsRead.Add(row);
                held += row.Size;
            }
        }

        RowsRead.RemoveAll(row => row.Number <= Header!.Row.Number);
    }

    public Header? Header { get; }

    public int Rank => Header?.Rank ?? 0;

    public bool HasData { get; }

    /// <summary>The rows under the header that the search has already taken.</summary>
    public List<SheetRow> RowsRead { get; } = [];

    public InvalidDataException Failure()
    {
        if (likeliest is null)
        {
            return new InvalidDataException($"The {layout.Noun.Split(' ', 2)[1]} is empty.");
        }

        string cells = Spelling.Shorten(string.Join(", ", likeliest.Cells.Select(cell => cell.Text)));
        return new InvalidDataException(
            $"{layout.Needs} in its first {InputLimits.TitleRows + 1} rows; headers of your own can be mapped. The nearest "
                + $"is row {likeliest.Number}, '{cells}', "
                + $"which lacks {Words.List(layout.Lacking(layout.Named(likeliest)).Select(Columns.Name))}."
        );
    }
}
