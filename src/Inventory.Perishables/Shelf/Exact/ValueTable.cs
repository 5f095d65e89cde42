namespace Inventory.Perishables.Shelves;

/// <summary>The converged values of a shelf's states. It is safe to share between threads.</summary>
internal sealed class ValueTable
{
    private readonly DaySpace[] days;
    private readonly double[][] values;

    /// <summary>By day: what makes its values present values, or else values relative to those of day 0.</summary>
    private readonly double[] offsets;

    /// <param name="days">The states.</param>
    /// <param name="values">Their values, of which those of the later days follow from those of day 0.</param>
    /// <param name="change">What another sweep adds to those of day 0.</param>
    /// <param name="span">By how much that differs from state to state, with rounding.</param>
    public ValueTable(DaySpace[] days, double[][] values, double change, double span)
    {
        (this.days, this.values, Plan, Tie) = (days, values, days[0].Plan, span / days.Length / 2);
        double discount = Shelf.DiscountFactor,
            patterns = 1 / (1 - Math.Pow(discount, days.Length));
        (ProfitRate, ErrorBound) = discount == 1 ? (change / days.Length, span / days.Length) : (0, span * patterns);
        offsets = new double[days.Length];
        for (int day = 0; day < days.Length; day++)
        {
            int toGo = day == 0 ? 0 : days.Length - day;
            offsets[day] = discount == 1 ? -toGo * ProfitRate : Math.Pow(discount, toGo) * change * patterns;
        }
    }

    public SpacePlan Plan { get; }

    public WholeShelf Shelf => Plan.Shelf;

    /// <summary>The best long-run profit, which relative values leave out of each period. It is 0 with a discount.</summary>
    public double ProfitRate { get; }

    /// <summary>The most by which the profit rate, or a present value, can be wrong.</summary>
    public double ErrorBound { get; }

    /// <summary>Orders whose values differ by no more than this cannot be told apart.</summary>
    public double Tie { get; }

    /// <summary>The value of a morning's stock, or null if it is not a state. With no lead time, a state has its order in it.</summary>
    public double? ValueBeforeOrder(WholeStock stock) =>
        Shelf.LeadTime > 0 && Locate(stock) is { Order: 0 } place ? ValueAt(days[stock.Day], place) : null;

    /// <summary>The value of a day's stock once its order is placed and paid for, or null if that leads outside the states.</summary>
    public double? ValueAfterOrder(WholeStock stock)
    {
        if (Locate(stock) is not { } place)
        {
            return null;
        }

        DaySpace day = days[stock.Day];
        return Shelf.LeadTime == 0
            ? ValueAt(day, place)
            : Expected(day, place.Node, place.Expiring, day.After(place.Pipeline, place.Order));
    }

    /// <summary>The value of a day's empty state, which is of the same size as any other.</summary>
    public double TypicalValue(int day) => ValueAt(days[day], default);

    private double ValueAt(DaySpace day, Place place) =>
        values[day.Day][(place.Pipeline * day.Tree.States) + day.Tree.Nodes[place.Node].Start + place.Expiring] + offsets[day.Day];

    private Place? Locate(WholeStock stock)
    {
        ReadOnlySpan<WholeLot> lots = stock.Lots;
        (int pipeline, int order) = (0, 0);
        for (int wait = Shelf.LeadTime; wait > 0; wait--)
        {
            OrderOption[] menu = Plan.MenuDueIn(stock.Day, wait);
            int digit = 0;
            if (!lots.IsEmpty && lots[^1].Age == -wait)
            {
                digit = OrderMenu.IndexOf(menu, Shelf, lots[^1]);
                lots = lots[..^1];
            }

            if (digit < 0)
            {
                return null;
            }

            (pipeline, order) = wait == Shelf.LeadTime ? (0, digit) : ((pipeline * menu.Length) + digit, order);
        }

        if (lots is [.., { Age: < 0 }] || stock.Position > Plan.Caps.Position)
        {
            return null;
        }

        int node = days[stock.Day].Tree.Index.NodeOf(lots, out long expiring);
        return node < 0 ? null : new Place(order, pipeline, node, (int)expiring);
    }

    /// <summary>The sum that <see cref="DayBackup"/> describes, for one state and one order.</summary>
    private double Expected(DaySpace day, int node, int expiring, (int FirstState, int FirstLink) after)
    {
        (StockNode[] nodes, double[] tomorrow, double discount) = (day.Tree.Nodes, values[day.Tomorrow], Shelf.DiscountFactor);
        double Tomorrow(int at) => tomorrow[after.FirstState + day.Links[after.FirstLink + at]];

        int lasting = nodes[node].Units,
            total = lasting + expiring;
        (int ahead, double expired) = Shelf.IsFreshestFirst ? (0, day.Left[total] - day.Left[lasting]) : (expiring, day.Left[expiring]);
        (double sum, double value) = (day.Takings[total] - (Shelf.WasteCost * expired), Tomorrow(node));
        for (; node > 0; node = nodes[node].Parent, ahead++)
        {
            double without = Tomorrow(nodes[node].Parent);
            sum += day.AtMost[ahead] * ((discount * (value - without)) - nodes[node].Holding);
            value = without;
        }

        return sum + (discount * (value + offsets[day.Tomorrow])) - ProfitRate;
    }

    private readonly record struct Place(int Order, int Pipeline, int Node, int Expiring);
}
