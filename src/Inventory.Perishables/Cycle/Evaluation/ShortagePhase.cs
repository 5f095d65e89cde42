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
    /// <summary>Demand that was seen to come this close to the line's rate may pass it in between.</summary>
    private const double NearSupply = 0.8;

    /// <summary>One panel can follow a share that fades by this exponent.</summary>
    private const double Patient = 5;

    /// <summary>The highest demand that the last <see cref="Rush"/> met.</summary>
    private double highest;

    /// <summary>The search for a restart ends on the wait that is then asked for again.</summary>
    private (double Start, double Wait, Triple Totals) lastQueue;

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
        if (overreach > 1)
        {
            return new ShortageTotals(capacity, 0, 0, 0, overreach);
        }

        // What is made after the restart is all that was asked for, less what was lost before it.
        double asked = Asked(start, length),
            spare = capacity - asked;
        if (Math.Max(overreach, -spare / capacity) > PricedModel.ClearlyOutrun)
        {
            return new ShortageTotals(asked, 0, 0, 0, Math.Max(overreach, -spare / capacity));
        }

        double wait = spare > 0 ? Wait(start, length, supply, spare) : 0;
        (double before, double waiting, double area) = Queue(start, wait);
        (double late, double moment) = Rush(start + wait, length - wait);
        bool maySurge = !rates.Model.IsDemandSteady && highest > Math.Max(NearSupply * supply, (1 + overreach) * supply);
        double stock = maySurge ? new Surge(rates, supply).MostStock(start + wait, start + length, Asked) : double.NegativeInfinity;
        area += Math.Max(0, (supply * (length - wait) * (length - wait) / 2) - moment);
        return new ShortageTotals(
            double.IsFinite(asked) ? waiting + late : asked,
            Math.Max(0, before - waiting),
            area,
            wait,
            Math.Max(overreach, Math.Max(-spare, stock) / capacity)
        );
    }

    /// <summary>The shortest wait in which the line forgoes its spare capacity and all that is lost.</summary>
    private double Wait(double start, double length, double supply, double spare)
    {
        // Only a demand above the line's rate can give several such waits, and then the guess must not pass the first.
        double lostShare = highest > supply ? 0 : 1 - Share(length / 2);
        return Roots.OfRising(
            (Phase: this, Start: start, Spare: spare, Supply: supply),
            static (s, wait) => (s.Supply * wait) - s.Phase.Lost(s.Start, wait) - s.Spare,
            0,
            length,
            spare / (supply - ((supply - (spare / length)) * lostShare)),
            Tolerance.Flat * spare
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
        if (rates.Model.IsDemandSteady)
        {
            double asked = rates.EmptyShelfDemand * length;
            return (asked, asked * length / 2);
        }

        (Triple sum, highest) = (default, 0);
        for (double from = start, to; from < start + length; from = to)
        {
            to = Breaks.Next(rates.Model.DemandBreakpoints, from, start + length);
            sum = Quadrature.Add(
                sum,
                (Phase: this, Start: start),
                static (s, x) => s.Phase.Moments(s.Start, x),
                from - start,
                to - start,
                rates.Model.Budget
            );
        }

        return (sum.A, sum.B);
    }

    private Triple Moments(double start, double elapsed)
    {
        double demand = rates.Demand(start + elapsed, 0);
        highest = Quick.Max(highest, demand);
        return new Triple(demand, demand * elapsed, 0);
    }

    /// <summary>∫ D dt, ∫ D·β dt and ∫ D·β·w dt, up to the time when supply resumes.</summary>
    private Triple Queue(double start, double wait)
    {
        if (start != lastQueue.Start || wait != lastQueue.Wait)
        {
            lastQueue = (start, wait, Integrate(start, wait));
        }

        return lastQueue.Totals;
    }

    private Triple Integrate(double start, double wait)
    {
        if (rates.Model.IsDemandSteady && backlog.TryIntegrate(wait, out double integral, out double moment))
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

        return rates.Model.IsDemandSteady || wait < 100 * start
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
            foreach (double time in rates.Model.DemandBreakpoints)
            {
                Cut(fromEnd ? start + wait - time : time - start, from, ref to);
            }

            foreach (double patience in rates.Model.PatienceBreakpoints)
            {
                Cut(fromEnd ? patience : wait - patience, from, ref to);
            }

            sum = Quadrature.Add(
                sum,
                state,
                static (s, x) => s.FromEnd ? s.Phase.Arrivals(s.Start + (s.Wait - x), x) : s.Phase.Arrivals(s.Start + x, s.Wait - x),
                from,
                to,
                rates.Model.Budget,
                fromEnd && backlog.Fading(from) is { } fading ? Patient / fading : double.PositiveInfinity
            );
        }

        return sum;

        static void Cut(double at, double from, ref double to) => to = at > from && at < to ? at : to;
    }

    private Triple Arrivals(double time, double wait)
    {
        double demand = rates.Model.IsDemandSteady ? rates.EmptyShelfDemand : rates.Demand(time, 0),
            waiting = demand * Share(wait);
        return new Triple(demand, waiting, waiting * wait);
    }
}
