using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The customers who come to an empty shelf, from a stock-out until supply resumes. Each would wait a time w.</summary>
internal readonly struct Arrivals(Rates rates, IBacklog backlog)
{
    /// <summary>One panel can follow a share or a discount that fades by this exponent.</summary>
    private const double Fade = 5;

    /// <summary>Times in a wait up to this multiple of its start keep enough digits when they are counted back from its end.</summary>
    private const double LongWait = 100;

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

    /// <summary>∫ D dt, ∫ D·β dt and ∫ D·β·w dt.</summary>
    public Triple Over(double start, double wait)
    {
        if (rates.Model.IsShortageSteady && backlog.TryIntegrate(wait, out double integral, out double moment))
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

        return rates.Model.IsShortageSteady || wait < LongWait * start
            ? Sweep(default, new Queue(start, wait, 0, FromEnd: true), wait)
            : Sweep(
                Sweep(default, new Queue(start, wait, 0, FromEnd: true), wait / 2),
                new Queue(start, wait, 0, FromEnd: false),
                wait / 2
            );
    }

    /// <summary>The same, discounted to the stock-out.</summary>
    public Triple Discounted(double start, double wait, Discounting discount)
    {
        double spent = discount.Rate * wait;
        if (rates.Model.IsShortageSteady && backlog.Fading(0) is { } fading && fading == backlog.Fading(wait))
        {
            (double asked, double faded) = (rates.EmptyShelfDemand * wait, fading * wait);
            return new Triple(
                asked * Remainders.OfExp(-spent).First,
                asked * Share(0) * Remainders.Divided(-spent, -faded),
                asked * Share(0) * wait * Remainders.Divided(-spent, -faded, -spent - faded)
            );
        }

        var queue = new Queue(start, wait, discount.Rate, FromEnd: true);
        return spent < Fade && (rates.Model.IsShortageSteady || wait < LongWait * start)
            ? Sweep(default, queue, wait)
            : Sweep(Sweep(default, queue with { FromEnd = false }, wait / 2), queue, wait / 2);
    }

    /// <summary>
    /// Integrates inward from one end of the wait. Patience changes fastest near its end and demand near its start, and each keeps its
    /// precision in a long shortage only when measured from its own end.
    /// </summary>
    private Triple Sweep(Triple sum, Queue queue, double reach)
    {
        (double start, double wait, double discountRate, bool fromEnd) = queue;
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

            double fading = fromEnd ? backlog.Fading(from) ?? 0 : discountRate;
            sum = Quadrature.Add(
                sum,
                (Self: this, Queue: queue),
                static (s, x) => s.Self.At(s.Queue, x),
                from,
                to,
                rates.Model.Budget,
                Fade / fading
            );
        }

        return sum;

        static void Cut(double at, double from, ref double to) => to = at > from && at < to ? at : to;
    }

    private Triple At(in Queue queue, double x)
    {
        (double elapsed, double wait) = queue.FromEnd ? (queue.Wait - x, x) : (x, queue.Wait - x);
        double demand = rates.Model.IsShortageSteady ? rates.EmptyShelfDemand : rates.Demand(queue.Start + elapsed, 0);
        demand = queue.DiscountRate > 0 ? demand * Remainders.OfExp(-queue.DiscountRate * elapsed).Exp : demand;
        double waiting = demand * Share(wait);
        return new Triple(demand, waiting, waiting * Discounting.Annuity(queue.DiscountRate, wait));
    }

    private readonly record struct Queue(double Start, double Wait, double DiscountRate, bool FromEnd);
}
