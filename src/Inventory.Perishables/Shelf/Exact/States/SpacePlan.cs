using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Shelves;

/// <summary>What solving a shelf within some caps would take.</summary>
/// <param name="States">The states, over all days of the pattern.</param>
/// <param name="Bytes">The memory.</param>
/// <param name="Work">About how many multiplications one sweep takes.</param>
/// <param name="IsEstimate">Whether the states are too many even to count, so that the figure is an upper limit.</param>
internal readonly record struct SpaceSize(double States, double Bytes, double Work, bool IsEstimate = false);

/// <summary>The orders and the count of states of a shelf within caps. It is quick to make, however large the shelf.</summary>
internal sealed class SpacePlan
{
    /// <summary>Menus and indexes of more numbers than this, which take about 0.1 s, belong to shelves far too large to solve.</summary>
    private const double MostEntries = 2e7;

    /// <summary>
    /// Solving a shelf takes at least this many multiplications for each of those numbers, unless it takes no time at all.
    /// </summary>
    private const double WorkPerEntry = 500;

    public SpacePlan(WholeShelf shelf, Caps caps, SolveLimits limits)
    {
        double mostEntries = Math.Min(MostEntries, limits.MaxWork / WorkPerEntry);
        (Shelf, Caps) = (shelf, caps);
        int[] days = [.. Enumerable.Range(0, shelf.Days.Length)];
        double[] counts = [.. days.Select(day => OrderMenu.Count(shelf, day, caps))];
        double largestLot = shelf.Expires ? caps.Order : caps.Position;
        bool canList = days.Length * (largestLot + 1) * (shelf.OldestAge + 1) < mostEntries && counts.Max() < short.MaxValue;
        if (!canList)
        {
            Size = Estimate(counts);
            return;
        }

        Menus = [.. days.Select(day => OrderMenu.Of(shelf, day, caps))];
        Slot[][] slots = [.. days.Select(day => Slot.AllOf(shelf, day, Menus, caps))];
        int Expiring(int day) => shelf.Expires ? MenuDueIn(day, -shelf.OldestAge)[^1].Size : 0;
        if (days.Sum(day => StockIndex.Entries(slots[day], Expiring(day), caps.Position)) > mostEntries)
        {
            Size = Estimate(counts);
            return;
        }

        Indexes = [.. days.Select(day => new StockIndex(shelf, slots[day], Expiring(day), caps.Position))];
        SpaceSize[] sizes = [.. days.Select(SizeOf)];
        double totals = Indexes.Max(index => index.MostUnits) + 1,
            depths = Math.Min(totals, Indexes.Max(index => index.Slots.Length) + 1),
            sums = totals * depths * (shelf.LeadTime == 0 ? 1 : counts.Max()),
            spare = sizeof(double) * (sizes[0].States + sums);
        Size = new SpaceSize(sizes.Sum(size => size.States), spare + sizes.Sum(size => size.Bytes), sizes.Sum(size => size.Work));
    }

    public WholeShelf Shelf { get; }

    public Caps Caps { get; }

    public SpaceSize Size { get; }

    /// <summary>By day. Like the <see cref="Indexes"/>, they are left empty if the size is an estimate.</summary>
    public OrderOption[][] Menus { get; } = [];

    public StockIndex[] Indexes { get; } = [];

    /// <summary>The menu of the order that arrives some periods after a day, or before it.</summary>
    public OrderOption[] MenuDueIn(int day, int wait) => Menus[Shelf.DayOf(day + wait - Shelf.LeadTime)];

    /// <summary>The number of ways in which earlier orders can be due after a day.</summary>
    public double Pipelines(int day)
    {
        double pipelines = 1;
        for (int wait = 1; wait < Shelf.LeadTime; wait++)
        {
            pipelines *= MenuDueIn(day, wait).Length;
        }

        return pipelines;
    }

    private SpaceSize SizeOf(int day)
    {
        StockIndex index = Indexes[day];
        double pipelines = Pipelines(day),
            links = index.Nodes * MenuDueIn(day, 1).Length,
            rows = Shelf.LeadTime == 0 ? 1 : Menus[day].Length,
            lastLot = index.Slots is [.., var last] ? last.Kinds[^1].Most : 0;
        return new SpaceSize(
            pipelines * index.States,
            (sizeof(double) * pipelines * index.States) + (sizeof(int) * links) + (Unsafe.SizeOf<StockNode>() * index.Nodes),
            links + (pipelines * rows * (index.States + (index.Nodes * lastLot / 2)))
        );
    }

    /// <summary>As if every lot could have every size.</summary>
    private SpaceSize Estimate(double[] counts)
    {
        double lots = (Shelf.OldestAge + 1) * (double)counts.Count(count => count > 1) / counts.Length,
            stocks = Math.Pow(Caps.Order + 1, Math.Ceiling(lots)) * (Shelf.Expires ? 1 : (Caps.Position + 1) / (Caps.Order + 1)),
            states = counts.Length * stocks * Math.Pow(counts.Max(), Math.Max(0, Shelf.LeadTime - 1));
        return new SpaceSize(Math.Round(states), sizeof(double) * states, double.PositiveInfinity, IsEstimate: true);
    }
}
