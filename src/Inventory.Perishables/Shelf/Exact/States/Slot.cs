using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Shelves;

/// <summary>The lots of one age and price: from 1 unit up to the largest order at that price.</summary>
/// <param name="Price">What is remembered of the price.</param>
/// <param name="Holding">What a unit costs to keep tonight.</param>
/// <param name="Least">The smallest order at this price.</param>
/// <param name="Most">The largest.</param>
/// <param name="First">The number of lots in the kinds before this one, at the same age.</param>
internal sealed record LotKind(double Price, double Holding, int Least, int Most, int First);

/// <summary>The lots that one age can hold on one day of the pattern.</summary>
/// <param name="Age">The age.</param>
/// <param name="Kinds">One kind, or one for each price where the holding cost depends on it.</param>
/// <param name="Pack">The step between order sizes, or 0 if a lot of any size can have others ahead of it.</param>
internal sealed record Slot(int Age, LotKind[] Kinds, int Pack)
{
    /// <summary>The number of different lots.</summary>
    public int Count => Kinds[^1].First + Kinds[^1].Most;

    /// <summary>The ages at which a lot lasts the night and can be there at all, with the one that is sold last first.</summary>
    public static Slot[] AllOf(WholeShelf shelf, int day, OrderOption[][] menus, Caps caps)
    {
        List<Slot> slots = [];
        for (int age = 0; age < shelf.OldestAge; age++)
        {
            if (menus[shelf.DayOf(day - age - shelf.LeadTime)] is { Length: > 1 } menu)
            {
                slots.Add(new Slot(age, KindsOf(menu, shelf, age), shelf.IsFreshestFirst ? 0 : (int)shelf.Pack));
            }
        }

        if (!shelf.Expires && Array.Find(menus, menu => menu.Length > 1) is [_, var order, ..])
        {
            var pooled = new LotKind(order.Price, shelf.Holding(shelf.OldestAge, order.Price), 1, (int)caps.Position, 0);
            slots.Add(new Slot(shelf.OldestAge, [pooled], 0));
        }

        if (shelf.IsFreshestFirst)
        {
            slots.Reverse();
        }

        return [.. slots];
    }

    /// <summary>Where the oldest is sold first, a lot is as it was delivered for as long as an older one is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanHaveLotsAhead(LotKind kind, int quantity) =>
        Pack == 0 || (quantity >= kind.Least && (Pack == 1 || (quantity - kind.Least) % Pack == 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LotKind? KindOf(WholeLot lot)
    {
        foreach (LotKind kind in Kinds)
        {
            if (lot.Quantity <= kind.Most && WholeLot.IsSamePrice(kind.Price, lot.Price))
            {
                return kind;
            }
        }

        return null;
    }

    private static LotKind[] KindsOf(OrderOption[] menu, WholeShelf shelf, int age)
    {
        List<LotKind> kinds = [];
        foreach (OrderOption order in menu.AsSpan(1))
        {
            int known = kinds.FindIndex(kind => WholeLot.IsSamePrice(kind.Price, order.Price));
            if (known < 0)
            {
                kinds.Add(new LotKind(order.Price, shelf.Holding(age, order.Price), order.Size, order.Size, 0));
            }
            else
            {
                kinds[known] = kinds[known] with { Most = order.Size };
            }
        }

        for (int i = 1; i < kinds.Count; i++)
        {
            kinds[i] = kinds[i] with { First = kinds[i - 1].First + kinds[i - 1].Most };
        }

        return [.. kinds];
    }
}
