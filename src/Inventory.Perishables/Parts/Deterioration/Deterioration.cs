using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Makes and combines decay curves. Every rate θ is a share of the stock per unit time.</summary>
public static class Deterioration
{
    /// <summary>Goods that keep for ever.</summary>
    public static IDeterioration None { get; } = new ConstantDeterioration(0);

    /// <summary>θ = rate.</summary>
    /// <param name="rate">The share of the stock that spoils per unit time.</param>
    public static IDeterioration Constant(double rate) => new ConstantDeterioration(Guard.NonNegative(rate));

    /// <summary>The constant rate at which untouched stock halves in a given time: θ = ln 2 / halfLife.</summary>
    /// <param name="halfLife">The time in which half spoils.</param>
    public static IDeterioration FromHalfLife(double halfLife) => Constant(Math.Log(2) / Guard.Positive(halfLife));

    /// <summary>The constant rate at which a share of untouched stock is lost in a given time: θ = −ln(1 − share) / after.</summary>
    /// <param name="share">The share lost, from 0 up to but not including 1.</param>
    /// <param name="after">The time in which it is lost.</param>
    public static IDeterioration FromLoss(double share, double after) =>
        share is >= 0 and < 1
            ? Constant(Math.Abs(MathNet.Numerics.SpecialFunctions.Log1p(-share)) / Guard.Positive(after))
            : throw Guard.Refuse(nameof(share), share, "0 or more and below 1");

    /// <summary>θ = initial + slope·t.</summary>
    /// <param name="initial">The rate at the start of the cycle.</param>
    /// <param name="slope">The rise in the rate per unit time.</param>
    public static IDeterioration Linear(double initial, double slope) =>
        new LinearDeterioration(Guard.NonNegative(initial), Guard.Finite(slope));

    /// <summary>θ = coefficient·shape·t^(shape − 1), so that the share left at t is exp(−coefficient·t^shape).</summary>
    /// <param name="coefficient">The characteristic life raised to the power −shape.</param>
    /// <param name="shape">Above 1 spoilage speeds up with age; below 1 it is fastest on arrival.</param>
    public static IDeterioration Weibull(double coefficient, double shape) =>
        new WeibullDeterioration(Guard.NonNegative(coefficient), Guard.Positive(shape));

    /// <summary>θ = 1/(life + margin − t), which rises toward an expiry date. Stock is never kept past that date.</summary>
    /// <param name="life">The age at which the goods expire.</param>
    /// <param name="margin">How much later the last of them would have spoiled. The usual form has 1, in the model's unit of time.</param>
    public static IDeterioration Expiry(double life, double margin = 1) =>
        new ExpiryDeterioration(Guard.Positive(life), Guard.NonNegative(margin), 1);

    /// <summary>One curve until a time and another from then on, both on the cycle's clock.</summary>
    /// <param name="switchAt">The time of the switch.</param>
    /// <param name="before">The curve before it.</param>
    /// <param name="after">The curve from then on.</param>
    public static IDeterioration TwoPhase(double switchAt, IDeterioration before, IDeterioration after) =>
        new TwoPhaseDeterioration(Guard.NonNegative(switchAt), Guard.NotNull(before), Guard.NotNull(after));

    /// <summary>Delays a curve: nothing spoils during a fresh period, and the curve's clock starts when that ends.</summary>
    /// <param name="deterioration">The curve that follows the fresh period.</param>
    /// <param name="freshFor">The length of the fresh period.</param>
    public static IDeterioration After(this IDeterioration deterioration, double freshFor) =>
        new DelayedDeterioration(Guard.NonNegative(freshFor), Guard.NotNull(deterioration));

    /// <summary>Your own curve θ(t).</summary>
    /// <param name="rate">The rate at a time.</param>
    /// <param name="breakpoints">Any times after 0 at which it jumps, bends or is infinite.</param>
    public static IDeterioration From(Func<double, double> rate, params IEnumerable<double> breakpoints) =>
        new CustomDeterioration(Guard.NotNull(rate), Breaks.Declared(breakpoints));
}
