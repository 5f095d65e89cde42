using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>What an item sold on one day. A number converts to a day on which stock did not run out.</summary>
public readonly record struct SalesDay
{
    /// <summary>A day on which the shop was open.</summary>
    /// <param name="quantity">The units sold.</param>
    public SalesDay(double quantity) => Quantity = ShelfGuard.Amount(quantity);

    /// <summary>A day on which the shop was shut, or of which nothing is known. It says nothing about demand.</summary>
    public static SalesDay Closed { get; } = new() { IsClosed = true };

    /// <summary>The units sold.</summary>
    public double Quantity { get; }

    /// <summary>Whether the stock ran out, so that demand was at least the <see cref="Quantity"/>.</summary>
    public bool IsSoldOut { get; private init; }

    /// <summary>Whether the shop was shut.</summary>
    public bool IsClosed { get; private init; }

    /// <summary>A day on which the shop was open, and had stock to the end.</summary>
    /// <param name="quantity">The units sold.</param>
    public static implicit operator SalesDay(double quantity) => new(quantity);

    /// <summary>A day on which the stock ran out.</summary>
    /// <param name="quantity">The units sold until then.</param>
    public static SalesDay SoldOut(double quantity) => new(quantity) { IsSoldOut = true };

    /// <summary>"12", "12, sold out" or "closed".</summary>
    public override string ToString() => IsClosed ? "closed" : Words.Exact(Quantity) + (IsSoldOut ? ", sold out" : string.Empty);
}
