using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// Counts and numbers the stocks that can be on the shelf on one day, without listing them. A node is a stock without the lot that expires
/// tonight, and it has a state for each size of that lot. Nodes are numbered like words in a dictionary, with a slot for each letter.
/// </summary>
internal sealed class StockIndex
{
    private readonly WholeShelf shelf;
    private readonly int[] slotOfAge;

    /// <summary>By slot, room and lot: the nodes that come before that lot, among those that agree in the slots before.</summary>
    private readonly double[][][] nodesBefore;

    public StockIndex(WholeShelf shelf, Slot[] slots, int expiring, double mostUnits)
    {
        (this.shelf, Slots, Expiring) = (shelf, slots, expiring);
        IsCrowded = mostUnits < Capacity(slots, expiring);
        MostUnits = (int)Math.Min(mostUnits, Capacity(slots, expiring));
        slotOfAge = new int[shelf.OldestAge + 1];
        Array.Fill(slotOfAge, -1);
        nodesBefore = new double[slots.Length][][];
        int rooms = IsCrowded ? MostUnits + 1 : 1;
        Size[] later = [.. Enumerable.Range(0, rooms).Select(room => new Size(1, LanesWith(IsCrowded ? room : MostUnits)))];
        for (int slot = slots.Length - 1; slot >= 0; slot--)
        {
            (slotOfAge[slots[slot].Age], nodesBefore[slot]) = (slot, new double[rooms][]);
            var sizes = new Size[rooms];
            for (int room = slot == 0 ? rooms - 1 : 0; room < rooms; room++)
            {
                sizes[room] = Count(slot, room, later);
            }

            later = sizes;
        }

        (Nodes, States) = later[^1];
    }

    public Slot[] Slots { get; }

    /// <summary>The largest lot that can expire tonight.</summary>
    public int Expiring { get; }

    /// <summary>The most units on the shelf.</summary>
    public int MostUnits { get; }

    public double Nodes { get; }

    public double States { get; }

    /// <summary>Whether the cap on the position rules out some stocks, so that the count of a slot depends on the room left.</summary>
    private bool IsCrowded { get; }

    /// <summary>The numbers that an index would hold, which is also the work of making it.</summary>
    public static double Entries(Slot[] slots, int expiring, double mostUnits)
    {
        double rooms = mostUnits < Capacity(slots, expiring) ? mostUnits + 1 : 1;
        return slots.Select((slot, place) => (place == 0 ? 1 : rooms) * slot.Count).Sum();
    }

    /// <summary>The states of a node that can have a lot ahead of it, and has room for so many more units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LanesWith(int room) => Math.Min(Expiring, room) + 1;

    /// <summary>The node of the lots on the shelf, given oldest first, or −1 if they have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int NodeOf(ReadOnlySpan<WholeLot> lots, out long expiring)
    {
        for (expiring = 0; shelf.Expires && !lots.IsEmpty && lots[0].Age == shelf.OldestAge; lots = lots[1..])
        {
            expiring += lots[0].Quantity;
        }

        (double node, long room, int lastSlot, bool isOpen) = (0, MostUnits, -1, true);
        for (int i = 0; i < lots.Length; i++)
        {
            WholeLot lot = lots[shelf.IsFreshestFirst ? i : lots.Length - 1 - i];
            int slot = slotOfAge[lot.Age];
            if (!isOpen || slot <= lastSlot || lot.Quantity > room || Slots[slot].KindOf(lot) is not { } kind)
            {
                return -1;
            }

            node += nodesBefore[slot][IsCrowded ? room : 0][kind.First + lot.Quantity - 1];
            (room, lastSlot, isOpen) = (room - lot.Quantity, slot, Slots[slot].CanHaveLotsAhead(kind, (int)lot.Quantity));
        }

        return expiring < (isOpen ? LanesWith((int)room) : 1) ? (int)node : -1;
    }

    private static double Capacity(Slot[] slots, int expiring) => expiring + slots.Sum(slot => (double)slot.Kinds.Max(kind => kind.Most));

    /// <summary>The size of what a slot and those after it can hold, from the sizes of those after it.</summary>
    private Size Count(int slot, int room, Size[] later)
    {
        double[] before = nodesBefore[slot][room] = new double[Slots[slot].Count];
        (double nodes, double states) = later[room];
        foreach (LotKind kind in Slots[slot].Kinds)
        {
            for (int quantity = 1; quantity <= Math.Min(kind.Most, IsCrowded ? room : MostUnits); quantity++)
            {
                before[kind.First + quantity - 1] = nodes;
                Size ahead = Slots[slot].CanHaveLotsAhead(kind, quantity) ? later[IsCrowded ? room - quantity : 0] : new Size(1, 1);
                (nodes, states) = (nodes + ahead.Nodes, states + ahead.States);
            }
        }

        return new Size(nodes, states);
    }

    private readonly record struct Size(double Nodes, double States);
}
