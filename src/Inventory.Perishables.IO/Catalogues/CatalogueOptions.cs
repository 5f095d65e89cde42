namespace Inventory.Perishables.IO;

/// <summary>What goes with a catalogue: the shop's sales and stock, the date, and how to read the sheet.</summary>
public sealed record CatalogueOptions
{
    /// <summary>The sales from which demand is forecast. With them, the catalogue needs no demand column.</summary>
    public SalesHistory? Sales { get; init; }

    /// <summary>What is on hand and on order this morning.</summary>
    public StockCount? Stock { get; init; }

    /// <summary>
    /// The day on which the orders go out. Sales from this day on are never used. By default it is the day after the last sale, or with
    /// no sales the machine's date.
    /// </summary>
    public DateOnly? Today
    {
        get;
        init =>
            field = value is not { Year: < 1900 or > 9000 }
                ? value
                : throw Guard.BadField($"Today must be in the years 1900 to 9000, but was {value.Value.Iso()}.", nameof(Today));
    }

    /// <summary>The catalogue's own headers and encoding.</summary>
    public SheetOptions Sheet
    {
        get;
        init => field = Guard.NotNull(value, nameof(Sheet));
    } = SheetOptions.Default;
}
