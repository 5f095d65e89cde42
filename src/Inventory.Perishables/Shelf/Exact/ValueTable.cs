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

    /// <summary>The value of a day's stock once its order is placed and paid for, or null if it is not among the states.</summary>
    public double? ValueAfterOrder(WholeStock stock)
    {
        DaySpace day = days[stock.Day];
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

        bool isStrange = lots is [.., { Age: < 0 }] || stock.Position > Plan.Caps.Position;
        if (isStrange || day.Tree.Index.NodeOf(lots, out long expiring) is not (>= 0 and var node))
        {
            return null;
        }

        return Shelf.LeadTime == 0
            ? values[day.Day][day.Tree.Nodes[node].Start + expiring] + offsets[day.Day]
            : Expected(day, node, (int)expiring, day.After(pipeline, order));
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
}
