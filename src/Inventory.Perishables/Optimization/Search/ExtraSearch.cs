using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The outermost search: the best value of the extra decision, each with its own model solved in full.</summary>
internal sealed class ExtraSearch(Problem problem, ExtraDecision extra, WorkBudget budget) : ILine
{
    public Outcome Run()
    {
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], extra.Low, extra.High, lowIsOpen: false);
        ladder.Divide(extra.Low, extra.High, 24);

        // Nothing tells the scale of this decision, so look at every order of magnitude.
        (double widest, double narrowest) = double.IsFinite(extra.High)
            ? ((extra.High - extra.Low) / 48, 1e-5 * (extra.High - extra.Low))
            : (1e12, 1e-6);
        for (double offset = widest; offset > narrowest; offset /= 3)
        {
            ladder.Add(extra.Low + offset);
        }

        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.None, Runaway.HigherExtraDecision), double.NegativeInfinity);
        return best.IsFeasible && !new Outcome(best, null).RunsAway
            ? SolveAt(best.X, double.NegativeInfinity) with
            {
                ExtraValue = best.X,
            }
            : new Outcome(best, null);
    }

    public Sample Probe(double x, double bar) =>
        SolveAt(x, double.IsFinite(bar) ? bar : double.NegativeInfinity).Sample with
        {
            Inner = 0,
            Outlook = Outlook.Unknown,
        };

    private Outcome SolveAt(double value, double bar) => new TierSearch(new Engine(extra.ModelAt(value), budget), problem).Run(bar);
}
