namespace Inventory.Perishables.Shelves;

/// <summary>The rule that orders by a shelf's converged values.</summary>
/// <param name="table">The values.</param>
/// <param name="isRecommended">
/// Whether it stands in for the recommended rule. That must answer any stock quickly, so a tuned rule takes those that this cannot.
/// </param>
internal sealed class OptimalRule(ValueTable table, bool isRecommended) : IOrderRule
{
    private IOrderRule? tuned;

    public bool IsRecommended => isRecommended;

    /// <summary>Whether it has the best long-run profit, and not the best present value.</summary>
    public bool IsUndiscounted => table.Shelf.DiscountFactor == 1;

    public double Order(ShelfState today)
    {
        Desk desk = DeskFor(Guard.NotNull(today));
        if (isRecommended)
        {
            return QuickDecision(today)?.Order.Size ?? Tuned(today.CancellationToken).Order(today);
        }

        desk.Stock.Read(today.Run, table.Shelf);
        return desk.LookAhead.OrdersOpenTo(desk.Stock) == 1 ? 0 : Decide(desk).Order.Size;
    }

    /// <summary>The decision of a recommended rule, or null if it would leave this stock to a tuned one.</summary>
    public BestOrder? QuickDecision(ShelfState today)
    {
        Desk desk = DeskFor(today);
        return desk.Stock.Read(today.Run, table.Shelf) ? desk.LookAhead.Decide(desk.Stock) : null;
    }

    public double Value(ShelfState today)
    {
        Desk desk = NewDesk(today, Sight.Full);
        desk.Stock.Read(today.Run, table.Shelf);
        return Decide(desk).Value;
    }

    public override string ToString() => isRecommended ? RecommendedRule.Name : "the optimal rule";

    private static BestOrder Decide(Desk desk) =>
        desk.LookAhead.Decide(desk.Stock)
        ?? throw new NotConvergedException(
            $"The stock of {desk.Stock.Position} units is too far from any that the shelf's own orders lead to, and its best order "
                + "would take too long to find. Use recommend for this stock."
        );

    /// <summary>Two threads may both tune it, and get the same rule.</summary>
    private IOrderRule Tuned(CancellationToken cancellationToken) =>
        tuned ??= RuleChoice.Tuned(new ShelfTerms(table.Shelf.Shelf), cancellationToken).Rule;

    private Desk DeskFor(ShelfState today) =>
        today.Workspace(this, static (rule, state) => rule.NewDesk(state, rule.IsRecommended ? Sight.Quick : Sight.Order));

    private Desk NewDesk(ShelfState state, Sight sight)
    {
        ShelfGuard.RequireLeadTime(state.Shelf, table.Shelf.LeadTime);
        return new Desk(new WholeStock(), new LookAhead(table, sight, state.CancellationToken));
    }

    /// <summary>The rule's working memory for one run.</summary>
    private sealed record Desk(WholeStock Stock, LookAhead LookAhead);
}
