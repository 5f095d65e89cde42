namespace Inventory.Perishables.IO;

/// <summary>Sales: long, with a row for each sale, or wide, with a row for each day and a column for each item.</summary>
internal sealed class SalesLayout(SheetOptions options)
    : Layout(new ColumnNames([.. Long, Column.SoldOut], Synonyms.OfSales, [], options.HeaderMap), options)
{
    private static readonly Column[] Long = [Column.Date, Column.Sku, Column.Quantity];

    public override string Noun => "a sales file";

    public override string Needs =>
        "The sales need a header with the columns date, sku and quantity, or with date and a column for each item,";

    public override int MostColumns => InputLimits.SalesColumns;

    public override int Rank(IReadOnlySet<Column> named)
    {
        if (IsWide(named))
        {
            return 1;
        }

        return Long.All(named.Contains) ? 2 : 0;
    }

    public override IEnumerable<Column> Lacking(IReadOnlySet<Column> named) => Long.Except(named);

    public override bool IsWide(IReadOnlySet<Column> named) => named.SetEquals([Column.Date]);

    public override bool IsData(Header header, SheetRow row) =>
        DateText.Of(row[header[Column.Date]!.Value.Index].Text ?? string.Empty).IsDate && base.IsData(header, row);
}
