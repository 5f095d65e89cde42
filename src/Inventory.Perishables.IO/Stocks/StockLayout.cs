namespace Inventory.Perishables.IO;

/// <summary>Stock: a row for each lot on hand or on order.</summary>
internal sealed class StockLayout(SheetOptions options)
    : Layout(new ColumnNames([.. Required, .. Columns.OfLots], Synonyms.OfStock, [], options.HeaderMap), options)
{
    private static readonly Column[] Required = [Column.Sku, Column.Quantity];

    public override string Noun => "a stock file";

    public override string Needs => "The stock needs a header with the columns sku and quantity";

    /// <summary>An unknown column may be a lot's date under another name.</summary>
    public override bool WarnsOfEveryColumn => true;

    public override int Rank(IReadOnlySet<Column> named)
    {
        if (!Required.All(named.Contains))
        {
            return 0;
        }

        return named.Overlaps(Columns.OfLots) ? 2 : 1;
    }

    public override IEnumerable<Column> Lacking(IReadOnlySet<Column> named) => Required.Except(named);
}
