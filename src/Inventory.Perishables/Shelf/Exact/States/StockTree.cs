using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Shelves;

/// <summary>A stock that lasts the night. Its parent is the same stock after one more sale.</summary>
internal struct StockNode
{
    /// <summary>The holding cost of the unit that the parent lacks.</summary>
    public double Holding;

    public int Parent;

    /// <summary>The node without the whole lot that is sold first.</summary>
    public int Behind;

    /// <summary>Its first state. The next node's first state ends its own.</summary>
    public int Start;

    public int Units;

    /// <summary>One more than the most units that can be sold ahead of it.</summary>
    public int Width;

    /// <summary>The number of its lots, and of its parent's.</summary>
    public short Depth;
    public short ParentDepth;

    /// <summary>The slot and the kind of the lot that is sold first.</summary>
    public short Slot;
    public short Kind;
}

/// <summary>The nodes of a <see cref="StockIndex"/> in their order, in which each comes just before all that descend from it.</summary>
internal sealed class StockTree
{
    private readonly WholeShelf shelf;
    private int states;

    public StockTree(WholeShelf shelf, StockIndex index)
    {
        (this.shelf, Index) = (shelf, index);
        Nodes = new StockNode[(int)index.Nodes + 1];
        Grow(Add(default, isOpen: true), firstSlot: 0);
        Nodes[Count].Start = states;
        for (int node = Count - 1; node > 0; node--)
        {
            ref StockNode parent = ref Nodes[Nodes[node].Parent];
            (parent.Width, Depth) = (Math.Max(parent.Width, Nodes[node].Width + 1), Math.Max(Depth, Nodes[node].Depth));
        }
    }

    public StockIndex Index { get; }

    /// <summary>The nodes, and one more that only marks the end of the states.</summary>
    public StockNode[] Nodes { get; }

    public int Count { get; private set; }

    public int States => states;

    /// <summary>The most lots in a node.</summary>
    public int Depth { get; }

    /// <summary>Writes a node's lots, oldest first, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LotsOf(int node, Span<WholeLot> lots)
    {
        int count = Nodes[node].Depth;
        for (int lot = 0; lot < count; lot++)
        {
            (StockNode at, int behind) = (Nodes[node], Nodes[node].Behind);
            Slot slot = Index.Slots[at.Slot];
            lots[shelf.IsFreshestFirst ? count - 1 - lot : lot] = new WholeLot(
                slot.Age,
                at.Units - Nodes[behind].Units,
                slot.Kinds[at.Kind].Price
            );
            node = behind;
        }

        return count;
    }

    /// <summary>
    /// For each of tomorrow's deliveries in turn, tomorrow's state after each node. Where the two would pass the cap on the position, the
    /// state is 0: no order that is allowed leads there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] LinksTo(StockTree tomorrow, OrderOption[] deliveries, CancellationToken cancellationToken)
    {
        int[] links = new int[deliveries.Length * Count];
        var lots = new WholeLot[Depth + 1];
        for (int node = 0; node < Count; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int kept = 0;
            foreach (WholeLot lot in lots.AsSpan(0, LotsOf(node, lots)))
            {
                kept = Append(lots, kept, lot with { Age = Math.Min(lot.Age + 1, shelf.OldestAge) });
            }

            WholeLot freshest = kept > 0 ? lots[kept - 1] : default;
            for (int delivery = 0; delivery < deliveries.Length; delivery++)
            {
                lots[Math.Max(0, kept - 1)] = freshest;
                int count =
                    delivery == 0 ? kept : Append(lots, kept, new WholeLot(0, deliveries[delivery].Size, deliveries[delivery].Price));
                int found = tomorrow.Index.NodeOf(lots.AsSpan(0, count), out long expiring);
                links[(delivery * Count) + node] = found < 0 ? 0 : tomorrow.Nodes[found].Start + (int)expiring;
            }
        }

        return links;
    }

    /// <summary>Lots share an age only where nothing expires, and then they share a price too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Append(WholeLot[] lots, int count, WholeLot lot)
    {
        if (count > 0 && lots[count - 1].Age == lot.Age)
        {
            lots[count - 1] = lot with { Quantity = lots[count - 1].Quantity + lot.Quantity };
            return count;
        }

        lots[count] = lot;
        return count + 1;
    }

    /// <summary>Adds every node that has more lots ahead of a given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int behind, int firstSlot)
    {
        int room = Index.MostUnits - Nodes[behind].Units;
        for (int slot = Index.Slots.Length - 1; slot >= firstSlot && room > 0; slot--)
        {
            LotKind[] kinds = Index.Slots[slot].Kinds;
            for (int kind = 0; kind < kinds.Length; kind++)
            {
                for (int quantity = 1, parent = behind; quantity <= Math.Min(kinds[kind].Most, room); quantity++)
                {
                    var node = new StockNode
                    {
                        Holding = kinds[kind].Holding,
                        Parent = parent,
                        Behind = behind,
                        Units = Nodes[parent].Units + 1,
                        Depth = (short)(Nodes[behind].Depth + 1),
                        ParentDepth = Nodes[parent].Depth,
                        Slot = (short)slot,
                        Kind = (short)kind,
                    };
                    bool isOpen = Index.Slots[slot].CanHaveLotsAhead(kinds[kind], quantity);
                    parent = Add(node, isOpen);
                    if (isOpen)
                    {
                        Grow(parent, slot + 1);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(StockNode node, bool isOpen)
    {
        int lanes = isOpen ? Index.LanesWith(Index.MostUnits - node.Units) : 1;
        Nodes[Count] = node with { Start = states, Width = shelf.IsFreshestFirst ? 1 : lanes };
        states += lanes;
        return Count++;
    }
}
