namespace Inventory.Perishables.Shelves;

/// <summary>Where the search for caps starts. A low guess costs a second solve, and a high one costs states.</summary>
internal static class CapGuess
{
    /// <summary>The chances of running short that a guess allows for, from the first that it tries to the least that can matter.</summary>
    private const double UsualRisk = 0.03;
    private const double LeastRisk = 1e-9;
    private const double RiskStep = 3;

    /// <summary>With no life, a price tier is left out only if holding its quantity costs this many times what it saves.</summary>
    private const double ClearLoss = 3;

    /// <summary>The caps that follow from the shelf's limits. They may be infinite.</summary>
    public static Caps Own(WholeShelf shelf)
    {
        DayTerms[] orderDays = [.. shelf.Days.Where(day => day.IsOrderDay)];
        double order = shelf.RoundDown(Math.Min(shelf.Limits.MaxOrder, shelf.Limits.MaxStock));
        if (orderDays.Length == 0 || order < shelf.Smallest || (shelf.MeanDemand == 0 && !shelf.Expires))
        {
            return new Caps(0, 0);
        }

        return new Caps(order, Math.Floor(shelf.Limits.MaxStock + orderDays.Max(day => day.LeadTimeDemand) + OrderLimits.Dust));
    }

    /// <summary>
    /// How far below a cap all best orders must stay. Where an order cost, a tier or a minimum makes orders lumpy, profit has several
    /// peaks, about a period's demand apart.
    /// </summary>
    public static double Margin(WholeShelf shelf) =>
        shelf.Smallest > shelf.Pack || shelf.Days.Any(day => day.OrderCost > 0 || day.UnitCost.Tiers.Count > 1)
            ? shelf.Pack * Math.Max(1, Math.Ceiling(shelf.Days.Max(day => day.Demand.Mean) / shelf.Pack))
            : shelf.Pack;

    public static Caps Likely(WholeShelf shelf)
    {
        (double order, double position) = (shelf.Smallest, 0);
        foreach (int day in Enumerable.Range(0, shelf.Days.Length).Where(day => shelf.Days[day].IsOrderDay))
        {
            int cover = Cover(shelf, day);
            double tier = shelf.Days[day].UnitCost.Tiers.Select(tier => tier.From).Where(from => MayPay(shelf, day, from)).Max(),
                needed = Needed(shelf, day, cover),
                lumpy = Math.Max(tier, shelf.Smallest);
            order = Math.Max(order, Math.Max(needed, lumpy));
            position = Math.Max(position, Demand(shelf, day, shelf.LeadTime + cover, 1 - UsualRisk) + lumpy);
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

    /// <summary>The order for an empty shelf: it grows for as long as a shortage costs more than holding and the risk of expiry.</summary>
    private static double Needed(WholeShelf shelf, int day, int cover)
    {
        (DayTerms terms, int arrival, double risk) = (shelf.Days[day], day + shelf.LeadTime, UsualRisk);
        double price = terms.UnitCost.Tiers.Min(tier => tier.Price),
            margin = Math.Max(0, shelf.SaleValue - price),
            waste = Math.Max(0, price + shelf.WasteCost);
        double Covering(double chance) => Demand(shelf, arrival, cover, 1 - chance);
        double Selling(double chance) =>
            shelf.Expires && margin > 0
                ? Demand(
                    shelf,
                    arrival,
                    shelf.OldestAge + 1,
                    Math.Clamp(margin * chance / ((margin * chance) + waste), LeastRisk, 1 - LeastRisk)
                )
                : double.PositiveInfinity;

        while (risk > LeastRisk && margin * risk > RiskStep * Carrying(shelf, terms) && Covering(risk) < Selling(risk))
        {
            risk /= RiskStep;
        }

        return Math.Min(Covering(risk), Selling(1));
    }

    /// <summary>About what the demand of some periods stays within, with a probability.</summary>
    private static double Demand(WholeShelf shelf, int first, int periods, double probability)
    {
        (double mean, double squares) = (0, 0);
        for (int period = first; period < first + periods; period++)
        {
            DemandLaw law = shelf.Days[shelf.DayOf(period)].Demand;
            double excess = law.Quantile(probability) - law.Mean;
            (mean, squares) = (mean + law.Mean, squares + (excess * Math.Abs(excess)));
        }

        return mean + Math.CopySign(Math.Sqrt(Math.Abs(squares)), squares);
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
            return Carrying(shelf, terms) * from / 2 <= ClearLoss * saving * shelf.MeanDemand
                || from <= Demand(shelf, day, 1, 1 - UsualRisk);
        }

        double demand = Enumerable
            .Range(day + shelf.LeadTime, shelf.OldestAge + 1)
            .Sum(period => shelf.Days[shelf.DayOf(period)].Demand.Mean);
        return Math.Min(price * from, terms.UnitCost.CostOf(from)) + (shelf.WasteCost * from)
            <= Math.Max(0, shelf.SaleValue + shelf.WasteCost) * demand;
    }
}
