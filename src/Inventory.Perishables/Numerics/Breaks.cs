namespace Inventory.Perishables.Numerics;

/// <summary>Sorted lists of the points at which a function changes its formula.</summary>
internal static class Breaks
{
    /// <summary>A checked copy of the breakpoints that a user passed to a factory.</summary>
    public static ValueList<double> Declared(IEnumerable<double> breakpoints) =>
        new(Guard.NotNull(breakpoints).Select(point => Guard.NonNegative(point, nameof(breakpoints))));

    /// <summary>The positive points of both lists, in rising order and without repeats.</summary>
    public static double[] Merge(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        if (first.Count + second.Count == 0)
        {
            return [];
        }

        double[] points = [.. first, .. second];
        Array.Sort(points);
        int kept = 0;
        foreach (double point in points)
        {
            if (Guard.NonNegative(point, "Breakpoints") > (kept == 0 ? 0 : points[kept - 1]))
            {
                points[kept++] = point;
            }
        }

        return kept == points.Length ? points : points[..kept];
    }

    /// <summary>How many of the sorted points are at or below <paramref name="x"/>.</summary>
    public static int CountUpTo(ReadOnlySpan<double> points, double x)
    {
        int low = 0,
            high = points.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = points[middle] <= x ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// The first point passed on the way from <paramref name="from"/> to <paramref name="to"/>, or else <paramref name="to"/>.
    /// </summary>
    public static double Next(ReadOnlySpan<double> points, double from, double to)
    {
        int above = CountUpTo(points, from);
        if (to > from)
        {
            return above < points.Length && points[above] < to ? points[above] : to;
        }

        int below = above > 0 && points[above - 1] == from ? above - 2 : above - 1;
        return below >= 0 && points[below] > to ? points[below] : to;
    }
}
