namespace Inventory.Perishables;

/// <summary>The range allowed to a decision. The default leaves it free, and a plain number fixes it.</summary>
public readonly record struct Bounds
{
    private Bounds(double? min, double? max) => (Min, Max) = (min, max);

    /// <summary>No bound on either side.</summary>
    public static Bounds Free => default;

    /// <summary>The least value allowed, or null for no bound.</summary>
    public double? Min { get; }

    /// <summary>The greatest value allowed, or null for no bound.</summary>
    public double? Max { get; }

    /// <summary>Whether only one value is allowed.</summary>
    public bool IsFixed => Min is not null && Min == Max;

    /// <summary>Fixes a decision, as <see cref="Exactly"/> does.</summary>
    /// <param name="value">The only value allowed.</param>
    public static implicit operator Bounds(double value) => Exactly(value);

    /// <summary>Fixes a decision.</summary>
    /// <param name="value">The only value allowed.</param>
    public static Bounds Exactly(double value) => new(Guard.Finite(value), value);

    /// <summary>A lower bound.</summary>
    /// <param name="min">The least value allowed.</param>
    public static Bounds AtLeast(double min) => new(Guard.Finite(min), null);

    /// <summary>An upper bound.</summary>
    /// <param name="max">The greatest value allowed.</param>
    public static Bounds AtMost(double max) => new(null, Guard.Finite(max));

    /// <summary>Both bounds. A null leaves that side free.</summary>
    /// <param name="min">The least value allowed.</param>
    /// <param name="max">The greatest value allowed.</param>
    public static Bounds Between(double? min, double? max) =>
        min > max
            ? throw Guard.Refuse(nameof(min), min.Value, $"at most max, {Words.Exact(max.Value)}")
            : new(min is { } low ? Guard.Finite(low, nameof(min)) : null, max is { } high ? Guard.Finite(high, nameof(max)) : null);

    /// <summary>The range in words.</summary>
    public override string ToString() =>
        (Min, Max) switch
        {
            ({ } min, { } max) => min == max ? $"exactly {Words.Exact(min)}" : $"from {Words.Exact(min)} to {Words.Exact(max)}",
            ({ } min, null) => $"at least {Words.Exact(min)}",
            (null, { } max) => $"at most {Words.Exact(max)}",
            _ => "free",
        };
}
