using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The path of the stock before it is left to run down: a production run, or an own store that waits for a rented one.</summary>
internal interface IBuildUp
{
    /// <summary>The path at a time, or where it ran dry if that is sooner.</summary>
    Cursor At(double time);

    /// <summary>What flows in there, or is served from elsewhere, per unit time.</summary>
    double Supply(in Cursor at);
}

/// <summary>The path back from a stock-out, with no supply, as far as where it meets an earlier one.</summary>
internal sealed class Rundown(Rates rates, StockMarch march)
{
    /// <summary>More rounds than bisection needs to find the meeting, even one as early as the smallest double.</summary>
    private const int MostRounds = 2500;

    /// <summary>The share of the stock within which two integrated paths have met. Closed forms meet to rounding.</summary>
    private const double Met = 1e-12;

    /// <summary>Every this many rounds, the search halves its bracket, in case it has stalled.</summary>
    private const int HalveEvery = 8;

    private readonly StockTrail trail = new(march, rates.Model);

    /// <summary>The two paths where they meet. If they cannot be found, one of them is lost.</summary>
    /// <param name="path">The earlier path.</param>
    /// <param name="up">That path at the stock-out time.</param>
    public (Cursor Up, Cursor Down) Meet(IBuildUp path, Cursor up)
    {
        (double early, double late, double end, double most) = (0, up.Flow.Time, up.Flow.Time, up.Peak);
        Cursor down = march.StockoutAt(late, span: 0);
        if (up.Flow.Stock <= down.Flow.Stock)
        {
            return (up, down);
        }

        for (int i = 0; !up.IsLost; i++)
        {
            (double time, double supply) = (up.Flow.Time, path.Supply(up));
            double gap = down.IsLost ? double.NegativeInfinity : up.Flow.Stock - down.Flow.Stock;
            (early, late) = gap > 0 ? (early, time) : (time, late);
            double closeEnough = Math.Max(
                    (rates.Model.IsClosedForm ? Tolerance.Flat : Met) * up.Flow.Stock,
                    Tolerance.Flat * supply * time
                ),
                next = Math.Abs(gap) <= closeEnough ? time : time - Overshoot(up, down, gap, supply);
            if (Math.Abs(next - time) <= Tolerance.Rounding * time || late - early <= Tolerance.Rounding * late)
            {
                break;
            }

            // With next to no stock, rounding can make a run go dry short of each time asked for, so that the bracket never closes.
            if (i == MostRounds)
            {
                march.GaveUpAt = Math.Min(march.GaveUpAt, end);
                return (up, down with { Flow = down.Flow with { Stock = double.NaN } });
            }

            next = next > early && next < late && (i + 1) % HalveEvery != 0 ? next : (early + late) / 2;
            if (i == 0)
            {
                // The first estimate can be far too long, and the span must not be.
                trail.Start(march.StockoutAt(time, Math.Min(time - next, gap / supply)));
            }

            // The paths have met before the one going back is above all of the other.
            down = trail.At(next, 2 * most);
            up = path.At(down.IsLost ? next : down.Flow.Time);
        }

        return (up, down);
    }

    /// <summary>
    /// How long ago the two paths met. Their gap grows at supply − k·gap, where k is the outflow for each extra unit of stock;
    /// this solves that with k held constant, which is exact when it is.
    /// </summary>
    private double Overshoot(in Cursor up, in Cursor down, double gap, double supply)
    {
        if (double.IsInfinity(gap))
        {
            return double.NaN;
        }

        double time = GaussPanel.Inside(up.Flow.Time, 0);
        if (Array.BinarySearch(rates.Model.Levels, up.Flow.Stock) >= 0)
        {
            // A path pinned at a level stays put, so only the other closes the gap.
            return gap / -rates.NetRate(time, down.Flow.Stock, 0, down.Regime.Band);
        }

        double outflow = rates.NetRate(time, down.Flow.Stock, 0, down.Regime.Band) - rates.NetRate(time, up.Flow.Stock, 0, up.Regime.Band);
        return outflow < supply ? gap / supply * Remainders.OfLog(-outflow / supply).First : double.NaN;
    }
}
