using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// A stepper that takes the decay out of the stock equation as a factor, E = exp ∫θ, and integrates the rest on a Gauss panel.
/// </summary>
internal abstract class PanelStepper(Rates rates) : IStepper
{
    /// <summary>
    /// Where supply nearly equals demand, the stock is known no better than the tolerance times this share of what is made.
    /// </summary>
    protected const double Noise = 1e-3;

    /// <summary>
    /// The most that ∫θ may change over a step, since one panel cannot follow a steeper exponential, and the most excess that counts.
    /// </summary>
    private const double MostDecay = 6;
    private const double MostExcess = 20;

    /// <summary>Beyond this ∫θ from 0, a difference of two such integrals has too few digits, so the rate is integrated afresh.</summary>
    private const double LargeIntegral = 1e3;

    /// <summary>The rounding of a time, as a share of the tolerance.</summary>
    private const double TimeRounding = 1e-4;

    private bool originsAreRough;

    double IStepper.Order => GaussPanel.Order;

    protected Rates Rates { get; } = rates;

    protected CompiledModel Model { get; } = rates.Model;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        double start = Model.DecayIntegral(from.Time),
            decay = Model.DecayIntegral(to) - start;
        if (!(Math.Abs(decay) <= MostDecay + (Numerics.Tolerance.Rounding * start)))
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return double.IsNaN(decay) ? decay : Math.Pow(Math.Min(Math.Abs(decay) / MostDecay, MostExcess), GaussPanel.Order);
        }

        if (StartsRough(from))
        {
            return Panel(from, to, regime, from.Time, out result);
        }

        double origin = Math.Min(from.Time, to);
        bool atOrigin = Model.IsDecayOrigin(origin),
            graded = atOrigin && originsAreRough;
        double error = Panel(from, to, regime, graded ? origin : null, out result);
        if (error > 1 && atOrigin && Panel(from, to, regime, graded ? null : origin, out Flow other) is var second && second < error)
        {
            (result, error, originsAreRough) = (other, second, !graded);
        }

        return error;
    }

    /// <summary>Where a demand falls to 0, it is known no better than the time is. This is the total whose tolerance covers that.</summary>
    protected static double Blur(ReadOnlySpan<double> demand, double time) => TimeRounding * time * Math.Abs(demand[End] - demand[Start]);

    /// <summary>Whether the stock is known to leave a point as a root of the time.</summary>
    protected virtual bool StartsRough(in Flow from) => false;

    /// <summary>One step, with its points crowded at the rough end if there is one.</summary>
    protected abstract double Panel(in Flow from, double to, in Regime regime, double? roughEnd, out Flow result);

    /// <summary>Finds ∫θ from the start of a panel to each of its points, and gives the error of that.</summary>
    protected double Decayed(double from, double to, ReadOnlySpan<double> times, ReadOnlySpan<double> pace, Span<double> decayed)
    {
        double start = Model.DecayIntegral(from);
        if (start > LargeIntegral && !Model.IsDecayOrigin(Math.Min(from, to)))
        {
            Span<double> rates = stackalloc double[Size];
            for (int i = 0; i < Size; i++)
            {
                rates[i] = Model.Decay(times[i]) * pace[i];
            }

            RunningIntegral(rates, decayed);
            return Math.Max(Error(rates, 1), Math.Pow(decayed[End] / MostDecay, GaussPanel.Order));
        }

        for (int i = 0; i < GaussPanel.Order; i++)
        {
            decayed[i] = Model.DecayIntegral(times[i]) - start;
        }

        Model.RequireValidDecay(times[to > from ? End : Start]);
        (decayed[Start], decayed[End]) = (0, Model.DecayIntegral(to) - start);
        return 0;
    }
}
