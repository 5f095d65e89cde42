namespace Inventory.Perishables.Shelves;

/// <summary>The limits that make a shelf's states finite.</summary>
/// <param name="Order">The largest order.</param>
/// <param name="Position">The largest position just after an order. It may be infinite where lots expire.</param>
internal readonly record struct Caps(double Order, double Position);

/// <summary>One order that can be placed.</summary>
/// <param name="Size">Its units.</param>
/// <param name="Cost">The order cost and the purchase.</param>
/// <param name="Price">What is remembered of its average price.</param>
/// <param name="HighestPosition">The highest position at which the shelf's own limits allow it.</param>
internal readonly record struct OrderOption(int Size, double Cost, double Price, double HighestPosition);

/// <summary>The orders of one day of the pattern, from 0 upward.</summary>
internal static class OrderMenu
{
    public static double Count(WholeShelf shelf, int day, Caps caps) =>
        shelf.Days[day].IsOrderDay && caps.Order >= shelf.Smallest ? 2 + Math.Floor((caps.Order - shelf.Smallest) / shelf.Pack) : 1;

    public static OrderOption[] Of(WholeShelf shelf, int day, Caps caps)
    {
        DayTerms terms = shelf.Days[day];
        var menu = new OrderOption[(int)Count(shelf, day, caps)];
        menu[0] = new OrderOption(0, 0, 0, double.PositiveInfinity);
        for (int i = 1; i < menu.Length; i++)
        {
            int size = (int)(shelf.Smallest + ((i - 1) * shelf.Pack));
            double paid = terms.UnitCost.CostOf(size),
                highest = Math.Floor(shelf.Limits.MaxStock + terms.LeadTimeDemand + OrderLimits.Dust) - size;
            menu[i] = new OrderOption(size, terms.OrderCost + paid, shelf.Remembered(paid / size), highest);
        }

        return menu;
    }

    /// <summary>The place of a lot in the menu that it was ordered from, or −1 if it is not on it.</summary>
    public static int IndexOf(OrderOption[] menu, WholeShelf shelf, WholeLot lot)
    {
        double index = 1 + ((lot.Quantity - shelf.Smallest) / shelf.Pack);
        bool isSize = index >= 1 && index < menu.Length && double.IsInteger(index);
        return isSize && WholeLot.IsSamePrice(menu[(int)index].Price, lot.Price) ? (int)index : -1;
    }
}
