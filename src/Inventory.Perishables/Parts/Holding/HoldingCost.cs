using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Makes holding costs. Every rate h is in money per unit per unit time.</summary>
public static class HoldingCost
{
    /// <summary>h = rate.</summary>
    /// <param name="rate">The cost of keeping one unit for one unit of time.</param>
    public static IHoldingCost Constant(double rate) => new ConstantHolding(Guard.NonNegative(rate));

    /// <summary>h = initial + slope·t.</summary>
    /// <param name="initial">The rate at the start of the cycle.</param>
    /// <param name="slope">The rise in the rate per unit time.</param>
    public static IHoldingCost Linear(double initial, double slope) => new LinearHolding(Guard.NonNegative(initial), Guard.Finite(slope));

    /// <summary>A rate that changes at set times in the cycle.</summary>
    /// <param name="steps">The rates in order of time, the first from 0.</param>
    public static IHoldingCost Steps(params IEnumerable<HoldingStep> steps)
    {
        ValueList<HoldingStep> all = Guard.NotEmpty(steps);
        Guard.RisingFromZero([.. all.Select(step => step.From)], nameof(steps));
        return new SteppedHolding(all);
    }

    /// <summary>h = rate × the average price paid for a unit of the order.</summary>
    /// <param name="rate">The share of a unit's cost that it costs to keep it for one unit of time.</param>
    public static IHoldingCost ShareOfUnitCost(double rate) => new UnitCostHolding(Guard.NonNegative(rate));

    /// <summary>Your own rate h(t).</summary>
    /// <param name="rate">The rate at a time.</param>
    /// <param name="breakpoints">Any times at which it jumps or bends.</param>
    public static IHoldingCost From(Func<double, double> rate, params IEnumerable<double> breakpoints) =>
        new CustomHolding(Guard.NotNull(rate), Breaks.Declared(breakpoints));
}
