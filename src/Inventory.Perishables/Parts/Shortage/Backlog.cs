using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Makes rules for the share β of customers who wait a time w for supply to resume.</summary>
public static class Backlog
{
    /// <summary>β = 1: everyone waits.</summary>
    public static IBacklog Full { get; } = new FractionBacklog(1);

    /// <summary>β = share, however long the wait.</summary>
    /// <param name="share">The share who wait, from 0 to 1.</param>
    public static IBacklog Fraction(double share) => new FractionBacklog(Guard.Share(share));

    /// <summary>β = 1 / (1 + impatience·w).</summary>
    /// <param name="impatience">δ, per unit time: half the customers leave at a wait of 1/δ.</param>
    public static IBacklog Reciprocal(double impatience) => new ReciprocalBacklog(Guard.NonNegative(impatience));

    /// <summary>β = e^(−impatience·w).</summary>
    /// <param name="impatience">δ, per unit time: 63% of the customers leave at a wait of 1/δ.</param>
    public static IBacklog Exponential(double impatience) => new ExponentialBacklog(Guard.NonNegative(impatience));

    /// <summary>Your own rule β(w).</summary>
    /// <param name="share">The share who wait, from 0 to 1, for a wait.</param>
    /// <param name="breakpoints">Any waits at which it jumps or bends.</param>
    public static IBacklog From(Func<double, double> share, params IEnumerable<double> breakpoints) =>
        new CustomBacklog(Guard.NotNull(share), Breaks.Declared(breakpoints));
}
