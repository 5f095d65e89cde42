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

    /// <summary>The values to span. A free side lies 20% from the solution's own price, or 60% from any other decision.</summary>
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
            Decision.Leftover => policy.Leftover,
            Decision.PreservationSpend => policy.PreservationSpend,
            _ => policy.Price,
        };

    internal bool IsTime => Decision is Decision.StockoutTime or Decision.CycleLength;

    internal double[] ValuesAround(Plan plan)
    {
        (double share, double aroundZero) = (Decision, plan.Model) switch
        {
            (Decision.Price, _) => (0.2, 5),
            (Decision.Leftover, { Clearance: not null }) => (0.6, plan.OrderQuantity),
            (Decision.PreservationSpend, { Preservation.Effect: var effect }) => (0.6, effect > 0 ? 1 / effect : 1),
            _ when IsTime => (0.6, plan.CycleLength),
            _ => throw Guard.BadField($"Decision must be one that the model has, but was {Decision}.", nameof(Decision)),
        };
        double own = Of(plan.Policy),
            reach = share * (own > 0 ? own : aroundZero);
        double low = Range.Min ?? Math.Max(0, own - reach),
            high = Range.Max ?? own + reach;
        return low < high
            ? [.. Enumerable.Range(0, Points).Select(i => i == Points - 1 ? high : low + ((high - low) * i / (Points - 1)))]
            : throw Guard.BadField($"Range must span some values, but runs from {Words.Exact(low)} to {Words.Exact(high)}.", nameof(Range));
    }
}
