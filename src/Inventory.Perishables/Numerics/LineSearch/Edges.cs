namespace Inventory.Perishables.Numerics;

/// <summary>Finds where a line's constraints are just met.</summary>
internal static class Edges
{
    /// <summary>
    /// The share of the way to its neighbour at which a point on an edge is tried again. A shorter stretch could gain nothing.
    /// </summary>
    private const double Touch = 1e-9;

    /// <summary>The share of that way at which a valley is looked for.</summary>
    private const double Nudge = 1e-5;

    /// <summary>The most by which the end of a stretch may break a constraint for a valley to be looked for beside it.</summary>
    private const double NearMiss = 0.1;

    /// <summary>Where a slack stays at 0 for some way, its edge is where it passes this, which is clear of its rounding.</summary>
    private const double PastZero = 10 * Tolerance.Tie;

    /// <summary>The point between two neighbours at which one kind of constraint is just met, if only one of them meets it.</summary>
    public static double? Between(ILine line, in Sample left, in Sample right, int kind)
    {
        bool leftMeets = left.Slacks[kind] <= Tolerance.Leeway;
        if (leftMeets == right.Slacks[kind] <= Tolerance.Leeway || Math.Min(left.Slacks.FirstBroken, right.Slacks.FirstBroken) < kind)
        {
            return null;
        }

        (Sample inside, Sample outside) = leftMeets ? (left, right) : (right, left);
        (double x, double slack, double target) = (inside.X, inside.Slacks[kind], 0);
        if (slack > -Tolerance.Tie)
        {
            // It is on the edge already, unless the constraint stays met for some way on.
            x += Touch * (outside.X - x);
            slack = SlackAt(line, x, kind);
            if (slack > Math.Max(0, inside.Slacks[kind]) + Tolerance.Flat)
            {
                return null;
            }

            target = slack > -Tolerance.Tie ? Math.Max(0, slack) + PastZero : 0;
        }

        double edge = Roots.Find(
            (Line: line, Kind: kind, Target: target),
            static (s, at) => SlackAt(s.Line, at, s.Kind) - s.Target,
            x,
            slack - target,
            outside.X,
            outside.Slacks[kind] - target,
            2 * Tolerance.Flat
        );
        return edge != inside.X && edge != outside.X ? edge : null;
    }

    /// <summary>
    /// A constraint that is broken less at a point than at its neighbours may be met in a gap beside it. Closes in until it is met or
    /// plainly will not be, and gives the best point.
    /// </summary>
    public static double? InValley(ILine line, ReadOnlySpan<Sample> samples, int i)
    {
        int kind = samples[i].Slacks.FirstBroken;
        (Point best, Point? left, Point? right) = (Room(samples, i, kind)!.Value, Room(samples, i - 1, kind), Room(samples, i + 1, kind));
        if (left?.Y >= best.Y - PastZero || right?.Y >= best.Y - PastZero || (left ?? right) is not { } side)
        {
            return null;
        }

        if (left is null || right is null)
        {
            // At the end of a stretch, a valley shows only as a fall on the way in.
            double x = best.X + (Nudge * (side.X - best.X));
            var inside = new Point(x, best.Y > -NearMiss ? -SlackAt(line, x, kind) : best.Y);
            if (inside.Y <= best.Y + PastZero)
            {
                return null;
            }

            (left, right, best) = (left ?? best, right ?? best, inside);
        }

        var bracket = new Bracket(left.Value, best, right.Value);
        while (
            bracket.Best.Y < -Tolerance.Tie && bracket.Best.Y + (Peaks.Doubt * bracket.MostGain(0)) > -Tolerance.Leeway && !bracket.IsClosed
        )
        {
            double x = bracket.GoldenPoint;
            bracket.Take(new Point(x, -SlackAt(line, x, kind)));
        }

        return bracket.Best.X;
    }

    /// <summary>The room under one kind of constraint at a point, if there is one that meets the earlier kinds.</summary>
    private static Point? Room(ReadOnlySpan<Sample> samples, int i, int kind) =>
        (uint)i < (uint)samples.Length && samples[i].Slacks.FirstBroken >= kind ? new Point(samples[i].X, -samples[i].Slacks[kind]) : null;

    private static double SlackAt(ILine line, double x, int kind) =>
        line.Probe(x, double.PositiveInfinity) is { IsReachable: true } sample ? sample.Slacks[kind] : double.PositiveInfinity;
}
