namespace Inventory.Perishables.IO;

/// <summary>One row of a catalogue as a problem, with time in days.</summary>
public sealed class CatalogueItem
{
    private readonly Problem? problem;

    internal CatalogueItem(RowValues row, Shop shop, Problem? problem, double? leadTime, string? error) =>
        (Row, Sku, Description, Supplier, Shop, this.problem, LeadTime, Error) = (
            row.Row,
            row.Sku,
            row.Description,
            row.Supplier,
            shop,
            problem,
            leadTime,
            error
        );

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public int Row { get; }

    /// <summary>The item's code or name.</summary>
    public string Sku { get; }

    /// <summary>The item's name, if the catalogue has one beside its code.</summary>
    public string? Description { get; }

    /// <summary>Who delivers it, if the row says.</summary>
    public string? Supplier { get; }

    /// <summary>What is wrong with the row, with its number and column, or null if nothing is.</summary>
    public string? Error { get; }

    /// <summary>The item's model, objective and limits as a steady cycle.</summary>
    /// <exception cref="InvalidOperationException">The row has an <see cref="Error"/>.</exception>
    public Problem Problem => problem ?? throw new InvalidOperationException(Error);

    /// <summary>The days from placing an order to its arrival, if the row gives them.</summary>
    public double? LeadTime { get; }

    /// <summary>The forecast behind the item's demand, whose day 0 is today, or null if the row's own demand is used.</summary>
    public Forecast? Forecast { get; internal init; }

    /// <summary>The item's sales on each day until yesterday. It is empty if the sales do not have the item.</summary>
    public IReadOnlyList<SalesDay> Sales => Shop.DaysOf(Sku);

    /// <summary>The row as a shelf, if it belongs on one whatever its cycle comes to.</summary>
    internal ShelfRow? OnShelf { get; init; }

    /// <summary>What was ignored or assumed to plan the row as a cycle.</summary>
    internal Notes Notes { get; init; } = new();

    internal Shop Shop { get; }

    /// <summary>Its supplier, if that has a delivery cost.</summary>
    internal Supplier? Charging => Shop.Charging(Supplier);

    /// <summary>The sku and its row.</summary>
    public override string ToString() => $"{Sku} (row {Row})";
}
