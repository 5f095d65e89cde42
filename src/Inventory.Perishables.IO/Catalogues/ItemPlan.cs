namespace Inventory.Perishables.IO;

/// <summary>The answer for one row of a catalogue, with time in days.</summary>
public sealed class ItemPlan
{
    internal ItemPlan(CatalogueItem item, Solution solution)
    {
        (Item, Solution) = (item, solution);
        if (solution.HasPlan)
        {
            ReorderPoint = item.LeadTime is { } leadTime ? solution.Plan.ReorderPoint(leadTime) : null;
            SavingVsEoq = solution.CompareWithTextbookEoq() is { IsFeasible: true } textbook
                ? Significant(textbook.Saving, solution.Plan)
                : null;
            BindingColumns = [.. solution.BindingLimits.Select(binding => Columns.Behind(binding.Limit).Name())];
        }

        Message = Verdict() + item.Notes;
    }

    /// <summary>The row.</summary>
    public CatalogueItem Item { get; }

    /// <summary>The verdict, and the plan if there is one. A bad row has the status <see cref="SolutionStatus.Invalid"/>.</summary>
    public Solution Solution { get; }

    /// <summary>The units on hand and on order, less backlog, at which to order; null without a plan or a lead time.</summary>
    public double? ReorderPoint { get; }

    /// <summary>
    /// What the plan gains over ordering the textbook EOQ, in money per day; null if that quantity does not exist or breaks a limit.
    /// </summary>
    public double? SavingVsEoq { get; }

    /// <summary>The verdict as a sentence in the catalogue's column names, with anything that was ignored or assumed in the row.</summary>
    public string Message { get; }

    internal IReadOnlyList<string> BindingColumns { get; } = [];

    /// <summary>The sku, the plan if there is one, and the verdict.</summary>
    public override string ToString() => $"{Item.Sku}: {(Solution.HasPlan ? $"{Solution.Plan} " : string.Empty)}{Message}";

    /// <summary>Where the textbook is right, the difference is rounding.</summary>
    private static double Significant(double saving, Plan plan) =>
        Math.Abs(saving) > 1e-10 * plan.PerCycle.Turnover / plan.CycleLength ? saving : 0;

    private string Verdict() =>
        (Solution.Status, Solution.Runaway) switch
        {
            (SolutionStatus.Optimal, _) => Solution.Problem.Objective == Objective.Profit && Solution.Plan.ProfitRate < 0
                ? "This is the best policy, but it loses money."
                : "This is the best policy.",
            (SolutionStatus.Infeasible, _) when Solution.ClashingLimits is [{ Kind: LimitKind.ProductionRate }] =>
                "No policy is feasible: production_rate is below the demand.",
            (SolutionStatus.Infeasible, _) when Solution.ClashingLimits is [var only] =>
                $"No policy meets {Columns.Behind(only).Name()} with this demand.",
            (SolutionStatus.Infeasible, _) => "No policy meets these limits together: "
                + $"{Words.List(Solution.ClashingLimits.Select(limit => Columns.Behind(limit).Name()))}. Relax one of them.",
            (SolutionStatus.Invalid, _) when Item.Error is null => $"Row {Item.Row}: {Solution.Message}",
            (_, Runaway.LongerStock) => "There is no finite optimum: a longer cycle is always better. "
                + "Check that the item sells at a profit and costs something to hold, or give a shelf_life or max_order.",
            (_, Runaway.LongerShortage) => "There is no finite optimum: not serving customers costs less than serving them. "
                + "Raise backlog_cost or lost_sale_cost, or give a min_fill_rate.",
            (_, Runaway.ShorterCycle) =>
                "There is no finite optimum: a shorter cycle is always better. Give an order_cost above 0, a min_order or order_every.",
            (_, Runaway.HigherPrice) =>
                "There is no finite optimum: a higher price is always better, as it is for an elasticity of 1 or less. Give a max_price.",
            (_, Runaway.LowerPrice) => "There is no finite optimum: a lower price is always better. Give a unit_cost or a min_price.",
            _ => Solution.Message,
        };
}
