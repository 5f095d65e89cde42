namespace Inventory.Perishables.Shelves;

/// <summary>The reasons why a shelf may have no rule to choose, which can be told without a search.</summary>
internal static class ShelfChecks
{
    /// <summary>A supply within this share of the demand only just keeps up, whatever rounding says.</summary>
    private const double Rounding = 1e-9;

    public static void RequireReward(Shelf shelf)
    {
        if (!shelf.RewardsSales)
        {
            throw Guard.BadField(
                "Price is 0 and nothing else rewards a sale, so no order could pay. "
                    + "Give a price, a lostSaleCost, a backlogCost or a minFillRate.",
                nameof(Shelf.Price)
            );
        }
    }

    public static void RequireOrderRange(Shelf shelf)
    {
        if (shelf is { MinOrder: { } least, MaxOrder: { } most } && least > most)
        {
            throw Guard.Refuse(nameof(Shelf.MinOrder), least, $"at most maxOrder, {Words.Exact(most)}");
        }
    }

    /// <summary>Why the shelf's limits allow no order at all, as a sentence, or null if they allow one.</summary>
    public static string? WhyNoOrder(ShelfTerms terms)
    {
        OrderLimits limits = terms.Limits;
        if (!terms.Shelf.OrderDays.Contains(true))
        {
            return "No order is possible: orderDays has no order day.";
        }

        string least = limits.Pack >= limits.MinOrder ? "packSize" : "minOrder",
            most = limits.MaxOrder <= limits.MaxStock ? "maxOrder" : "maxStock",
            asked = limits.Smallest > 0 ? $"{least} asks for at least {Words.Exact(limits.Smallest)}, and " : string.Empty;
        return limits.LargestEver == 0
            ? $"No order is possible: {asked}{most} allows at most {Words.Exact(Math.Min(limits.MaxOrder, limits.MaxStock))}."
            : null;
    }

    /// <summary>Waiting customers pile up for ever unless deliveries can keep ahead of them.</summary>
    public static void RequireSupply(ShelfTerms terms)
    {
        if (!terms.HasBacklog)
        {
            return;
        }

        int orderDays = terms.Days.Count(day => day.IsOrderDay);
        double supply = orderDays == 0 ? 0 : terms.Limits.LargestEver * orderDays / terms.Days.Length;
        if (supply < terms.MeanDemand * (terms.IsKnown ? 1 - Rounding : 1 + Rounding))
        {
            throw new NoRuleException(
                SolutionStatus.Infeasible,
                $"The backlog grows without end: orderDays, maxOrder and maxStock allow {Words.Number(supply)} a period, which does not "
                    + $"keep ahead of a demand of {Words.Number(terms.MeanDemand)}. Allow larger or more frequent orders."
            );
        }
    }

    /// <summary>An order that lasts longer than any sample would never show what it costs.</summary>
    public static void RequireTurnover(ShelfTerms terms)
    {
        double periods = terms.Limits.Smallest / terms.MeanDemand;
        if (terms.Shelf.ShelfLife is null && periods > ShelfGuard.LongestLife)
        {
            bool isPack = terms.Limits.Pack >= terms.Limits.MinOrder;
            throw Guard.Refuse(
                isPack ? nameof(Shelf.PackSize) : nameof(Shelf.MinOrder),
                Math.Max(terms.Limits.Pack, terms.Limits.MinOrder),
                $"at most {Words.Number(ShelfGuard.LongestLife * terms.MeanDemand)}, the demand of {ShelfGuard.LongestLife} periods"
            );
        }
    }

    /// <summary>With no cap, a unit that pays even if it is never sold would be bought without limit.</summary>
    public static void RequireFiniteProfit(ShelfTerms terms, double discountFactor = 1)
    {
        double price = terms.Days.Where(day => day.IsOrderDay).Min(day => day.UnitCost.Tiers[^1].Price);
        if (terms.Limits.IsCapped || -terms.WasteCost <= price)
        {
            return;
        }

        (double left, double worth) = (Math.Pow(discountFactor, terms.LeadTime), -price);
        for (int age = 0; age < ShelfGuard.LongestLife && left > 0; age++)
        {
            Night night = terms.Ages[age];
            worth -= left * (((1 - night.Keeps) * terms.WasteCost) + (night.Keeps * (night.Holding + (terms.Ages.HoldingShare * price))));
            left *= discountFactor * night.Keeps;
        }

        if (worth > 0)
        {
            throw PaysUnsold(terms.Shelf, worth);
        }
    }

    public static NoRuleException PaysUnsold(Shelf shelf, double worth) =>
        new(
            SolutionStatus.NoFiniteOptimum,
            $"With a salvageValue of {Words.Exact(shelf.SalvageValue)}, a unit earns {Words.Money(worth)} even if it is never sold, so a "
                + "larger order always pays. Correct it, or set maxOrder."
        );

    /// <summary>A sample can be served in full where the demand itself, which has no upper limit, cannot.</summary>
    public static void RequireBoundedDemand(ShelfTerms terms)
    {
        if (terms.Shelf.MinFillRate == 1 && terms.Laws.Any(law => double.IsInfinity(law.Largest)))
        {
            throw new NoRuleException(
                SolutionStatus.Infeasible,
                "minFillRate 1 cannot be reached, since demand has no upper limit: the highest fill rate is just under 1, such as 0.999."
            );
        }
    }
}
