namespace Inventory.Perishables;

/// <summary>One more number for the solver to choose, on which the model depends, such as what to spend on refrigeration.</summary>
public sealed record ExtraDecision
{
    private readonly Func<double, InventoryModel> modelAt;

    /// <summary>An extra decision.</summary>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="bounds">The values allowed. With no lower bound it starts from 0.</param>
    /// <param name="modelAt">The model for each value.</param>
    public ExtraDecision(string name, Bounds bounds, Func<double, InventoryModel> modelAt)
    {
        (Name, Bounds, this.modelAt) = (Guard.NotNull(name), bounds, Guard.NotNull(modelAt));
        if (bounds.Max < Low)
        {
            throw Guard.Refuse(nameof(bounds), bounds.Max.Value, "given a lower bound when its upper bound is below 0");
        }
    }

    /// <summary>What the decision is called in messages.</summary>
    public string Name { get; }

    /// <summary>The values allowed.</summary>
    public Bounds Bounds { get; }

    internal double Low => Bounds.Min ?? 0;

    internal double High => Bounds.Max ?? double.PositiveInfinity;

    /// <summary>The model for one value of the decision.</summary>
    /// <param name="value">The value.</param>
    public InventoryModel ModelAt(double value) =>
        modelAt(value) ?? throw new ArgumentException($"The model for {Name} = {Words.Exact(value)} was null.", nameof(value));
}
