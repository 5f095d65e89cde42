namespace Inventory.Perishables.Papers;

/// <summary>A range of peak stock S in a <see cref="MohanreddyModel"/>, with the prices that apply in it.</summary>
public sealed record MohanreddyBand
{
    /// <summary>The least S, in units.</summary>
    public required double MinStock
    {
        get;
        init => field = Guard.NonNegative(value, nameof(MinStock));
    }

    /// <summary>The greatest S, in units, or null for no end.</summary>
    public double? MaxStock
    {
        get;
        init => field = Guard.Positive(value, nameof(MaxStock));
    }

    /// <summary>S₀, the stock at which demand changes, in units.</summary>
    public required double Threshold
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Threshold));
    }

    /// <summary>P, the purchase price, in money per unit.</summary>
    public required double UnitCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(UnitCost));
    }

    /// <summary>V, the selling price, in money per unit.</summary>
    public required double Price
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Price));
    }
}
