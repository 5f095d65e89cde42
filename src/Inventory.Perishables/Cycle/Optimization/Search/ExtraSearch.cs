using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The outermost continuous search: the best value of the extra decision within one branch, each with a model of its own.
/// </summary>
/// <param name="extra">The decision.</param>
/// <param name="solve">The outcome at a value of it, given the value to beat.</param>
internal sealed class ExtraSearch(ExtraDecision extra, Func<double, double, Outcome> solve) : ILine
{
    private const int Parts = 24;

    /// <summary>
    /// Nothing tells the scale of this decision, so its low end is looked at in steps of this factor, over all these sizes.
    /// </summary>
    private const double Step = 3;
    private const double NarrowestShare = 1e-5;
    private const double Narrowest = 1e-6;
    private const double Widest = 1e12;

    public Outcome Run(double bar)
    {
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], extra.Low, extra.High, lowIsOpen: false);
        ladder.Divide(extra.Low, extra.High, Parts);
        double width = extra.High - extra.Low;
        (double widest, double narrowest) = double.IsFinite(width) ? (width / (2 * Parts), NarrowestShare * width) : (Widest, Narrowest);
        for (double offset = widest; offset > narrowest; offset /= Step)
        {
            ladder.Add(extra.Low + offset);
        }

        var best = new Outcome(LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.None, Runaway.HigherExtraDecision), bar));
        return best.Sample.IsFeasible && !best.RunsAway
            ? solve(best.Sample.X, double.NegativeInfinity) with
            {
                ExtraValue = best.Sample.X,
            }
            : best;
    }

    public Sample Probe(double x, double bar) => solve(x, double.IsFinite(bar) ? bar : double.NegativeInfinity).Sample;
}
