using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.LaneMemory;

namespace Inventory.Perishables.Shelves;

/// <summary>An order rule for several sample paths at once. It is a struct, so that it is compiled into the loop that runs it.</summary>
internal interface ILaneRule
{
    /// <summary>Orders that meet the shelf's limits. It is asked only on order days.</summary>
    /// <param name="day">The day of the pattern.</param>
    /// <param name="stock">The stock on hand.</param>
    /// <param name="due">The deliveries due today and on each day up to the lead time.</param>
    /// <param name="scratch">Room for one more stock.</param>
    T Order<T>(int day, in LaneStock<T> stock, Span<T> due, Span<T> scratch)
        where T : unmanaged, ILanes<T>;
}

/// <summary>
/// The model of <see cref="ShelfRun"/> for 16 sample paths, in single precision: the engine on which rules are tuned. It charges a share of
/// the unit cost on the moving average price, merges the lots that are too old to tell apart, and books expiry as spoilage.
/// </summary>
internal sealed class LaneShelf(LaneTerms terms, CancellationToken cancellationToken)
{
    /// <summary>Sums move to double precision this often, before single precision would lose their small terms.</summary>
    private const int PeriodsInStretch = 256;

    private readonly LaneMemory lots = new(terms.Nights.Length);
    private readonly LaneMemory spare = new(terms.Nights.Length);
    private readonly LaneMemory pipeline = new(terms.LeadTime + 1);
    private readonly LaneMemory demands = new(PeriodsInStretch);

    /// <summary>The total stock, the backlog and the average price, from one stretch to the next.</summary>
    private readonly LaneMemory carried = new(3);
    private readonly int[] oldest = new int[Paths];
    private int period;

    /// <summary>The number of ages held, summed over the periods run so far: a measure of work that no machine changes.</summary>
    public long AgesRun { get; private set; }

    /// <summary>Runs a rule through a sample, and gives the tally of each batch over all paths.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="sample">The demand.</param>
    /// <param name="opening">The fresh stock with which each path starts.</param>
    public Tally[] Run<TRule>(TRule rule, DemandSample sample, float[] opening)
        where TRule : struct, ILaneRule =>
        WideLanes.IsSupported ? Run<WideLanes, TRule>(rule, sample, opening) : Run<NarrowLanes, TRule>(rule, sample, opening);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T CostOf<T>(T order, LaneTier[] tiers)
        where T : unmanaged, ILanes<T>
    {
        T cost = order * tiers[0].Price;
        for (int i = 1; i < tiers.Length; i++)
        {
            cost += T.IfBelow(T.All(tiers[i].From * (1 - LaneTerms.Rounding)), order, (order * tiers[i].Price) + tiers[i].Offset - cost);
        }

        return cost;
    }

    /// <summary>Brings every delivery a period nearer, with today's order last, and gives the one that arrives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Advance<T>(Span<T> due, T order)
    {
        for (int wait = due.Length - 2; wait >= 0; wait--)
        {
            (order, due[wait]) = (due[wait], order);
        }

        return order;
    }

    private Tally[] Run<T, TRule>(TRule rule, DemandSample sample, float[] opening)
        where T : unmanaged, ILanes<T>
        where TRule : struct, ILaneRule
    {
        pipeline.Floats.Clear();
        Array.Clear(oldest);
        period = 0;
        for (int group = 0; group < Paths / T.Count; group++)
        {
            ReadOnlySpan<T> state = [MemoryMarshal.Cast<float, T>(opening)[group], default, T.All(terms.Days[0].Tiers[0].Price)];
            state.CopyTo(carried.Of<T>(group));
        }

        Run<T, TRule>(rule, sample, sample.WarmUp);
        var batches = new Tally[sample.BatchCount];
        foreach (ref Tally batch in batches.AsSpan())
        {
            batch = Run<T, TRule>(rule, sample, sample.BatchLength);
        }

        return batches;
    }

