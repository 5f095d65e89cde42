namespace Inventory.Perishables;

/// <summary>Compares a solution with other ways of running the same item.</summary>
public static class Comparing
{
    /// <summary>What a given policy would cost or earn beside the solution.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="policy">The other policy, with its own price.</param>
    public static Comparison CompareWith(this Solution solution, Policy policy) => new(solution, Guard.NotNull(solution).Plan.Model.Evaluate(policy));

    /// <summary>
    /// What the textbook order quantity would really cost or earn, at the solution's price. The textbook sees the plan's average demand, the first
    /// holding rate, the discounts and the production rate; it ignores decay, shortages and limits.
    /// </summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <returns>The comparison, or null if the textbook has no answer, as with no holding cost, or the item could never use up its quantity.</returns>
    public static Comparison? CompareWithTextbookEoq(this Solution solution)
    {
        Plan plan = Guard.NotNull(solution).Plan;
        InventoryModel model = plan.Model;
        var textbook = new InventoryModel
        {
            Demand = Demand.Constant((plan.SoldFromStock + plan.Backlogged + plan.Lost) / plan.Policy.CycleLength),
            Holding = new FirstRate(model.Holding.Rate(0), model.Holding.ShareOfUnitCost),
            OrderCost = model.OrderCost,
            UnitCost = model.UnitCost,
            ProductionRate = model.ProductionRate,
        };
        try
        {
            return ExactSolver.Default.BestPlan(new Problem(textbook, Objective.Cost)) is { OrderQuantity: > 0 } eoq
                ? new Comparison(solution, model.Evaluate(new Order(eoq.OrderQuantity, price: plan.Policy.Price)))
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
