namespace Inventory.Perishables;

/// <summary>What it costs to keep a unit in stock. <see cref="HoldingCost"/> makes the common kinds.</summary>
/// <remarks>
/// Only <see cref="Rate"/> is required. An implementation must give the same answer to the same question, from any thread.
/// </remarks>
public interface IHoldingCost
{
    /// <summary>A charge on top of <see cref="Rate"/>, as a share of the order's average unit cost per unit time.</summary>
    double ShareOfUnitCost => 0;

    /// <summary>The times at which the rate jumps or bends.</summary>
    IReadOnlyList<double> Breakpoints => [];

    /// <summary>Whether the rate is constant between <see cref="Breakpoints"/>.</summary>
    bool IsStepwise => false;

    /// <summary>The rate h(t), in money per unit per unit time. It is never negative.</summary>
    /// <param name="time">The time t since the cycle began.</param>
    double Rate(double time);

    /// <summary>The cost times a factor. A built-in one stays built in, so that it can still be saved.</summary>
    internal IHoldingCost Times(double factor) => new ScaledHolding(this, factor);
}
