using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The totals from a cycle's stock-out to its end.</summary>
/// <param name="Backlogged">The units served late.</param>
/// <param name="Lost">The units not served.</param>
/// <param name="Area">∫ backlog dt.</param>
/// <param name="Wait">The time from the stock-out until supply resumes.</param>
/// <param name="Overreach">Positive if production cannot clear the backlog: the share by which demand exceeds it.</param>
internal readonly record struct ShortageTotals(double Backlogged, double Lost, double Area, double Wait, double Overreach)
{
    public static ShortageTotals None => new(0, 0, 0, 0, double.NegativeInfinity);

    public bool IsFinite => double.IsFinite(Backlogged + Lost + Area);
}

/// <summary>The part of the cycle with an empty shelf, at one price.</summary>
internal sealed class ShortagePhase(Rates rates, IBacklog backlog, double? productionRate)
{
    public double[] Breakpoints { get; } = Breaks.Merge(backlog.Breakpoints, []);

    /// <summary>The totals for a shortage of a given length. They are not finite if they cannot be found.</summary>
    public ShortageTotals Totals(double start, double length)
    {
        if (length == 0)
        {
            return ShortageTotals.None;
        }

        if (productionRate is { } supply)
        {
            return Produce(start, length, supply);
        }

        (double asked, double waiting, double area) = Queue(start, length);
        return new ShortageTotals(waiting, Math.Max(0, asked - waiting), area, length, double.NegativeInfinity);
    }

    /// <summary>The demand over a stretch of time with an empty shelf.</summary>
    public double Asked(double start, double length) => Rush(start, length).Asked;

    /// <summary>The units waiting a time <paramref name="elapsed"/> after the stock-out.</summary>
    public double BacklogAt(double start, double elapsed, double wait) =>
        elapsed <= wait
            ? Math.Max(0, Queue(start, wait).B - Queue(start + elapsed, wait - elapsed).B)
            : Math.Max(
                0,
                Queue(start, wait).B + Asked(start + wait, elapsed - wait) - (productionRate.GetValueOrDefault() * (elapsed - wait))
            );

    public double Share(double wait)
    {
        double share = backlog.Share(wait);
        return share is >= 0 and <= 1
            ? share
            : throw Guard.BadField(
                $"Backlog gave the share {Words.Exact(share)} for a wait of {Words.Exact(wait)}; a share must be between 0 and 1.",
                nameof(Shortage.Backlog)
            );
    }

    /// <summary>Production restarts at the time from which it clears the backlog exactly at the end of the cycle.</summary>
    private ShortageTotals Produce(double start, double length, double supply)
    {
        // Demand above supply at the very end would mean that the backlog had already turned into stock.
        double capacity = supply * length,
            overreach = (rates.Demand(GaussPanel.Inside(start + length, start), 0) / supply) - 1;
        if (overreach > 1e-6)
        {
            return new ShortageTotals(capacity, 0, 0, 0, overreach);
        }

        // What is made after the restart is all that was asked for, less what was lost before it.
        double asked = Asked(start, length),
            spare = capacity - asked;
        double wait = !(spare > 0)
            ? 0
            : Roots.OfRising(
                (Phase: this, Start: start, Spare: spare, Supply: supply),
                static (s, w) => (s.Supply * w) - s.Phase.Lost(s.Start, w) - s.Spare,
                0,
                length,
                spare / (supply - (asked / length * (1 - Share(length / 2)))),
                1e-14 * spare
            );
        (double before, double waiting, double area) = Queue(start, wait);
        (double late, double moment) = Rush(start + wait, length - wait);
        area += Math.Max(0, (supply * (length - wait) * (length - wait) / 2) - moment);
        return new ShortageTotals(
            double.IsFinite(asked) ? waiting + late : asked,
            Math.Max(0, before - waiting),
            area,
            wait,
            Math.Max(overreach, -spare / capacity)
        );
    }

    private double Lost(double start, double wait)
    {
        (double asked, double waiting, _) = Queue(start, wait);
        return asked - waiting;
    }

    /// <summary>∫ D dt and ∫ D·(t − start) dt.</summary>
    private (double Asked, double Moment) Rush(double start, double length)
    {
        if (rates.IsDemandSteady)
        {
            double asked = rates.EmptyShelfDemand * length;
            return (asked, asked * length / 2);
        }

        Triple sum = default;
        for (double from = start, to; from < start + length; from = to)
        {
            to = Breaks.Next(rates.DemandBreakpoints, from, start + length);
            sum = Quadrature.Add(
                sum,
                (Rates: rates, Start: start),
                static (s, x) => Moments(s.Rates.Demand(s.Start + x, 0), x),
                from - start,
                to - start,
                rates.Budget
            );
        }

        return (sum.A, sum.B);

        static Triple Moments(double demand, double elapsed) => new(demand, demand * elapsed, 0);
    }

    /// <summary>∫ D dt, ∫ D·β dt and ∫ D·β·w dt, up to the time when supply resumes.</summary>
    private Triple Queue(double start, double wait)
    {
        if (rates.IsDemandSteady && backlog.TryIntegrate(wait, out double integral, out double moment))
        {
            double demand = rates.EmptyShelfDemand;
            return integral >= 0 && moment >= 0
                ? new Triple(demand * wait, demand * integral, demand * moment)
                : throw Guard.BadField(
                    $"Backlog gave the integrals {Words.Exact(integral)} and {Words.Exact(moment)} for a wait of {Words.Exact(wait)}; "
                        + "both must be 0 or more.",
                    nameof(Shortage.Backlog)
                );
        }

        return rates.IsDemandSteady || wait < 100 * start
            ? Sweep(default, start, wait, wait, fromEnd: true)
            : Sweep(Sweep(default, start, wait, wait / 2, fromEnd: true), start, wait, wait / 2, fromEnd: false);
    }

    /// <summary>
    /// Integrates inward from one end of the wait. Patience changes fastest near its end and demand near its start,
    /// and each keeps its precision in a long shortage only when measured from its own end.
    /// </summary>
    private Triple Sweep(Triple sum, double start, double wait, double reach, bool fromEnd)
    {
        var state = (Phase: this, Start: start, Wait: wait, FromEnd: fromEnd);
        for (double from = 0, to; from < reach; from = to)
        {
            to = reach;
            foreach (double time in rates.DemandBreakpoints)
            {
                Cut(fromEnd ? start + wait - time : time - start, from, ref to);
            }

            foreach (double patience in Breakpoints)
            {
                Cut(fromEnd ? patience : wait - patience, from, ref to);
            }

            sum = Quadrature.Add(
                sum,
                state,
                static (s, x) => s.FromEnd ? s.Phase.Arrivals(s.Start + (s.Wait - x), x) : s.Phase.Arrivals(s.Start + x, s.Wait - x),
                from,
                to,
                rates.Budget
            );
        }

        return sum;

        static void Cut(double at, double from, ref double to) => to = at > from && at < to ? at : to;
    }

    private Triple Arrivals(double time, double wait)
    {
        double demand = rates.IsDemandSteady ? rates.EmptyShelfDemand : rates.Demand(time, 0),
            waiting = demand * Share(wait);
        return new Triple(demand, waiting, waiting * wait);
    }
}
