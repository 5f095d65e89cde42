namespace Inventory.Perishables;

/// <summary>How fast stock spoils. <see cref="Deterioration"/> makes the common kinds.</summary>
/// <remarks>
/// Only <see cref="Rate"/> is required. The other members make a solve faster, and their defaults are always safe.
/// An implementation must give the same answer to the same question, from any thread.
/// </remarks>
public interface IDeterioration
{
    /// <summary>The times at which the rate jumps, bends or is infinite.</summary>
    IReadOnlyList<double> Breakpoints => [];

    /// <summary>Whether the rate is constant between <see cref="Breakpoints"/>.</summary>
    bool IsStepwise => false;

    /// <summary>The rate θ(t): the share of the stock that spoils per unit time. It is never negative.</summary>
    /// <param name="time">The time t since the cycle began.</param>
    double Rate(double time);

    /// <summary>
    /// The integral of θ from 0 to a time, or null to have it integrated numerically. The share left is e to the minus this.
    /// </summary>
    /// <param name="time">The time t since the cycle began.</param>
    double? Integral(double time) => null;

    /// <summary>The time past which stock is never kept.</summary>
    internal double Life => double.PositiveInfinity;

    /// <summary>Whether it says of itself that nothing ever spoils.</summary>
    internal bool NeverDecays => IsStepwise && Rate(0) == 0 && Breakpoints.Count == 0;

    /// <summary>The curve times a factor. A built-in one stays built in, so that it can still be saved.</summary>
    internal IDeterioration Times(double factor) => new ScaledDeterioration(this, factor);
}
