using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>One thread's means of finding a day's values from the next day's, with no transition matrix and no sum over demand.</summary>
/// <remarks>
/// A unit lasts the night exactly if demand is no more than the units ahead of it. So with T units on the shelf, the expected value of
/// tomorrow is that of an empty shelf plus, for each node on the path from there,
///
///     P(demand ≤ T − node's units) × (tomorrow's value after the node − after its parent − a night's holding).
///
/// The walk through the tree keeps this sum for each order and each T, and a node adds its one term to its parent's sums, for several T at
/// once. An order only joins the pipeline, so it changes nothing but which of tomorrow's values are read. With no lead time the order is
/// tomorrow morning's instead, and is chosen as each value is read.
/// </remarks>
internal sealed class DayBackup
{
    private readonly WholeShelf shelf;
    private readonly Stack<int> ancestors = new();
    private readonly Choice[] choices;

    /// <summary>By depth, vector of totals and order: the sums of the node at that depth of the walk.</summary>
    private readonly LaneMemory sums;

    /// <summary>By depth and order: tomorrow's value after that node.</summary>
    private readonly double[] passed;

    /// <summary>By order: what the present node's unit adds if it lasts.</summary>
    private readonly double[] gains;

    /// <summary>The day's chances and waste costs, with room for a vector to reach over either end.</summary>
    private readonly double[] atMost;
    private readonly double[] wasteCost;

    /// <summary>By total: the best of the present node's sums.</summary>
    private readonly double[] best;
    private readonly double[] found;
    private DaySpace day;
    private double[] tomorrow = [];
    private int orders;
    private int rows;
    private int vectors;

    public DayBackup(DaySpace[] days, int longestJob)
    {
        (day, shelf) = (days[0], days[0].Plan.Shelf);
        int mostOrders = day.Plan.Menus.Max(menu => menu.Length),
            mostRows = shelf.LeadTime == 0 ? 1 : mostOrders,
            depths = days.Max(each => each.Tree.Depth) + 1,
            totals = days.Max(each => each.Tree.Index.MostUnits) + (3 * Width);
        (choices, gains, passed) = (new Choice[mostOrders], new double[mostRows], new double[depths * mostRows]);
        (atMost, wasteCost, best, found) = (new double[totals], new double[totals], new double[totals], new double[longestJob + Width]);
        sums = LaneMemory.OfDoubles(depths * totals * mostRows);
    }

    private static int Width => Vector<double>.Count;

    /// <summary>Whether the lot that expires tonight is sold after all others, so that it changes nothing that lasts.</summary>
    private bool SellsExpiringLast => shelf.IsFreshestFirst && shelf.Expires;

    public void Begin(DaySpace today, Caps caps, double[] tomorrowValues)
    {
        (day, tomorrow, vectors, orders) = (today, tomorrowValues, (today.Tree.Index.MostUnits / Width) + 1, 0);
        foreach (OrderOption order in day.Plan.Menus[shelf.LeadTime == 0 ? day.Tomorrow : day.Day])
        {
            if (order.Size <= caps.Order)
            {
                double highest = order.Size == 0 ? int.MaxValue : Math.Min(order.HighestPosition, caps.Position - order.Size);
                choices[orders] = new Choice(order.Cost, (int)Math.Min(highest, int.MaxValue), 0, orders * day.Tree.Count);
                orders++;
            }
        }

        rows = shelf.LeadTime == 0 ? 1 : orders;
        day.AtMost.CopyTo(atMost, Width);
        for (int units = 0; units < day.Left.Length; units++)
        {
            wasteCost[units] = shelf.WasteCost * day.Left[units];
        }
    }

    /// <summary>The values of a job's states. They hold until the next job.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Run(Job job)
    {
        StockNode[] nodes = day.Tree.Nodes;
        StartAtRoot(job);
        for (int node = nodes[job.From].Parent; node > 0; node = nodes[node].Parent)
        {
            ancestors.Push(node);
        }

        while (ancestors.TryPop(out int node))
        {
            ReadGains(node, in nodes[node]);
            AddTerm(in nodes[node]);
        }

        int first = nodes[job.From].Start;
        bool sellsExpiringLast = SellsExpiringLast;
        for (int node = job.From; node < job.To; node++)
        {
            ref readonly StockNode at = ref nodes[node];
            ReadGains(node, in at);
            AddTerm(in at);
            int states = nodes[node + 1].Start - at.Start;
            if (sellsExpiringLast)
            {
                WriteExpiringLast(in at, job.OnOrder, found.AsSpan(at.Start - first, states));
            }
            else
            {
                WriteExpiringFirst(at.Units, at.Start - first, states);
            }
        }

        return found.AsSpan(0, nodes[job.To].Start - first);
    }

