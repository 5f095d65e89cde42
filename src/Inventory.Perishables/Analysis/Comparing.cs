namespace Inventory.Perishables;

/// <summary>Compares a solution with other ways of running the same item.</summary>
public static class Comparing
{
    /// <summary>What a given policy would cost or earn beside the solution.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="policy">The other policy. If it has no price, it takes the solution's.</param>
    public static Comparison CompareWith(this Solution solution, Policy policy)
    {
        Plan plan = Guard.NotNull(solution).Plan;
        return new(
            solution,
            plan.Model.Evaluate(Guard.NotNull(policy).Moved(policy.CycleLength, policy.StockoutTime, policy.GivenPrice ?? plan.Price))
        );
    }

    /// <summary>What a given order would cost or earn beside the solution.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="order">The other order. If it has no price, it takes the solution's.</param>
    public static Comparison CompareWith(this Solution solution, Order order)
    {
        Plan plan = Guard.NotNull(solution).Plan;
        return new(
            solution,
            plan.Model.Evaluate(
                new Order(Guard.NotNull(order).Quantity, order.PeakStock, order.GivenPrice ?? plan.Price)
                {
                    Leftover = order.Leftover,
                    PreservationSpend = order.PreservationSpend,
                }
            )
        );
    }

    /// <summary>
    /// What the textbook order quantity would really cost or earn, at the solution's price and preservation spend. The textbook sees the
    /// plan's average demand, the first holding rate, the discounts and the production rate; it ignores decay, shortages, limits and the
    /// further terms.
    /// </summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <returns>
    /// The comparison, or null if the textbook has no answer, as with no holding cost, or the item could never use up its quantity.
    /// </returns>
    public static Comparison? CompareWithTextbookEoq(this Solution solution)
    {
        Plan plan = Guard.NotNull(solution).Plan;
        InventoryModel model = plan.Model;
        var textbook = new InventoryModel
        {
            Demand = Demand.Constant((plan.SoldFromStock + plan.Backlogged + plan.Lost) / plan.CycleLength),
            Holding = new FirstRate(model.Holding.Rate(0), model.Holding.ShareOfUnitCost),
            OrderCost = model.OrderCost,
            UnitCost = model.UnitCost,
            ProductionRate = model.ProductionRate,
        };
        try
        {
            return textbook.MinimizeCost() is { HasPlan: true, Plan: { OrderQuantity: > 0 } eoq }
                ? solution.CompareWith(new Order(eoq.OrderQuantity) { PreservationSpend = plan.PreservationSpend })
                : null;
        }
        catch (Exception error) when (error is ArgumentException or NotConvergedException)
        {
            return null;
        }
    }

    private sealed record FirstRate(double Level, double ShareOfUnitCost) : IHoldingCost
    {
        public bool IsStepwise => true;

        public double Rate(double time) => Level;
    }
}
