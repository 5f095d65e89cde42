namespace Inventory.Perishables.IO;

/// <summary>A catalogue: a row for each item. Which columns it needs depends on whether it comes with sales or stock.</summary>
internal sealed class CatalogueLayout(CatalogueOptions options)
    : Layout(new ColumnNames(Own, Synonyms.OfCatalogue, Synonyms.OfCatalogueWithTime, options.Sheet.HeaderMap), options.Sheet)
{
    private static readonly Column[] Own = [.. Columns.All.Except([Column.Date, Column.Quantity, Column.SoldOut, .. Columns.OfLots])];
    private static readonly Column[] OfCycle = [Column.Sku, Column.Demand, Column.OrderCost];

    public override string Noun => "a catalogue";

    public override string Needs =>
        $"The catalogue needs a header with the {(options.Sales is null ? "columns" : "column")} "
        + $"{Words.List(Required(new HashSet<Column>()).Select(Columns.Name))}";

    public override bool WarnsOfEveryColumn => true;

    /// <summary>With sales a sku is enough, so of several sheets that have one, the catalogue is the one with most else.</summary>
    public override int Rank(IReadOnlySet<Column> named)
    {
        if (Lacking(named).Any())
        {
            return 0;
        }

        return OfCycle.All(named.Contains) ? Own.Length : named.Count;
    }

    public override IEnumerable<Column> Lacking(IReadOnlySet<Column> named) => Required(named).Except(named);

    private Column[] Required(IReadOnlySet<Column> named)
    {
        if (options.Sales is not null)
        {
            return [Column.Sku];
        }

        return options.Stock is not null || named.Overlaps(Columns.OfShelf) || named.Contains(Column.DeliveryCost)
            ? [Column.Sku, Column.Demand]
            : OfCycle;
    }
}
