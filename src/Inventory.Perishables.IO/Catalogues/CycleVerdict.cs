namespace Inventory.Perishables.IO;

/// <summary>The verdict on a row's cycle, with the cures that a catalogue's columns offer.</summary>
internal sealed class CycleVerdict(CatalogueItem item, Solution solution)
{
    public static bool LosesMoney(Solution cycle) =>
        cycle is { HasPlan: true } && cycle.Problem.Objective == Objective.Profit && cycle.Plan.ProfitRate < 0;

    public override string ToString() => Verdict() + Blame();

    /// <summary>A sentence, after a space, if stock is left over. It is not spoiled, so the waste does not show it.</summary>
    public static string? Leftover(Plan? cycle) =>
        cycle is { Leftover: > 0, Model.Clearance.Price: var price }
            ? $" Of each order, {Words.Percent(cycle.Leftover / cycle.OrderQuantity)} is left over and {(price > 0 ? "cleared" : "thrown away")}, which is not counted as waste."
            : null;

    private string Verdict() =>
        (solution.Status, solution.Runaway) switch
        {
            (SolutionStatus.Optimal, _) => LosesMoney(solution)
                ? "This is the best policy, but it loses money."
                : "This is the best policy.",
            (SolutionStatus.Infeasible, _) when solution.ClashingLimits is [{ Kind: LimitKind.ProductionRate }] =>
                "No policy is feasible: production_rate is below the demand.",
            (SolutionStatus.Infeasible, _) when solution.ClashingLimits is [var only] =>
                $"No policy meets {ColumnOf(only)} with this demand.",
            (SolutionStatus.Infeasible, _) => "No policy meets these limits together: "
                + $"{Words.List(solution.ClashingLimits.Select(ColumnOf))}. Relax one of them.",
            (SolutionStatus.Invalid, _) when item.Error is null => $"Row {item.Row}: {CatalogueWords.Of(solution.Message)}",
            (SolutionStatus.Invalid, _) => item.Error,
            (_, Runaway.LongerStock) => "There is no finite optimum: a longer cycle is always better. "
                + "Check that the item sells at a profit and costs something to hold, or give a shelf_life or max_order.",
            (_, Runaway.LongerShortage) => "There is no finite optimum: not serving customers costs less than serving them. "
                + $"Raise backlog_cost{(item.Problem.Model.Shortage is { LosesSales: true } ? " or lost_sale_cost" : null)}, or give a min_fill_rate.",
            (_, Runaway.ShorterCycle) =>
                "There is no finite optimum: a shorter cycle is always better. Give an order_cost above 0, a min_order or order_every.",
            (_, Runaway.MoreLeftover) =>
                "There is no finite optimum: stock pays for itself at the clearance_price. Lower that, or give order_every with a max_order or max_stock.",
            (_, Runaway.HigherPrice) =>
                "There is no finite optimum: a higher price is always better, as it is for an elasticity of 1 or less. Give a max_price.",
            (_, Runaway.LowerPrice) => "There is no finite optimum: a lower price is always better. Give a unit_cost or a min_price.",
            _ => CatalogueWords.Of(solution.Message),
        };

    private string ColumnOf(Limit limit) =>
        limit.Kind == LimitKind.CycleStep && limit.Value != item.Problem.Limits.CycleStep
            ? "the whole days of a supplier with a delivery_cost"
            : Columns.Behind(limit).Name();

    private string? Blame() =>
        solution.TermsToBlame.Count > 0
            ? $" It would have one without {string.Join(", or without ", solution.TermsToBlame.Select(term => Columns.Behind(term).Name()))}."
            : null;
}