    /// <summary>Gives the empty stock all that depends only on the order and the total. An order that is not allowed gets −∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartAtRoot(Job job)
    {
        Span<double> root = sums.Doubles;
        for (int row = 0; row < rows; row++)
        {
            if (shelf.LeadTime > 0)
            {
                (choices[row].FirstState, choices[row].FirstLink) = day.After(job.Pipeline, row);
            }

            Choice choice = choices[row];
            passed[row] = shelf.LeadTime > 0 ? Tomorrow(choice, 0) : BestTomorrow(0, 0);
            double value = (shelf.DiscountFactor * passed[row]) - choice.Cost;
            for (int total = 0; total < day.Takings.Length; total++)
            {
                double takings = total <= choice.HighestPosition - job.OnOrder ? day.Takings[total] : double.NegativeInfinity;
                root[Place(total, row)] = SellsExpiringLast ? value : value + takings;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadGains(int node, in StockNode at)
    {
        (double discount, double holding) = (shelf.DiscountFactor, at.Holding);
        if (shelf.LeadTime == 0)
        {
            double value = BestTomorrow(node, at.Units);
            (gains[0], passed[at.Depth]) = ((discount * (value - passed[at.ParentDepth])) - holding, value);
            return;
        }

        ReadOnlySpan<Choice> all = choices.AsSpan(0, rows);
        ref double values = ref MemoryMarshal.GetArrayDataReference(tomorrow),
            gain = ref MemoryMarshal.GetArrayDataReference(gains),
            before = ref passed[at.ParentDepth * rows],
            after = ref passed[at.Depth * rows];
        ref int links = ref day.Links[node];
        for (int row = 0; row < all.Length; row++)
        {
            double value = Unsafe.Add(ref values, all[row].FirstState + Unsafe.Add(ref links, all[row].FirstLink));
            Unsafe.Add(ref gain, row) = (discount * (value - Unsafe.Add(ref before, row))) - holding;
            Unsafe.Add(ref after, row) = value;
        }
    }

    /// <summary>The inner loop of the whole solver. A vector may start at totals below the node's own, which nothing reads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTerm(in StockNode at)
    {
        int first = at.Units / Width,
            last = (at.Units + at.Width - 1) / Width;
        nint count = rows;
        ref Vector<double> start = ref Unsafe.As<double, Vector<double>>(ref MemoryMarshal.GetReference(sums.Doubles)),
            from = ref Unsafe.Add(ref start, ((at.ParentDepth * vectors) + first) * count),
            to = ref Unsafe.Add(ref start, ((at.Depth * vectors) + first) * count);
        ref double gain = ref MemoryMarshal.GetArrayDataReference(gains),
            chances = ref atMost[Width + (first * Width) - at.Units],
            bests = ref best[first * Width];
        for (nuint lane = 0; lane <= (nuint)((last - first) * Width); lane += (nuint)Width)
        {
            Vector<double> chance = Vector.LoadUnsafe(ref chances, lane),
                most = new(double.NegativeInfinity);
            for (nint row = 0; row < count; row++)
            {
                Vector<double> sum = Unsafe.Add(ref from, row) + (chance * new Vector<double>(Unsafe.Add(ref gain, row)));
                Unsafe.Add(ref to, row) = sum;
                most = Quick.Max(most, sum);
            }

            most.StoreUnsafe(ref bests, lane);
            from = ref Unsafe.Add(ref from, count);
            to = ref Unsafe.Add(ref to, count);
        }
    }

    /// <summary>The last vector may run over into the next node's states, which are written later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteExpiringFirst(int units, int first, int states)
    {
        ref double bests = ref best[units],
            costs = ref MemoryMarshal.GetArrayDataReference(wasteCost),
            values = ref found[first];
        for (nuint expiring = 0; expiring < (nuint)states; expiring += (nuint)Width)
        {
            (Vector.LoadUnsafe(ref bests, expiring) - Vector.LoadUnsafe(ref costs, expiring)).StoreUnsafe(ref values, expiring);
        }
    }

    /// <summary>The less there is to expire, the lower the position, and the more orders are allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteExpiringLast(in StockNode at, int onOrder, Span<double> values)
    {
        ReadOnlySpan<double> own = sums.Doubles[((at.Depth * vectors * rows * Width) + Place(at.Units, 0))..];
        (double most, int allowed) = (double.NegativeInfinity, 0);
        for (int expiring = values.Length - 1; expiring >= 0; expiring--)
        {
            int total = at.Units + expiring;
            for (; allowed < rows && onOrder + total <= choices[allowed].HighestPosition; allowed++)
            {
                most = Quick.Max(most, own[allowed * Width]);
            }

            values[expiring] = most + day.Takings[total] - (wasteCost[total] - wasteCost[at.Units]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int total, int row) => (((total / Width * rows) + row) * Width) + (total % Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Tomorrow(in Choice choice, int node) => tomorrow[choice.FirstState + day.Links[choice.FirstLink + node]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BestTomorrow(int node, int units)
    {
        double most = double.NegativeInfinity;
        for (int order = 0; order < orders && units <= choices[order].HighestPosition; order++)
        {
            most = Quick.Max(most, Tomorrow(choices[order], node) - choices[order].Cost);
        }

        return most;
    }

    /// <summary>An order, and where tomorrow's values after it are found.</summary>
    private record struct Choice(double Cost, int HighestPosition, int FirstState, int FirstLink);
}
