namespace Inventory.Perishables.Shelves;

/// <summary>Where the search for caps starts. A low guess costs a second solve, and a high one costs states.</summary>
internal static class CapGuess
{
    /// <summary>The chance of covering demand that a guess allows for.</summary>
    private const double Service = 0.97;

    /// <summary>With no life, a price tier is left out only if holding its quantity costs this many times what it saves.</summary>
    private const double ClearLoss = 3;

    /// <summary>The caps that follow from the shelf's limits. They may be infinite.</summary>
    public static Caps Own(WholeShelf shelf)
    {
        DayTerms[] orderDays = [.. shelf.Days.Where(day => day.IsOrderDay)];
        double order = shelf.Pack * Math.Floor((Math.Min(shelf.Limits.MaxOrder, shelf.Limits.MaxStock) / shelf.Pack) + OrderLimits.Dust);
        if (orderDays.Length == 0 || order < shelf.Smallest || (shelf.MeanDemand == 0 && !shelf.Expires))
        {
            return new Caps(0, 0);
        }

        return new Caps(order, Math.Floor(shelf.Limits.MaxStock + orderDays.Max(day => day.LeadTimeDemand) + OrderLimits.Dust));
    }

    /// <summary>
    /// How far below a cap all best orders must stay. With an order cost, the next peak of profit is a period's demand away.
    /// </summary>
    public static double Margin(WholeShelf shelf) =>
        shelf.Days.Any(day => day.OrderCost > 0)
            ? shelf.Pack * Math.Max(1, Math.Ceiling(shelf.Days.Max(day => day.Demand.Mean) / shelf.Pack))
            : shelf.Pack;

    public static Caps Likely(WholeShelf shelf)
    {
        (double order, double position) = (shelf.Smallest, 0);
        foreach (int day in Enumerable.Range(0, shelf.Days.Length).Where(day => shelf.Days[day].IsOrderDay))
        {
            int cover = Cover(shelf, day);
            double tier = shelf.Days[day].UnitCost.Tiers.Select(tier => tier.From).Where(from => MayPay(shelf, day, from)).Max(),
                needed = HighDemand(shelf, day + shelf.LeadTime, cover),
                lumpy = Math.Max(tier, shelf.Smallest);
            order = Math.Max(order, Math.Max(needed, lumpy));
            position = Math.Max(position, HighDemand(shelf, day, shelf.LeadTime + cover) + lumpy);
        }

        return new Caps(order + Margin(shelf), position + Margin(shelf));
    }

    /// <summary>The periods that an order is likely to cover: until the next order day, or as the square-root formula says.</summary>
    private static int Cover(WholeShelf shelf, int day)
    {
        DayTerms terms = shelf.Days[day];
        double longest = shelf.Expires ? shelf.OldestAge + 1 : ShelfGuard.LongestLife,
            carrying = Carrying(shelf, terms) * shelf.MeanDemand,
            economic = terms.OrderCost > 0 ? Math.Sqrt(2 * terms.OrderCost / carrying) : 0;
        return (int)Math.Min(longest, Math.Max(shelf.Shelf.GapAfter(day), Math.Ceiling(economic)));
    }

    /// <summary>The least that keeping a unit for a period costs, with the interest on its price.</summary>
    private static double Carrying(WholeShelf shelf, DayTerms terms)
    {
        double price = terms.UnitCost.Tiers.Min(tier => tier.Price);
        return shelf.Holding(Math.Max(0, shelf.Expires ? shelf.OldestAge - 1 : shelf.OldestAge), price)
            + ((1 - shelf.DiscountFactor) * price);
    }

    private static double HighDemand(WholeShelf shelf, int first, int periods)
    {
        (double mean, double squares) = (0, 0);
        for (int period = first; period < first + periods; period++)
        {
            DemandLaw law = shelf.Days[shelf.DayOf(period)].Demand;
            (mean, squares) = (mean + law.Mean, squares + Math.Pow(Math.Max(0, law.Quantile(Service) - law.Mean), 2));
        }

        return mean + Math.Sqrt(squares);
    }

    /// <summary>Whether an order that reaches a tier might pay. Profit can jump there, so a cap below it would prove nothing.</summary>
    private static bool MayPay(WholeShelf shelf, int day, double from)
    {
        if (from == 0)
        {
            return true;
        }

        DayTerms terms = shelf.Days[day];
        double price = terms.UnitCost.Tiers.Where(tier => tier.From >= from).Min(tier => tier.Price);
        if (!shelf.Expires)
        {
            double saving = shelf.Days.Max(each => each.UnitCost.Tiers[0].Price) - price + (terms.OrderCost / from);
            return Carrying(shelf, terms) * from / 2 <= ClearLoss * saving * shelf.MeanDemand || from <= HighDemand(shelf, day, 1);
        }

        double demand = Enumerable
            .Range(day + shelf.LeadTime, shelf.OldestAge + 1)
            .Sum(period => shelf.Days[shelf.DayOf(period)].Demand.Mean);
        return Math.Min(price * from, terms.UnitCost.CostOf(from)) + (shelf.WasteCost * from)
            <= Math.Max(0, shelf.SaleValue + shelf.WasteCost) * demand;
    }
}
