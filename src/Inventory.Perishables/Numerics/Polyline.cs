using System.Runtime.InteropServices;

namespace Inventory.Perishables.Numerics;

/// <summary>A straight piece of a function, from one point to a later one.</summary>
internal readonly record struct Segment(double X0, double Y0, double X1, double Y1)
{
    public double At(double x) => x == X1 ? Y1 : Y0 + ((Y1 - Y0) * ((x - X0) / (X1 - X0)));

    public Segment Between(double from, double to) => new(from, At(from), to, At(to));
}

/// <summary>A piecewise linear function, which may jump. It is −∞ where it has no segment, and where two meet it is the higher.</summary>
internal sealed class Polyline(int capacity = 4)
{
    private readonly List<Segment> segments = new(capacity);

    public ReadOnlySpan<Segment> Segments => CollectionsMarshal.AsSpan(segments);

    public int Count => segments.Count;

    /// <summary>The function through points whose x never falls.</summary>
    public static Polyline Through(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        var line = new Polyline(xs.Length);
        for (int i = 1; i < xs.Length; i++)
        {
            line.Append(new Segment(xs[i - 1], ys[i - 1], xs[i], ys[i]));
        }

        return line;
    }

    /// <summary>Adds a segment at the right, unless it has no length.</summary>
    public void Append(Segment segment)
    {
        if (segment.X1 > segment.X0)
        {
            segments.Add(segment);
        }
    }

    public double At(double x)
    {
        (double value, int first) = (double.NegativeInfinity, FirstReaching(x));
        for (int i = first; i < Count && segments[i].X0 <= x; i++)
        {
            value = Math.Max(value, segments[i].At(x));
        }

        return value;
    }

    /// <summary>The first segment that ends at or after a point.</summary>
    public int FirstReaching(double x)
    {
        ReadOnlySpan<Segment> all = Segments;
        (int low, int high) = (0, all.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = all[middle].X1 < x ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The function x → f(x + ahead) + rise, between two points.</summary>
    public Polyline Part(double from, double to, double ahead = 0, double rise = 0)
    {
        var part = new Polyline(Count);
        foreach (Segment own in Segments)
        {
            var moved = new Segment(own.X0 - ahead, own.Y0 + rise, own.X1 - ahead, own.Y1 + rise);
            bool isInside = moved.X0 >= from && moved.X1 <= to,
                isCut = !isInside && moved.X1 > from && moved.X0 < to;
            if (isInside || isCut)
            {
                part.Append(isInside ? moved : moved.Between(Math.Max(from, moved.X0), Math.Min(to, moved.X1)));
            }
        }

        return part;
    }

    /// <summary>
    /// The function on another axis, with another function added. Both are linear between knots, which also bound the result.
    /// </summary>
    /// <param name="knots">Points of this axis, rising.</param>
    /// <param name="images">Where they lie on the other.</param>
    /// <param name="added">The other function at the knots.</param>
    /// <param name="sign">1 to add it, or −1 to take it away.</param>
    public Polyline Mapped(ReadOnlySpan<double> knots, ReadOnlySpan<double> images, ReadOnlySpan<double> added, double sign = 1)
    {
        var mapped = new Polyline(Count + knots.Length);
        ReadOnlySpan<Segment> all = Segments;
        for (int i = 0, knot = 1; i < all.Length && knot < knots.Length;)
        {
            (double from, double to) = (Math.Max(all[i].X0, knots[knot - 1]), Math.Min(all[i].X1, knots[knot]));
            if (to > from)
            {
                var image = new Segment(knots[knot - 1], images[knot - 1], knots[knot], images[knot]);
                var extra = new Segment(knots[knot - 1], sign * added[knot - 1], knots[knot], sign * added[knot]);
                mapped.Append(new Segment(image.At(from), all[i].At(from) + extra.At(from), image.At(to), all[i].At(to) + extra.At(to)));
            }

            (i, knot) = all[i].X1 <= knots[knot] ? (i + 1, knot) : (i, knot + 1);
        }

        return mapped;
    }
}
