namespace Inventory.Perishables;

/// <summary>One tier of a quantity discount.</summary>
public sealed record PriceTier
{
    /// <summary>A purchase price that applies from a quantity on.</summary>
    /// <param name="from">The quantity at which the tier starts, in units.</param>
    /// <param name="price">Money per unit.</param>
    public PriceTier(double from, double price) => (From, Price) = (Guard.NonNegative(from), Guard.NonNegative(price));

    /// <summary>The quantity at which the tier starts, in units.</summary>
    public double From { get; }

    /// <summary>The purchase price, in money per unit.</summary>
    public double Price { get; }
}
