namespace Inventory.Perishables.Numerics;

/// <summary>Finds where a line's constraints are just met.</summary>
internal static class Edges
{
    /// <summary>The share of the way to its neighbour at which a point that is on an edge is tried again.</summary>
    private const double Nudge = 1e-5;

    /// <summary>Where a slack stays at 0 for some way, its edge is where it passes this, which is clear of its rounding.</summary>
    private const double PastZero = 10 * Tolerance.Tie;

    /// <summary>The point between two neighbours at which one kind of constraint is just met, if only one of them meets it.</summary>
    public static double? Between(ILine line, in Sample left, in Sample right, bool upper)
    {
        bool leftMeets = left.Slack(upper) <= Tolerance.Leeway;
        if (leftMeets == right.Slack(upper) <= Tolerance.Leeway)
        {
            return null;
        }

        (Sample inside, Sample outside) = leftMeets ? (left, right) : (right, left);
        (double x, double slack, double target) = (inside.X, inside.Slack(upper), 0);
        if (slack > -Tolerance.Tie)
        {
            // It is on the edge already, unless the constraint stays met for some way on.
            x += Nudge * (outside.X - x);
            slack = SlackAt(line, x, upper);
            if (slack > Math.Max(0, inside.Slack(upper)) + Tolerance.Flat)
            {
                return null;
            }

            target = slack > -Tolerance.Tie ? Math.Max(0, slack) + PastZero : 0;
        }

        double edge = Roots.Find(
            (Line: line, Upper: upper, Target: target),
            static (s, at) => SlackAt(s.Line, at, s.Upper) - s.Target,
            x,
            slack - target,
            outside.X,
            outside.Slack(upper) - target,
            2 * Tolerance.Flat
        );
        return edge != inside.X && edge != outside.X ? edge : null;
    }

    /// <summary>
    /// A constraint that is broken least at the middle of three points may be met in a gap beside it. Closes in until it is met or plainly
    /// will not be, and gives the best point.
    /// </summary>
    public static double? InValley(ILine line, ReadOnlySpan<Sample> three)
    {
        bool upper = three[1].Excess > Tolerance.Leeway,
            isValley = three[1].Slack(upper) < Math.Min(three[0].Slack(upper), three[2].Slack(upper)) - PastZero,
            areOthersMet = upper || Math.Max(three[0].Excess, three[2].Excess) <= Tolerance.Leeway;
        if (!isValley || !areOthersMet)
        {
            return null;
        }

        var bracket = new Bracket(Room(three[0], upper), Room(three[1], upper), Room(three[2], upper));
        while (
            bracket.Best.Y < -Tolerance.Tie && bracket.Best.Y + (Peaks.Doubt * bracket.MostGain(0)) > -Tolerance.Leeway && !bracket.IsClosed
        )
        {
            double x = bracket.GoldenPoint;
            bracket.Take(new Point(x, -SlackAt(line, x, upper)));
        }

        return bracket.Best.X;
    }

    private static Point Room(in Sample sample, bool upper) => new(sample.X, -sample.Slack(upper));

    private static double SlackAt(ILine line, double x, bool upper) =>
        line.Probe(x, double.PositiveInfinity) is { IsReachable: true } sample ? sample.Slack(upper) : double.PositiveInfinity;
}
