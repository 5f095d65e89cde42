namespace Inventory.Perishables.Numerics;

/// <summary>
/// Puts in the place of a piecewise linear function one with fewer segments that is nowhere lower, so that a bound stays one.
/// </summary>
/// <param name="MostSegments">The segments that may be left.</param>
/// <param name="Rounding">A rise that is only rounding, and is always allowed.</param>
/// <param name="Centre">The point where the function matters most.</param>
/// <param name="Reach">The distance from there at which twice the rise is allowed. </param>
internal readonly record struct Thinning(int MostSegments, double Rounding, double Centre, double Reach)
{
    private const double Growth = 4;

    /// <summary>Thins with the least rise that leaves few enough segments.</summary>
    /// <param name="line">The function.</param>
    /// <param name="lastRise">The rise that the last function needed, from which the search starts.</param>
    public Polyline Apply(Polyline line, ref double lastRise)
    {
        Polyline thinned = Within(line, 0);
        if (thinned.Count <= MostSegments)
        {
            return thinned;
        }

        line = thinned;
        for (double rise = Math.Max(Rounding, lastRise / Growth); thinned.Count > MostSegments && double.IsFinite(rise); rise *= Growth)
        {
            (thinned, lastRise) = (Within(line, rise), rise);
        }

        return thinned;
    }

    /// <summary>A line of a given slope over some segments, as low as it can lie.</summary>
    private static Segment Cover(ReadOnlySpan<Segment> run, double slope)
    {
        (double from, double start) = (run[0].X0, double.NegativeInfinity);
        foreach (Segment segment in run)
        {
            start = Quick.Max(start, Quick.Max(segment.Y0 - (slope * (segment.X0 - from)), segment.Y1 - (slope * (segment.X1 - from))));
        }

        return new Segment(from, start, run[^1].X1, start + (slope * (run[^1].X1 - from)));
    }

    /// <summary>
    /// Joins each run of segments for as long as some line from its start stays above them all, and within the rise allowed.
    /// </summary>
    private Polyline Within(Polyline line, double rise)
    {
        ReadOnlySpan<Segment> all = line.Segments;
        var thinned = new Polyline(all.Length);
        for (int first = 0, end; first < all.Length; first = end)
        {
            (double x, double y) = (all[first].X0, all[first].Y0 + (Allowed(all[first].X0, all[first].Y0, rise) / 2));
            (double lowest, double highest, double slope) = (double.NegativeInfinity, double.PositiveInfinity, 0);
            for (end = first; end < all.Length; end++)
            {
                Segment next = all[end];
                bool follows = end > first;
                if (follows)
                {
                    Narrow(next.X0 - x, next.Y0 - y, Allowed(next.X0, next.Y0, rise), ref lowest, ref highest);
                }

                Narrow(next.X1 - x, next.Y1 - y, Allowed(next.X1, next.Y1, rise), ref lowest, ref highest);
                if (follows && (lowest > highest || next.X0 > all[end - 1].X1))
                {
                    break;
                }

                slope = lowest;
            }

            thinned.Append(end == first + 1 ? all[first] : Cover(all[first..end], slope));
        }

        return thinned;
    }

    private static void Narrow(double across, double up, double allowed, ref double lowest, ref double highest) =>
        (lowest, highest) = (Quick.Max(lowest, up / across), Quick.Min(highest, (up + allowed) / across));

    private double Allowed(double x, double y, double rise) =>
        Rounding + (Tolerance.Flat * Math.Abs(y)) + (rise * (1 + (Math.Abs(x - Centre) / Reach)));
}
