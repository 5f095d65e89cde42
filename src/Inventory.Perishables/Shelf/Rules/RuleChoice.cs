using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>Chooses the library's own rules for a shelf, or says why there is none to choose.</summary>
internal static class RuleChoice
{
    public const string DoesNotPay = "The item does not pay: ordering nothing is best.";

    /// <summary>A run under known demand that ends in the middle of a cover errs by at most one order in this many periods.</summary>
    private const int KnownPeriods = 2520;

    private const double NearlyAYear = 0.9 * CoverPricing.LongestCover;

    private static readonly string YearlyRemark =
        $"Orders are about {CoverPricing.LongestCover} periods apart or more, which is as far ahead as the rule plans. Check the holding or backlog cost.";

    private static readonly OrderUpToRule Nothing = new(0, -ShelfGuard.LargestAmount);

    /// <summary>The recommended rule, with its long-run figures. It is the optimal rule where that is as quick to find.</summary>
    public static Simulation Recommended(ShelfTerms terms, Action<double>? report, CancellationToken cancellationToken) =>
        Choose(
            terms,
            lanes => RuleSearch.Recommended(lanes, report, cancellationToken),
            cancellationToken,
            solve: () => QuickOptimum.Find(terms, cancellationToken)
        );

    /// <summary>The rule that a search tunes, even where the optimal one could be had.</summary>
    public static Simulation Tuned(ShelfTerms terms, CancellationToken cancellationToken) =>
        Choose(terms, lanes => RuleSearch.Recommended(lanes, report: null, cancellationToken), cancellationToken);

    /// <summary>The same with a small, fixed amount of work.</summary>
    public static Simulation Brisk(ShelfTerms terms, CancellationToken cancellationToken) =>
        Choose(terms, lanes => RuleSearch.Brisk(lanes, cancellationToken), cancellationToken);

    /// <summary>The best order-up-to rule that a search finds, with its long-run figures.</summary>
    public static Simulation UpTo(ShelfTerms terms, CancellationToken cancellationToken) =>
        Choose(terms, lanes => RuleSearch.UpTo(lanes, cancellationToken), cancellationToken);

    private static Simulation Choose(
        ShelfTerms terms,
        Func<LaneTerms, FoundRule> tune,
        CancellationToken cancellationToken,
        Func<Simulation?>? solve = null
    )
    {
        ShelfChecks.RequireReward(terms.Shelf);
        ShelfChecks.RequireOrderRange(terms.Shelf);
        if (terms.MeanDemand == 0)
        {
            return OrderingNothing(terms, "There is no demand.");
        }

        ShelfChecks.RequireSupply(terms);
        if (ShelfChecks.WhyNoOrder(terms) is { } impossible)
        {
            return terms.Shelf.MinFillRate > 0
                ? throw NoRuleException.Unreachable(terms.Shelf.MinFillRate.Value, 0)
                : OrderingNothing(terms, impossible);
        }

        ShelfChecks.RequireTurnover(terms);
        ShelfChecks.RequireFiniteProfit(terms);
        if (solve?.Invoke() is { } exact)
        {
            return exact.Batches.Total.Orders > 0 ? exact : OrderingNothing(terms, DoesNotPay, isProven: true);
        }

        var lanes = new LaneTerms(terms);
        FoundRule choice = tune(lanes);

        // This comes after the search, which names the highest fill rate where the limits keep it well below 1.
        ShelfChecks.RequireBoundedDemand(terms);
        Batches figures = lanes.IsKnown ? RunExactly(terms, choice, cancellationToken) : new Batches(terms.Shelf, choice.Trial.Batches);
        bool isYearly = figures.Total.Orders * NearlyAYear < figures.Total.Periods && terms.Shelf.OrderCost.Any(cost => cost > 0);
        var found = new Simulation(choice.Rule, figures, isYearly ? YearlyRemark : null);
        Simulation nothing = OrderingNothing(terms, DoesNotPay);
        bool mustOrder = terms.Shelf.MinFillRate > 0 || terms.Shelf.BacklogCost > 0;
        return mustOrder || (figures.Total.Orders > 0 && found.ProfitRate > nothing.ProfitRate) ? found : nothing;
    }

    /// <summary>Known demand has only one path, so its figures can come from the model itself, in full precision.</summary>
    private static Batches RunExactly(ShelfTerms terms, FoundRule choice, CancellationToken cancellationToken)
    {
        int periods = (int)Math.Max(KnownPeriods, Tally.Sum(choice.Trial.Batches).Periods / LaneMemory.Paths),
            patterns = ((periods - 1) / terms.Days.Length) + 1;
        var state = new ShelfState(new ShelfRun(terms), cancellationToken);
        return new Simulator(state, choice.Rule, seed: 0).Run(patterns * terms.Days.Length, _ => { });
    }

    private static Simulation OrderingNothing(ShelfTerms terms, string reason, bool isProven = false)
    {
        var period = new Tally
        {
            Periods = 1,
            Demanded = terms.MeanDemand,
            Unmet = terms.MeanDemand,
        };
        return Simulation.Exact(terms.HasBacklog ? Nothing : new OrderUpToRule(0, null), terms.Shelf, period, reason, isProven);
    }
}
