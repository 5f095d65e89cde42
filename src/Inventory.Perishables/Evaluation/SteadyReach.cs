using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// How far into the cycle every rate has turned out to be constant between breakpoints, although its part does not say so.
/// It looks at the same points as a quadrature would, but only once.
/// </summary>
internal sealed class SteadyReach(Rates rates)
{
    private double price = double.NaN,
        reach;
    private bool hasVaried;

    public bool Covers(double time)
    {
        if (price != rates.Price)
        {
            (price, reach, hasVaried) = (rates.Price, 0, rates.Levels.Length > 0);
        }

        while (reach < time && !hasVaried)
        {
            double end = Breaks.Next(rates.Breakpoints, reach, time);
            hasVaried = !IsConstant(reach, end);
            reach = hasVaried ? reach : end;
        }

        return time <= reach;
    }

    private bool IsConstant(double from, double to)
    {
        // A stretch that carries on from the last must also agree with it.
        bool carriesOn = from > 0 && Array.BinarySearch(rates.Breakpoints, from) < 0;
        ((double, double), double, double) first = RatesAt(GaussPanel.Inside(from, carriesOn ? 0 : to));
        foreach (double point in GaussPanel.Points[..GaussPanel.Order])
        {
            if (RatesAt(from + ((to - from) * point)) != first)
            {
                return false;
            }
        }

        return RatesAt(GaussPanel.Inside(to, from)) == first;
    }

    private ((double, double) Demand, double Decay, double Holding) RatesAt(double time) =>
        (rates.DemandLine(time, 0), rates.Decay(time), rates.Holding(time));
}
