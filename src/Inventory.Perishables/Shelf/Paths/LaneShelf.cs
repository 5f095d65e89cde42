using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.LaneMath;

namespace Inventory.Perishables.Shelves;

/// <summary>An order rule for 16 sample paths at once. It is a struct, so that it is compiled into the loop that runs it.</summary>
internal interface ILaneRule
{
    /// <summary>Orders that meet the shelf's limits. It is asked only on order days.</summary>
    /// <param name="day">The day of the pattern.</param>
    /// <param name="stock">The stock on hand.</param>
    /// <param name="due">The deliveries due today and on each day up to the lead time.</param>
    /// <param name="scratch">Room for one more stock.</param>
    Lanes Order(int day, in LaneStock stock, ReadOnlySpan<Lanes> due, Span<Lanes> scratch);
}

/// <summary>
/// The model of <see cref="ShelfRun"/> for 16 sample paths at once, in single precision: the engine on which rules are tuned.
/// It differs only in charging a share of the unit cost on the moving average price, and not on each lot's own.
/// </summary>
internal sealed class LaneShelf(LaneTerms terms, CancellationToken cancellationToken)
{
    /// <summary>Sums move to double precision this often, before single precision would lose their small terms.</summary>
    private const int PeriodsInStretch = 256;

    private readonly LaneMemory lots = new(terms.Nights.Length);
    private readonly LaneMemory spare = new(terms.Nights.Length);
    private readonly LaneMemory pipeline = new(terms.LeadTime + 1);
    private (int Period, int Day, int Oldest, Lanes Total, Lanes Backlog, Lanes Price) state;

    /// <summary>
    /// The sum of the number of ages held, over every period run so far: a measure of work that is the same on any machine.
    /// </summary>
    public long AgesRun { get; private set; }

    /// <summary>Runs a rule through a sample, and gives the tally of each batch over all paths.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="sample">The demand.</param>
    /// <param name="opening">The fresh stock with which each path starts.</param>
    public Tally[] Run<TRule>(TRule rule, DemandSample sample, Lanes opening)
        where TRule : struct, ILaneRule
    {
        pipeline.Span.Clear();
        state = (0, sample.FirstDay, 0, opening, Lanes.Zero, All(terms.Days[0].Tiers[0].Price));
        Run(rule, sample, sample.WarmUp);
        var batches = new Tally[sample.BatchCount];
        foreach (ref Tally batch in batches.AsSpan())
        {
            batch = Run(rule, sample, sample.BatchLength);
        }

        return batches;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes CostOf(Lanes order, LaneTier[] tiers)
    {
        Lanes cost = order * tiers[0].Price;
        for (int i = 1; i < tiers.Length; i++)
        {
            Lanes isReached = Below(All(tiers[i].From * (1 - LaneTerms.Rounding)), order);
            cost = Vector512.ConditionalSelect(isReached, All(tiers[i].Offset) + (order * tiers[i].Price), cost);
        }

        return cost;
    }

    private Tally Run<TRule>(TRule rule, DemandSample sample, int periods)
        where TRule : struct, ILaneRule
    {
        Tally tally = default;
        for (; periods > 0; periods -= PeriodsInStretch)
        {
            cancellationToken.ThrowIfCancellationRequested();
            tally += Stretch(rule, sample, Math.Min(periods, PeriodsInStretch));
        }

        return tally;
    }

    /// <summary>
    /// The hot loop. It makes no call and keeps its state in locals, since a store to memory costs more here than arithmetic.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tally Stretch<TRule>(TRule rule, DemandSample sample, int periods)
        where TRule : struct, ILaneRule
    {
        var stock = new LaneStock(lots.Span)
        {
            Oldest = state.Oldest,
            Total = state.Total,
            Backlog = state.Backlog,
        };
        Span<Lanes> due = pipeline.Span,
            scratch = spare.Span;
        (int day, int end, int ages, Lanes price) = (state.Day, state.Period + periods, 0, state.Price);
        double wasOnOrder = Sum(SumOf(due));
        Lanes demanded = default,
            unmet = default,
            wasted = default,
            waiting = default,
            holding = default;
        Lanes orders = default,
            ordered = default,
            ordering = default,
            purchase = default;
        for (int period = state.Period; period < end; period++)
        {
            LaneDay today = terms.Days[day];
            Lanes order = Lanes.Zero;
            if (today.IsOrderDay)
            {
                order = rule.Order(day, stock, due, scratch);
                Lanes isPlaced = Below(Lanes.Zero, order),
                    paid = CostOf(order, today.Tiers);
                orders += isPlaced & Lanes.One;
                ordering += isPlaced & All(today.OrderCost);
                ordered += order;
                purchase += paid;
                if (terms.HoldingShare > 0)
                {
                    Lanes held = stock.Total + SumOf(due);
                    price = Vector512.ConditionalSelect(isPlaced, ((price * held) + paid) / (held + order), price);
                }
            }

            Lanes arriving = Advance(due, order),
                demand = sample.Demand(period, today.Demand),
                net = stock.Total + arriving - stock.Backlog,
                left = Positive(net - demand);
            demanded += demand;
            unmet += Positive(demand - Positive(net));
            if (terms.HasBacklog)
            {
                stock.Backlog = Positive(demand - net);
                waiting += stock.Backlog;
            }

            holding += stock.Pass(arriving, new Selling(demand * terms.FreshestFirst, left), left, terms.Nights, ref stock);
            holding += stock.Total * price * terms.HoldingShare;
            wasted += left - stock.Total;
            stock.Trim();
            ages += stock.Oldest + 1;
            day = terms.DayAfter(day);
        }

        var tally = new Tally
        {
            Periods = (long)periods * Count,
            Demanded = Sum(demanded),
            SoldFromStock = Math.Max(0, Sum(demanded) - Sum(unmet)),
            Unmet = Sum(unmet),
            ServedLate = terms.HasBacklog ? Sum(unmet) + Sum(state.Backlog - stock.Backlog) : 0,
            Spoiled = Math.Max(0, Sum(wasted)),
            Orders = Sum(orders),
            Ordered = Sum(ordered),
            Received = Sum(ordered) + wasOnOrder - Sum(SumOf(due)),
            Ordering = Sum(ordering),
            Purchase = Sum(purchase),
            Holding = Sum(holding),
            Waiting = Sum(waiting),
        };
        (state, AgesRun) = ((end, day, stock.Oldest, stock.Total, stock.Backlog, price), AgesRun + ages);
        return tally;
    }

    /// <summary>Brings every delivery a period nearer, with today's order last, and gives the one that arrives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Advance(Span<Lanes> due, Lanes order)
    {
        for (int wait = due.Length - 2; wait >= 0; wait--)
        {
            (order, due[wait]) = (due[wait], order);
        }

        return order;
    }
}
