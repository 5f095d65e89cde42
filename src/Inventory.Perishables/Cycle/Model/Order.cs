namespace Inventory.Perishables;

/// <summary>A policy given by its quantities instead of its times.</summary>
public sealed record Order
{
    /// <summary>An order.</summary>
    /// <param name="quantity">Q, the units ordered or made in each cycle.</param>
    /// <param name="peakStock">S, the most units on hand. The rest of the order clears a backlog. By default there is no shortage.</param>
    /// <param name="price">p, in money per unit. It is 0 by default, and must be given if demand depends on it.</param>
    public Order(double quantity, double? peakStock = null, double? price = null) =>
        (Quantity, PeakStock, GivenPrice) = (Guard.Positive(quantity), Guard.NonNegative(peakStock), Guard.NonNegative(price));

    /// <summary>Q, the units ordered or made in each cycle.</summary>
    public double Quantity { get; }

    /// <summary>S, the most units on hand, or null if there is no shortage.</summary>
    public double? PeakStock { get; }

    /// <summary>p, the selling price, in money per unit.</summary>
    public double Price => GivenPrice ?? 0;

    /// <summary>The units still on hand at the stock-out time, which are then cleared. It needs a <see cref="Clearance"/>.</summary>
    public double Leftover
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Leftover));
    }

    /// <summary>The money per unit time that is spent to slow the decay. It needs a <see cref="Preservation"/>.</summary>
    public double PreservationSpend
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PreservationSpend));
    }

    internal double? GivenPrice { get; }
}
