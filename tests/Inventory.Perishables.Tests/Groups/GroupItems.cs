namespace Inventory.Perishables.Tests.Groups;

/// <summary>Invented items with no decay, for which groups have closed forms.</summary>
internal static class GroupItems
{
    public static GroupItem Milk { get; } = Item("milk", 10, 0.1, 5);

    public static GroupItem Cream { get; } = Item("cream", 3, 0.2, 7);

    public static InventoryModel Eoq(double demand, double holding, double orderCost) =>
        new()
        {
            Demand = Demand.Constant(demand),
            Holding = HoldingCost.Constant(holding),
            OrderCost = orderCost,
        };

    public static GroupItem Item(string id, InventoryModel model, Limits? limits = null) =>
        new(id, new Problem(model, Objective.Cost) { Limits = limits ?? Limits.None });

    public static GroupItem Item(string id, double demand, double holding, double orderCost, Limits? limits = null) =>
        Item(id, Eoq(demand, holding, orderCost), limits);

    public static Capacity Room(double limit) => new("room", CapacityMeasure.PeakStock, limit);

    public static Capacity Budget(double limit) => new("budget", CapacityMeasure.Purchase, limit);

    /// <summary>The plan, which must be optimal and keep every rule.</summary>
    public static GroupPlan Optimum(this ItemGroup group)
    {
        GroupSolution solution = group.Solve();
        solution.Status.Should().Be(SolutionStatus.Optimal, solution.Message);
        group.Breaches(solution.Plan).Should().BeEmpty();
        (group.Signed(solution.Plan.Bound) - group.Merit(solution.Plan)).Should().BeLessThanOrEqualTo(1e-6 * group.Turnover(solution.Plan));
        return solution.Plan;
    }
}
