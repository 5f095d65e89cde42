namespace Inventory.Perishables;

/// <summary>How fast an item sells. <see cref="Demand"/> makes the common kinds.</summary>
/// <remarks>
/// Only <see cref="Rate"/> is required. The other members make a solve faster, and their defaults are always safe.
/// An implementation must give the same answer to the same question, from any thread.
/// </remarks>
public interface IDemand
{
    /// <summary>Whether the rate changes over the cycle.</summary>
    bool DependsOnTime => true;

    /// <summary>Whether the rate changes with the price.</summary>
    bool DependsOnPrice => true;

    /// <summary>How the rate changes with the stock, between <see cref="StockBreakpoints"/>.</summary>
    StockResponse StockResponse => StockResponse.General;

    /// <summary>The times at which the rate jumps or bends.</summary>
    IReadOnlyList<double> Breakpoints => [];

    /// <summary>The stock levels at which the rate jumps or bends.</summary>
    IReadOnlyList<double> StockBreakpoints => [];

    /// <summary>The demand D(t, I, p), in units per unit time. It is never negative.</summary>
    /// <param name="time">The time t since the cycle began.</param>
    /// <param name="stock">The units on hand, I.</param>
    /// <param name="price">The selling price p, in money per unit.</param>
    double Rate(double time, double stock, double price);

    /// <summary>A demand with the same rates at one price, which may be quicker to read there.</summary>
    internal IDemand AtPrice(double price) => this;

    /// <summary>Whether the rate on an empty shelf changes over the cycle.</summary>
    internal bool DependsOnTimeWhenEmpty => DependsOnTime;

    /// <summary>Whether the price only scales the base demand and the stock effect, and leaves their course in time as it is.</summary>
    internal bool IsSeparable => !DependsOnTime || (!DependsOnPrice && StockResponse == StockResponse.None);

    /// <summary>Whether the rate only rises or only falls over the cycle, and so has no seasons that could each hide a peak.</summary>
    internal bool HasOneTrend => !DependsOnTime;
}
