using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>Makes order rules for a shelf.</summary>
public static class OrderRule
{
    /// <summary>
    /// The library's best fast rule, tuned to the shelf that it is run on. It looks at the ages of the stock and at the days ahead, and
    /// never at demand that has not happened. On a small shelf it is the optimal rule.
    /// </summary>
    public static IOrderRule Recommended { get; } =
        new RuleToTune(RecommendedRule.Name, static (terms, token) => new(RuleChoice.Recommended(terms, report: null, token)));

    /// <summary>
    /// The rule with the best long-run profit on the shelf that it is run on, as <see cref="Shelving.Optimize"/> finds it. It is found anew
    /// for each run; <see cref="Optimum.Rule"/> is not.
    /// </summary>
    public static IOrderRule Optimal { get; } =
        new RuleToTune("the optimal rule", static (terms, token) =>
            Optimum.Find(terms, OptimizeOptions.Default, report: null, token).AsTuned()
        );

    /// <summary>The order-up-to rule with the levels and reorder points that a search finds best for the shelf that it is run on.</summary>
    public static IOrderRule TunedUpTo { get; } =
        new RuleToTune("order up to tuned levels", static (terms, token) => new(RuleChoice.UpTo(terms, token)));

    /// <summary>Orders the level less the position, which is the stock on hand and on order less the backlog.</summary>
    /// <param name="level">The position to order up to: one number, or one for each period.</param>
    /// <param name="reorderPoint">The highest position at which to order. By default, any below the level.</param>
    public static OrderUpToRule UpTo(Pattern<double> level, Pattern<double>? reorderPoint = null) => new(level, reorderPoint);

    /// <summary>
    /// A standing order, from period 0 on. One that falls due between order days is placed on the order day before, or dropped if there was
    /// none.
    /// </summary>
    /// <param name="cycleLength">The periods between orders. It need not be whole.</param>
    /// <param name="quantity">The units in each order.</param>
    public static IOrderRule Every(double cycleLength, double quantity) =>
        new StandingOrder(Guard.Positive(cycleLength), ShelfGuard.Amount(quantity));

    /// <summary>Your own rule.</summary>
    /// <param name="order">The quantity wanted, for the stock in the morning. The shelf fits it to its packs and limits.</param>
    public static IOrderRule From(Func<ShelfState, double> order) => new CustomRule(Guard.NotNull(order));

    private sealed record CustomRule(Func<ShelfState, double> Function) : IOrderRule
    {
        public double Order(ShelfState today) => Function(today);

        public override string ToString() => "a rule of your own";
    }
}
