using System.Text;

namespace Inventory.Perishables.IO;

/// <summary>A kind of table: its columns, and how to tell its header and its data from what else is on a sheet.</summary>
internal abstract class Layout(ColumnNames names, SheetOptions options) : ISheetContent
{
    public ColumnNames Names => names;

    public abstract string Noun { get; }

    /// <summary>The start of the message for a file that has no header, as in "The catalogue needs a header with …".</summary>
    public abstract string Needs { get; }

    /// <summary>
    /// Whether each unknown column gets a warning of its own. Otherwise one lists them, as for the many of a till export.
    /// </summary>
    public virtual bool WarnsOfEveryColumn => false;

    public virtual int MostColumns => InputLimits.Columns;

    public Encoding? Encoding => options.Encoding;

    /// <summary>How surely a row that names these columns is the header, or 0 if it cannot be.</summary>
    public abstract int Rank(IReadOnlySet<Column> named);

    /// <summary>The columns that a header with these would still need.</summary>
    public abstract IEnumerable<Column> Lacking(IReadOnlySet<Column> named);

    /// <summary>Whether a header with these columns goes on with a column for each item.</summary>
    public virtual bool IsWide(IReadOnlySet<Column> named) => false;

    public virtual bool IsData(Header header, SheetRow row) =>
        header.NumberIndexes.Any(index => row[index].Stored is not null || NumberText.Of(row[index].Text ?? string.Empty).IsBareNumber);

    public HashSet<Column> Named(SheetRow row) =>
        [.. row.Cells.Select(cell => names.Find(cell.Text)).OfType<Naming>().Select(naming => naming.Column)];

    public int Score(SheetRow row) => Named(row).Count;

    public int Fit(IEnumerable<SheetRow> rows)
    {
        // Any header with data under it is better than any without, such as a list of the columns on a cover sheet.
        const int WithData = 100;
        using IEnumerator<SheetRow> reader = rows.GetEnumerator();
        var search = new HeaderSearch(reader, this);
        return search.Rank + (search.HasData ? WithData : 0);
    }
}
