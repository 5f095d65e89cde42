namespace Inventory.Perishables.Shelves;

/// <summary>
/// Today's order under a forecast, for whole catalogues. A forecast's own errors dwarf those of tuning, so every item gets little work.
/// The result keeps none of the tables that it was found with, so that thousands can be held at once.
/// </summary>
internal static class BriskRecommendation
{
    /// <summary>
    /// Where holding is free and life is long, many orders earn the same. The rule is then tuned as if a night cost this share of the unit
    /// cost, so that it takes the leanest, which a fall in demand hurts least. The figures leave that cost out.
    /// </summary>
    private const double TieBreak = 0.002;

    /// <summary>With a life of at most this many days, waste alone keeps the stock lean.</summary>
    private const int ShortLife = 4;

    public static Recommendation For(Shelf shelf, Stock stock, CancellationToken cancellationToken)
    {
        ShelfState state = Open(shelf, stock, cancellationToken);
        try
        {
            Simulation longRun = RuleChoice.Brisk(state.Run.Terms, cancellationToken);
            Advice advice = Advice.For(state, longRun);
            IOrderRule rule = longRun.Rule is RecommendedRule tuned ? tuned.WithoutTables(shelf) : longRun.Rule;
            var kept = new Simulation(rule, longRun.Batches.On(shelf, HasTies(shelf)), longRun.Remark) { WasRun = longRun.WasRun };
            return new Recommendation(advice with { Shelf = shelf, LongRun = kept });
        }
        catch (NoRuleException failure)
        {
            return new Recommendation(failure);
        }
    }

    /// <summary>The order alone.</summary>
    /// <exception cref="NoRuleException">The shelf's limits cannot be met.</exception>
    public static double Order(Shelf shelf, Stock stock, CancellationToken cancellationToken)
    {
        ShelfState state = Open(shelf, stock, cancellationToken);
        return state.Run.Today.IsOrderDay ? state.OrderBy(RuleChoice.Brisk(state.Run.Terms, cancellationToken).Rule) : 0;
    }

    private static bool HasTies(Shelf shelf) => shelf.ShelfLife is null or > ShortLife && shelf.Holding.Equals(HoldingCost.Constant(0));

    private static ShelfState Open(Shelf shelf, Stock stock, CancellationToken cancellationToken)
    {
        Shelf working = shelf with
        {
            Demand = shelf.Demand is MomentDemand laws ? new MomentDemand(laws.Family, laws.Means, laws.StandardDeviations) : shelf.Demand,
            Holding = HasTies(shelf) ? HoldingCost.Constant(TieBreak * shelf.ListPrice) : shelf.Holding,
        };
        return new ShelfState(new ShelfRun(new ShelfTerms(working), stock), cancellationToken);
    }
}
