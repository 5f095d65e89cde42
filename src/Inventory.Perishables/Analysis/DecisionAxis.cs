namespace Inventory.Perishables;

/// <summary>
/// The values of one decision at which to evaluate the objective. A bare <see cref="Perishables.Decision"/> converts to one.
/// </summary>
public sealed record DecisionAxis
{
    /// <summary>An axis around the solution's own value.</summary>
    /// <param name="decision">The decision to vary.</param>
    public DecisionAxis(Decision decision) => Decision = Guard.Defined(decision);

    /// <summary>The decision to vary.</summary>
    public Decision Decision { get; }

    /// <summary>The values to span. A free side lies 60% from the solution's own time, or 20% from its price.</summary>
    public Bounds Range { get; init; }

    /// <summary>How many evenly spaced values. The default is 61.</summary>
    public int Points
    {
        get;
        init => field = Guard.AtLeast(value, 2, nameof(Points));
    } = 61;

    /// <summary>An axis around the solution's own value.</summary>
    /// <param name="decision">The decision to vary.</param>
    public static implicit operator DecisionAxis(Decision decision) => new(decision);

    internal double Of(Policy policy) =>
        Decision switch
        {
            Decision.StockoutTime => policy.StockoutTime,
            Decision.CycleLength => policy.CycleLength,
            _ => policy.Price,
        };

    internal double[] ValuesAround(Policy policy)
    {
        (double share, double aroundZero) = Decision == Decision.Price ? (0.2, 5) : (0.6, policy.CycleLength);
        double own = Of(policy),
            reach = share * (own > 0 ? own : aroundZero);
        double low = Range.Min ?? Math.Max(0, own - reach),
            high = Range.Max ?? own + reach;
        return low < high
            ? [.. Enumerable.Range(0, Points).Select(i => i == Points - 1 ? high : low + ((high - low) * i / (Points - 1)))]
            : throw Guard.BadField($"Range must span some values, but runs from {Words.Exact(low)} to {Words.Exact(high)}.", nameof(Range));
    }
}
