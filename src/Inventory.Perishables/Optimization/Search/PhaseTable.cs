using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>What one phase of the cycle earns at one length, and the size of the terms in that.</summary>
internal readonly record struct PhasePoint(double Length, double Net, double Size)
{
    public double Surplus(double rate) => Net - (rate * Length);
}

/// <summary>What one phase earns at each of a rising series of lengths.</summary>
internal ref struct PhaseTable(Span<PhasePoint> buffer)
{
    private readonly Span<PhasePoint> points = buffer;

    public int Count { get; private set; }

    public readonly ref readonly PhasePoint this[int index] => ref points[index];

    public void Add(in PhasePoint point) => points[Count++] = point;

    /// <summary>The slope of the earnings just before a point.</summary>
    public readonly double SlopeBefore(int index) =>
        (points[index].Net - points[index - 1].Net) / (points[index].Length - points[index - 1].Length);

    /// <summary>The point that earns most above a given rate; on a tie, the shortest.</summary>
    public readonly int Best(double rate)
    {
        (int best, double most) = (0, points[0].Surplus(rate));
        for (int i = 1; i < Count; i++)
        {
            double surplus = points[i].Surplus(rate);
            (best, most) = surplus > most + (1e-15 * points[i].Size) ? (i, surplus) : (best, most);
        }

        return best;
    }

    /// <summary>Whether a peak other than the chosen one could, between its rungs, rise above a surplus.</summary>
    public readonly bool HasRival(int chosen, double rate, double toBeat)
    {
        for (int i = 0; i < Count; i++)
        {
            double here = points[i].Surplus(rate);
            if (i == chosen || (i > 0 && here <= points[i - 1].Surplus(rate)) || (i + 1 < Count && here < points[i + 1].Surplus(rate)))
            {
                continue;
            }

            // At an end, a concave curve lies below the line through the next two points.
            double headroom =
                Count < 3 ? double.PositiveInfinity
                : i == 0 ? points[1].Surplus(rate) - ((SlopeBefore(2) - rate) * (points[1].Length - points[0].Length)) - here
                : i == Count - 1
                    ? points[i - 1].Surplus(rate) + ((SlopeBefore(i - 1) - rate) * (points[i].Length - points[i - 1].Length)) - here
                : Climb.MostGain(
                    points[i - 1].Length,
                    points[i - 1].Surplus(rate),
                    points[i].Length,
                    here,
                    points[i + 1].Length,
                    points[i + 1].Surplus(rate),
                    0
                );
            if (here + (2 * Math.Max(0, headroom)) > toBeat)
            {
                return true;
            }
        }

        return false;
    }
}
