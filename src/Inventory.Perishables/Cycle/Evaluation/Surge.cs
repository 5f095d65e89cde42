using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Finds whether a run that clears a backlog would build up stock on the way. Counted back from the end of the cycle, the backlog is what
/// the line makes less what is asked. It is lowest where demand rises above the line's rate, and there it must not be negative.
/// </summary>
internal sealed class Surge(Rates rates, double supply)
{
    /// <summary>Demand is looked at in this many steps between breakpoints. A surge that falls between two of them is not seen.</summary>
    private const int Looks = 64;

    /// <summary>The share of the line's rate to which the start of a surge is found. The stock errs by its square.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>The most stock at any time of the run, or else less than 0.</summary>
    /// <param name="restart">The start of the run.</param>
    /// <param name="end">The end of the cycle.</param>
    /// <param name="asked">The demand over a stretch of time, by its start and length.</param>
    public double MostStock(double restart, double end, Func<double, double, double> asked)
    {
        (double most, double before, double excessBefore) = (double.NegativeInfinity, restart, double.PositiveInfinity);
        for (double from = restart, to; from < end; from = to)
        {
            to = Breaks.Next(rates.Model.DemandBreakpoints, from, end);
            for (int look = 0; look <= Looks; look++)
            {
                double time = Math.Clamp(from + ((to - from) * look / Looks), GaussPanel.Inside(from, to), GaussPanel.Inside(to, from)),
                    excess = Excess(time);
                if (excess > 0 && excessBefore <= 0)
                {
                    double start = Roots.Find(this, static (surge, at) => surge.Excess(at), before, excessBefore, time, excess, Tolerance);
                    most = Math.Max(most, asked(start, end - start) - (supply * (end - start)));
                }

                (before, excessBefore) = (time, excess);
            }
        }

        return most;
    }

    private double Excess(double time) => (rates.Demand(time, 0) / supply) - 1;
}
