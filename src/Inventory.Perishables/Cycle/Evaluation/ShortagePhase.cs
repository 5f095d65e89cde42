using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The totals from a cycle's stock-out to its end.</summary>
/// <param name="Backlogged">The units served late.</param>
/// <param name="Lost">The units not served.</param>
/// <param name="Area">∫ backlog dt, discounted.</param>
/// <param name="Wait">The time from the stock-out until supply resumes.</param>
/// <param name="Overreach">Positive if production cannot clear the backlog: the share by which demand exceeds it.</param>
internal readonly record struct ShortageTotals(double Backlogged, double Lost, double Area, double Wait, double Overreach)
{
    /// <summary>The backlogged units, each discounted from when it is served.</summary>
    public double Served { get; init; } = Backlogged;

    /// <summary>The lost units, each discounted from when it is lost.</summary>
    public double Forgone { get; init; } = Lost;

    public static ShortageTotals None => new(0, 0, 0, 0, double.NegativeInfinity);

    public bool IsFinite => double.IsFinite(Backlogged + Lost + Area);
}

/// <summary>The part of the cycle with an empty shelf, at one price.</summary>
internal sealed class ShortagePhase(Rates rates, IBacklog backlog, double? productionRate)
{
    /// <summary>Demand that was seen to come this close to the line's rate may pass it in between.</summary>
    private const double NearSupply = 0.8;

    private readonly Arrivals arrivals = new(rates, backlog);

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

        ShortageTotals totals = productionRate is { } supply ? Produce(start, length, supply) : Deliver(start, length);
        return rates.Model.Discount is { } discount && totals.Overreach <= PricedModel.ClearlyOutrun
            ? Present(totals, start, length, discount)
            : totals;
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

    public double Share(double wait) => arrivals.Share(wait);

    private ShortageTotals Deliver(double start, double length)
    {
        (double asked, double waiting, double area) = Queue(start, length);
        return new ShortageTotals(waiting, Math.Max(0, asked - waiting), area, length, double.NegativeInfinity);
    }

    private ShortageTotals Present(in ShortageTotals totals, double start, double length, Discounting discount)
    {
        (double asked, double waiting, double area) = arrivals.Discounted(start, totals.Wait, discount);
        (double first, double resupply, double run) = (
            start == 0 ? 1 : discount.Factor(start),
            discount.Factor(start + totals.Wait),
            length - totals.Wait
        );
        (double served, double clearing) = (totals.Backlogged, 0);
        if (productionRate is { } supply)
        {
            // At each moment of the run, the backlog is what the line will still make less what will still be asked.
            served = supply * Discounting.Annuity(discount.Rate, run);
            clearing = Math.Max(
                0,
                (supply * run * run * Remainders.OfExp(-discount.Rate * run).Second) - Rush(start + totals.Wait, run, discount.Rate).Moment
            );
        }

        return totals with
        {
            Served = resupply * served,
            Forgone = first * Math.Max(0, asked - waiting),
            Area = (first * area) + (resupply * clearing),
        };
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
        bool maySurge = !rates.Model.IsShortageSteady && highest > Math.Max(NearSupply * supply, (1 + overreach) * supply);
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

    /// <summary>∫ D dt and ∫ D·(t − start) dt, with an annuity in place of t − start under a discount rate.</summary>
    private (double Asked, double Moment) Rush(double start, double length, double discountRate = 0)
    {
        if (rates.Model.IsShortageSteady)
        {
            double asked = rates.EmptyShelfDemand * length;
            return (asked, asked * length * Remainders.OfExp(-discountRate * length).Second);
        }

        (Triple sum, highest) = (default, 0);
        for (double from = start, to; from < start + length; from = to)
        {
            to = Breaks.Next(rates.Model.DemandBreakpoints, from, start + length);
            sum = Quadrature.Add(
                sum,
                (Phase: this, Start: start, Rate: discountRate),
                static (s, x) => s.Phase.Moments(s.Start, x, s.Rate),
                from - start,
                to - start,
                rates.Model.Budget
            );
        }

        return (sum.A, sum.B);
    }

    private Triple Moments(double start, double elapsed, double discountRate)
    {
        double demand = rates.Demand(start + elapsed, 0);
        highest = Quick.Max(highest, demand);
        return new Triple(demand, demand * Discounting.Annuity(discountRate, elapsed), 0);
    }

    /// <summary>∫ D dt, ∫ D·β dt and ∫ D·β·w dt, up to the time when supply resumes.</summary>
    private Triple Queue(double start, double wait)
    {
        if (start != lastQueue.Start || wait != lastQueue.Wait)
        {
            lastQueue = (start, wait, arrivals.Over(start, wait));
        }

        return lastQueue.Totals;
    }
}
