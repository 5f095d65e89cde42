using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Optimization;

/// <summary>Parts that say nothing of themselves get no shortcut, and must come to the same answer by the general search.</summary>
public class ShortcutTests
{
    public static TheoryData<string> Ids => ReferenceFile.Ids("solve.jsonl");

    public static TheoryData<string> TermIds => ReferenceFile.Ids("terms-solve.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_general_search_agrees_with_the_shortcuts(string id) => Compare("solve.jsonl", id);

    [Theory]
    [MemberData(nameof(TermIds))]
    public void It_agrees_under_the_further_terms(string id) => Compare("terms-solve.jsonl", id);

    private static void Compare(string file, string id)
    {
        Problem problem = Scenario.FromJson(ReferenceFile.Case(file, id).ToJsonString()).Problem!;
        Solution quick = problem.Solve();

        // Limits far from the plan keep the general search short.
        Plan plan = quick.Plan;
        Limits limits = problem.Limits with
        {
            CycleLength = Bounds.Between(problem.Limits.CycleLength.Min, problem.Limits.CycleLength.Max ?? (8 * plan.CycleLength)),
            Price = plan.Price,
        };
        InventoryModel model = problem.Model;
        InventoryModel silent = model with
        {
            Demand = new Unsteady(model.Demand),
            Shortage = model.Shortage is { } shortage ? shortage with { Backlog = Backlog.From(shortage.Backlog.Share) } : null,
        };

        (problem with { Model = silent, Limits = limits })
            .Solve()
            .ObjectiveValue.Should()
            .BeApproximately(quick.ObjectiveValue, 1e-9 * plan.Turnover());
    }

    private sealed class Unsteady(IDemand demand) : IDemand
    {
        public StockResponse StockResponse => demand.StockResponse;

        public IReadOnlyList<double> Breakpoints => demand.Breakpoints;

        public IReadOnlyList<double> StockBreakpoints => demand.StockBreakpoints;

        public double Rate(double time, double stock, double price) => demand.Rate(time, stock, price);
    }
}