    private Tally Run<T, TRule>(TRule rule, DemandSample sample, int periods)
        where T : unmanaged, ILanes<T>
        where TRule : struct, ILaneRule
    {
        Tally tally = default;
        for (int end = period + periods, length; period < end; period += length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            length = Math.Min(end - period, PeriodsInStretch);
            sample.Write(period, demands.Floats[..(length * Paths)]);
            for (int group = 0; group < Paths / T.Count; group++)
            {
                tally += Stretch<T, TRule>(rule, group, sample.DayOf(period), length).Total(terms.HasBacklog);
            }

            AgesRun += (long)length * (oldest.Max() + 1);
        }

        return tally;
    }

    /// <summary>The hot loop. It makes no call and keeps its state in locals, since a store to memory costs more than arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums<T> Stretch<T, TRule>(TRule rule, int group, int day, int periods)
        where T : unmanaged, ILanes<T>
        where TRule : struct, ILaneRule
    {
        Span<T> state = carried.Of<T>(group),
            due = pipeline.Of<T>(group),
            scratch = spare.Of<T>(),
            allDemand = MemoryMarshal.Cast<float, T>(demands.Floats);
        var stock = new LaneStock<T>(lots.Of<T>(group))
        {
            Oldest = oldest[group],
            Total = state[0],
            Backlog = state[1],
        };
        T price = state[2];
        Sums<T> sums = default;
        for (int row = 0; row < periods; row++)
        {
            LaneDay today = terms.Days[day];
            T order = default;
            if (today.IsOrderDay)
            {
                order = rule.Order(day, stock, due, scratch);
                T placed = T.IfBelow(default, order, T.All(1)),
                    paid = CostOf(order, today.Tiers);
                sums.Orders += placed;
                sums.Ordering += placed * today.OrderCost;
                sums.Ordered += order;
                sums.Purchase += paid;
                if (terms.HoldingShare > 0)
                {
                    price += T.IfBelow(default, order, (paid - (price * order)) / (stock.With(due) + order));
                }
            }

            T arriving = Advance(due, order),
                demand = allDemand[(row * (Paths / T.Count)) + group],
                net = stock.Total + arriving - stock.Backlog,
                left = T.Positive(net - demand);
            sums.Received += arriving;
            sums.Demanded += demand;
            sums.Unmet += T.Positive(demand - T.Positive(net));
            if (terms.HasBacklog)
            {
                stock.Backlog = T.Positive(demand - net);
                sums.Waiting += stock.Backlog;
            }

            T holding = stock.Pass(stock.UpToAge, arriving, new Selling<T>(demand * terms.FreshestFirst, left), left, terms.Nights);
            sums.Holding += holding + (stock.Total * price * terms.HoldingShare);
            sums.Wasted += left - stock.Total;
            day = terms.DayAfter(day);
        }

        sums.BacklogGain = stock.Backlog - state[1];
        sums.Periods = periods;
        oldest[group] = stock.Oldest;
        state[0] = stock.Total;
        state[1] = stock.Backlog;
        state[2] = price;
        return sums;
    }

    /// <summary>The units and the money of a stretch, path by path.</summary>
    private struct Sums<T>
        where T : unmanaged, ILanes<T>
    {
        public int Periods;
        public T Demanded,
            Unmet,
            Wasted,
            Waiting,
            BacklogGain,
            Holding,
            Orders,
            Ordered,
            Received,
            Ordering,
            Purchase;

        public readonly Tally Total(bool hasBacklog)
        {
            (double demanded, double unmet) = (Sum(Demanded), Sum(Unmet));
            return new()
            {
                Periods = (long)Periods * T.Count,
                Demanded = demanded,
                SoldFromStock = demanded - unmet,
                Unmet = unmet,
                ServedLate = hasBacklog ? unmet - Sum(BacklogGain) : 0,
                Spoiled = Sum(T.Positive(Wasted)),
                Orders = Sum(Orders),
                Ordered = Sum(Ordered),
                Received = Sum(Received),
                Ordering = Sum(Ordering),
                Purchase = Sum(Purchase),
                Holding = Sum(Holding),
                Waiting = Sum(Waiting),
            };
        }
    }
}
