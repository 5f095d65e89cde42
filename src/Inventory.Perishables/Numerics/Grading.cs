using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// Lays a panel over an interval. A graded one takes x = L·u⁵ from one end, which smooths a root or an infinite rate there.
/// </summary>
internal static class Grading
{
    private const int Power = 5;

    /// <summary>Gives the place of each of the panel's points, and dx/du there.</summary>
    /// <param name="from">Where u is 0.</param>
    /// <param name="to">Where u is 1.</param>
    /// <param name="roughEnd">The one of the two at which the points crowd, if any.</param>
    /// <param name="places">The places. Those of the ends are just inside the interval.</param>
    /// <param name="pace">The derivatives.</param>
    public static void Place(double from, double to, double? roughEnd, Span<double> places, Span<double> pace)
    {
        double change = to - from;
        bool isRoughAtStart = roughEnd == from;
        for (int i = 0; i < Size; i++)
        {
            double u = isRoughAtStart ? Points[i] : 1 - Points[i],
                fourth = u * u * u * u;
            (places[i], pace[i]) = roughEnd is { } end
                ? (end + ((isRoughAtStart ? change : -change) * fourth * u), Power * fourth * change)
                : (from + (change * Points[i]), change);
        }

        (places[Start], places[End]) = (Inside(from, to), Inside(to, from));
    }

    /// <summary>The u of a share of the way from the rough end.</summary>
    public static double PointAt(double share) => Math.Pow(share, 1.0 / Power);
}
