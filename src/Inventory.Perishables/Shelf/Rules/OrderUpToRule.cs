using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>Orders the level less the position, when the position is below the level and at or below any reorder point.</summary>
public sealed record OrderUpToRule : IOrderRule
{
    /// <summary>The rounding of a large position, as a share of it.</summary>
    private const double Rounding = 1e-13;

    private readonly double[] levels;
    private readonly double[] reorderPoints;

    internal OrderUpToRule(Pattern<double> level, Pattern<double>? reorderPoint)
    {
        Level = ShelfGuard.Amounts(level);
        ReorderPoint = reorderPoint is null
            ? null
            : ShelfGuard.Each(reorderPoint, nameof(reorderPoint), point => ShelfGuard.SignedAmount(point, nameof(reorderPoint)));
        (levels, reorderPoints) = ([.. level], [.. reorderPoint ?? level]);
    }

    /// <summary>The position to order up to, in units.</summary>
    public Pattern<double> Level { get; }

    /// <summary>The highest position at which to order, or null to order whenever it is below the level.</summary>
    public Pattern<double>? ReorderPoint { get; }

    /// <inheritdoc/>
    public double Order(ShelfState today)
    {
        double position = Guard.NotNull(today).Position,
            level = At(levels, today.Period),
            dust = Math.Max(OrderLimits.Dust, Rounding * level);
        bool isDue = position <= At(reorderPoints, today.Period) + dust && level - position > dust;
        return isDue ? level - position : 0;
    }

    /// <summary>Whether two rules have the same levels and reorder points.</summary>
    /// <param name="other">The other rule.</param>
    public bool Equals(OrderUpToRule? other) => other is not null && Level.Equals(other.Level) && Equals(ReorderPoint, other.ReorderPoint);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Level, ReorderPoint);

    /// <summary>The rule in words.</summary>
    public override string ToString() => $"order up to {Level}{(ReorderPoint is null ? string.Empty : $" at or below {ReorderPoint}")}";

    private static double At(double[] values, int period) => values.Length == 1 ? values[0] : values[period % values.Length];
}
