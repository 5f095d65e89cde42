namespace Inventory.Perishables.IO;

/// <summary>One row of a catalogue as a problem, with time in days.</summary>
public sealed class CatalogueItem
{
    private readonly Problem? problem;

    internal CatalogueItem(int row, string sku, Problem? problem, double? leadTime, string? error) =>
        (Row, Sku, this.problem, LeadTime, Error) = (row, sku, problem, leadTime, error);

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public int Row { get; }

    /// <summary>The item's code or name.</summary>
    public string Sku { get; }

    /// <summary>What is wrong with the row, with its number and column, or null if nothing is.</summary>
    public string? Error { get; }

    /// <summary>The item's model, objective and limits.</summary>
    /// <exception cref="InvalidOperationException">The row has an <see cref="Error"/>.</exception>
    public Problem Problem => problem ?? throw new InvalidOperationException(Error);

    /// <summary>The days from placing an order to its arrival, if the row gives them.</summary>
    public double? LeadTime { get; }

    internal string Notes { get; init; } = string.Empty;

    /// <summary>The sku and its row.</summary>
    public override string ToString() => $"{Sku} (row {Row})";
}
