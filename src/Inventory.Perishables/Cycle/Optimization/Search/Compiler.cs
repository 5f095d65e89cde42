using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// Compiles the models of one or more solves under one budget. The last is kept, so that branches and follow-ups share its tables.
/// </summary>
internal sealed class Compiler(WorkBudget budget)
{
    private CompiledModel? last;

    public WorkBudget Budget => budget;

    public CompiledModel Compile(Problem problem, InventoryModel model, double preservationSpend)
    {
        Combinations.RequireTermsFor(model, problem.Limits.Leftover.Min ?? 0, problem.Limits.PreservationSpend.Min ?? 0);
        if (ReferenceEquals(last?.Terms, model) && last.PreservationSpend == preservationSpend)
        {
            return last;
        }

        bool lacksPrice = problem.Objective == Objective.Cost && !problem.Limits.Price.IsFixed && model.Demand.DependsOnPrice;
        return last = new CompiledModel(model, budget, lacksPrice ? IgnoringPrice(model.Demand, problem.Limits) : null, preservationSpend);
    }

    private static IDemand IgnoringPrice(IDemand demand, Limits limits) =>
        PriceIgnoringDemand.Of(demand, Math.Min(limits.CycleLength.Max ?? 1, limits.ShelfLife ?? 1), () =>
            Guard.BadField(
                $"price must be fixed when the objective is cost and demand depends on price, but was {limits.Price}. "
                    + "Fix it in the limits, or maximise profit.",
                nameof(Limits.Price)
            )
        );
}
