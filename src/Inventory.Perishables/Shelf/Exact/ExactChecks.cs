using System.Globalization;

namespace Inventory.Perishables.Shelves;

/// <summary>The reasons why a shelf has no exact optimum, in words that say what to do instead.</summary>
internal static class ExactChecks
{
    private const string Instead = "Use recommend, which takes any shelf.";

    /// <summary>What the exact optimum needs that a shelf lacks, or null if it lacks nothing.</summary>
    public static string? Lack(ShelfTerms terms, double discountFactor)
    {
        Shelf shelf = terms.Shelf;
        if (shelf.BacklogCost is { } backlogCost)
        {
            return $"lost sales, but backlogCost is {Words.Exact(backlogCost)}";
        }

        if (shelf.MinFillRate > 0)
        {
            return $"no minFillRate, but it is {Words.Exact(shelf.MinFillRate.Value)}";
        }

        if (shelf.FreshestFirst is not (0 or 1))
        {
            return $"a freshestFirst of 0 or 1, but it is {Words.Exact(shelf.FreshestFirst)}";
        }

        if (!terms.Laws.All(law => law.IsWhole))
        {
            return $"whole-numbered demand (poisson, negativeBinomial, table, or known in whole units), but demand is {shelf.Demand}";
        }

        if (!double.IsInteger(terms.Limits.Pack))
        {
            return $"whole-numbered stock, but packSize is {Words.Exact(terms.Limits.Pack)}";
        }

        int nights = shelf.ShelfLife is { } life ? life - 1 : terms.Ages.SteadyAge.GetValueOrDefault() + 1;
        for (int age = 0; age < nights; age++)
        {
            if (terms.Ages[age].Keeps < 1)
            {
                return $"whole-numbered stock, but deterioration spoils {Words.Percent(1 - terms.Ages[age].Keeps)} of a lot of age {age}";
            }
        }

        return shelf.ShelfLife is null ? LackWithoutLife(terms, discountFactor) : null;
    }

    public static NoRuleException Unsuited(string need) => new(SolutionStatus.Invalid, $"The exact optimum needs {need}. {Instead}");

    public static NoRuleException TooLarge(SpaceSize size, double order, string reason) =>
        new(
            SolutionStatus.Invalid,
            $"The shelf is too large for the exact optimum: with orders of up to {Words.Exact(order)} it has "
                + $"{(size.IsEstimate ? "up to " : string.Empty)}{Count(size.States)} states, {reason}. {Instead} "
                + "A lower maxOrder, maxStock, shelfLife or leadTime, or a larger packSize, gives fewer states."
        )
        {
            States = size.States,
        };

    /// <summary>A count in full, as long as every digit is right.</summary>
    public static string Count(double count) =>
        count switch
        {
            < 1e15 => count.ToString("N0", CultureInfo.InvariantCulture),
            < double.MaxValue => count.ToString("0.#e0", CultureInfo.InvariantCulture),
            _ => "more than 1e308",
        };

    public static Stock RequireWhole(Stock stock)
    {
        double[] quantities = [.. stock.Lots.Select(lot => lot.Quantity), .. stock.OnOrder.Select(delivery => delivery.Quantity)];
        return Array.FindIndex(quantities, quantity => !double.IsInteger(quantity)) is >= 0 and var fraction
            ? throw Guard.Refuse(
                nameof(Lot.Quantity),
                quantities[fraction],
                "a whole number for the exact optimum (recommend takes any stock)"
            )
            : stock;
    }

    private static string? LackWithoutLife(ShelfTerms terms, double discountFactor)
    {
        if (terms.Ages.SteadyAge is not { } steadyAge)
        {
            return "a shelfLife, since holding or deterioration goes on changing with a lot's age";
        }

        double[] prices = [.. terms.Days.Where(day => day.IsOrderDay).SelectMany(day => day.UnitCost.Tiers).Select(tier => tier.Price)];
        if (terms.Ages.HoldingShare > 0 && prices.Distinct().Count() > 1)
        {
            return "a shelfLife, since holding is a share of a unitCost that differs from lot to lot";
        }

        bool tiesUpMoney = (terms.Ages.HoldingShare > 0 || discountFactor < 1) && prices.All(price => price > 0);
        bool isStockFree = terms.Ages[steadyAge].Holding == 0 && !tiesUpMoney && terms.Shelf.MaxStock is null;
        return isStockFree ? "a shelfLife, a holding cost or a maxStock, since more stock is otherwise never worse" : null;
    }
}
