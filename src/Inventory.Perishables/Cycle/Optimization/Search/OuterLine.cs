using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>A decision that changes the model itself, so that each value of it needs a whole search of the rest.</summary>
/// <param name="solve">The outcome at a value, given the value to beat and any plan at a value very near.</param>
internal sealed class OuterLine(Func<double, double, Plan?, Outcome> solve) : ILine
{
    /// <summary>A value within this share of the last has nearly the same best plan.</summary>
    private const double Near = 0.04;

    /// <summary>The outcomes that beat their bar, and so were found exactly.</summary>
    private readonly List<(double X, Outcome Outcome)> exact = [];

    private (double X, Plan? Plan) last;

    /// <summary>The best outcome, and the value that gives it.</summary>
    public (Outcome Outcome, double X) Run(scoped in Ladder ladder, Runaway high, double bar)
    {
        var best = new Outcome(LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.None, high), bar));
        double x = best.Sample.X;
        if (!best.Sample.IsFeasible || best.RunsAway || double.IsPositiveInfinity(bar))
        {
            return (best, x);
        }

        int known = exact.FindLastIndex(each => each.X == x);
        return (known >= 0 ? exact[known].Outcome : solve(x, bar, null), x);
    }

    public Sample Probe(double x, double bar)
    {
        Outcome outcome = solve(x, bar, Math.Abs(x - last.X) < Near * x ? last.Plan : null);
        last = (x, outcome.Plan);
        if (outcome.Sample.Height() >= bar)
        {
            exact.Add((x, outcome));
        }

        return outcome.Sample with
        {
            Outlook = Outlook.Unknown,
        };
    }
}
