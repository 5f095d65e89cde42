using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>Asks for the optimal rule.</summary>
public sealed record OptimizeTask : ShelfTask
{
    /// <summary>See <see cref="OptimizeOptions.DiscountFactor"/>.</summary>
    public double? DiscountFactor
    {
        get;
        init => field = new OptimizeOptions { DiscountFactor = value }.DiscountFactor;
    }

    /// <summary>Today's place in the shelf's lists. It is 0 by default.</summary>
    public int Period
    {
        get;
        init => field = Guard.Between(value, 0, ShelfGuard.LongestSimulation, nameof(Period));
    }

    /// <summary>Stocks whose best orders are wanted, besides that of the scenario's start.</summary>
    public IReadOnlyList<Stock> Starts
    {
        get;
        init => field = new ValueList<Stock>(Guard.NotNull(value, nameof(Starts)).Select(stock => Guard.NotNull(stock, nameof(Starts))));
    } = new ValueList<Stock>([]);

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        foreach (Stock stock in Starts.Prepend(start))
        {
            ExactChecks.RequireWhole(stock.CheckedFor(shelf));
        }

        Optimum best = shelf.Optimize(new OptimizeOptions { DiscountFactor = DiscountFactor }, progress, cancellationToken);
        if (!best.HasRule)
        {
            return new ShelfOutcome(best.Status, best.Message, null);
        }

        var answer = new OptimumAnswer(
            best,
            best.OrderFor(start, Period, cancellationToken),
            Starts.Count > 0 ? [.. Starts.Select(stock => best.OrderFor(stock, Period, cancellationToken))] : null,
            DiscountFactor is null ? null : best.PresentValue(start, Period, cancellationToken),
            DiscountFactor is null ? RecommendedGap(best, cancellationToken) : null
        );
        return new ShelfOutcome(best.Status, answer.ToString(), answer);
    }

    /// <summary>The gap is an extra, so the optimum is still given for a shelf that has no recommended rule.</summary>
    private static RuleGap? RecommendedGap(Optimum best, CancellationToken cancellationToken)
    {
        try
        {
            return best.GapOf(OrderRule.Recommended, cancellationToken);
        }
        catch (Exception error) when (error is NoRuleException or ArgumentException)
        {
            return null;
        }
    }
}

/// <summary>An optimum, with what a scenario reads from it.</summary>
internal sealed record OptimumAnswer(Optimum Optimum, double Order, double[]? Orders, double? PresentValue, RuleGap? Gap)
{
    /// <summary>A message lists the orders of this many starts.</summary>
    private const int OrdersListed = 20;

    public override string ToString()
    {
        string starts = Orders?.Length switch
        {
            null => string.Empty,
            <= OrdersListed => $" From the starts it is {Words.List(Orders.Select(Words.Exact))}.",
            _ => " The plan has the order from each start.",
        },
            gap = Gap is null ? string.Empty : $" The recommended rule gives away {Gap}.";
        return $"{Optimum.Message} The best order today is {Words.Exact(Order)}.{starts}{gap}";
    }
}
