namespace Inventory.Perishables;

/// <summary>One step of <see cref="HoldingCost.Steps"/>.</summary>
public sealed record HoldingStep
{
    /// <summary>A rate that applies from a time on.</summary>
    /// <param name="from">The time in the cycle at which the rate starts.</param>
    /// <param name="rate">Money per unit per unit time.</param>
    public HoldingStep(double from, double rate) => (From, Rate) = (Guard.NonNegative(from), Guard.NonNegative(rate));

    /// <summary>The time in the cycle at which the rate starts.</summary>
    public double From { get; }

    /// <summary>The rate h, in money per unit per unit time.</summary>
    public double Rate { get; }
}
