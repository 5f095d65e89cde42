namespace Inventory.Perishables;

/// <summary>What a <see cref="Capacity"/> adds up over the items.</summary>
public enum CapacityMeasure
{
    /// <summary>The most units on hand.</summary>
    PeakStock,

    /// <summary>The money paid for the goods of one order, with no discounting.</summary>
    Purchase,
}

/// <summary>A space or a budget that the items of a group share. It must hold even when all their orders come at once.</summary>
public sealed record Capacity
{
    /// <summary>A capacity.</summary>
    /// <param name="name">What plans and messages call it.</param>
    /// <param name="of">What it adds up.</param>
    /// <param name="limit">The most that the sum may be.</param>
    public Capacity(string name, CapacityMeasure of, double limit) =>
        (Name, Of, Limit) = (Guard.NotBlank(name), Guard.Defined(of), Guard.Positive(limit));

    /// <summary>What plans and messages call it.</summary>
    public string Name { get; }

    /// <summary>What it adds up.</summary>
    public CapacityMeasure Of { get; }

    /// <summary>The most that the sum may be, to 1e-9 of itself.</summary>
    public double Limit
    {
        get;
        init => field = Guard.Positive(value, nameof(Limit));
    }

    /// <summary>
    /// What one unit of each item counts for, in the order of the group's items. By default each counts 1; 0 leaves an item out.
    /// </summary>
    public IReadOnlyList<double>? Weights
    {
        get;
        init => field = value is null ? null : new ValueList<double>(value.Select(weight => Guard.NonNegative(weight, nameof(Weights))));
    }

    internal double WeightOf(int item) => Weights?[item] ?? 1;

    /// <summary>How much of it an item's load takes.</summary>
    internal double Take(int item, Groups.Load load) => WeightOf(item) > 0 ? WeightOf(item) * load[Of] : 0;
}
