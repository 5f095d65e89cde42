namespace Inventory.Perishables.Reports;

/// <summary>The paragraphs in which the report on one item tells its plan.</summary>
internal sealed class PlanStory(Solution solution, Labels labels)
{
    private readonly Plan plan = solution.Plan;
    private readonly PlainWording wording = labels.Wording;

    private bool IsMade => plan.Model.ProductionRate is not null;

    public string Recommendation()
    {
        string?[] sentences =
        [
            $"{(IsMade ? "Make" : "Order")} {Units(plan.OrderQuantity)} every {wording.Duration(plan.CycleLength)}"
                + (plan.Price > 0 ? $", and sell at {wording.Price(plan.Price)}." : "."),
            solution.ExtraValue is { } extra ? $"Set {solution.Problem.ExtraDecision?.Name} to {Figures.Any(extra)}." : null,
            plan.StockoutTime < plan.CycleLength
                ? $"Let the stock run out after {wording.Duration(plan.StockoutTime)}; "
                    + $"{Words.Percent(plan.FillRate)} of demand is then served off the shelf."
                : null,
            plan.RentedQuantity > 0
                ? $"Put {Units(plan.RentedQuantity)} in the rented store, which is empty after {wording.Duration(plan.RentedUntil)}."
                : null,
            plan.Leftover > 0 ? $"Clear the {Units(plan.Leftover)} left after {wording.Duration(plan.StockoutTime)}." : null,
            plan.PreservationSpend > 0 ? $"Spend {Rate(plan.PreservationSpend)} on preservation." : null,
            Worth(),
            plan.Model.DiscountRate > 0 ? "That is the steady stream with the same present value." : null,
            plan.Spoiled > 0 ? $"Of each order, {Words.Percent(plan.WasteShare)} spoils." : "Nothing spoils.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public string Reorder(double leadTime)
    {
        double point = plan.ReorderPoint(leadTime);
        return $"With a lead time of {wording.InTimeUnits(Figures.Significant(leadTime, 5))}, the reorder point is {Units(point)}. {ReorderRule()}";
    }

    public string ReorderRule() =>
        $"{(IsMade ? "Call for the next run" : "Order")} when the stock on hand and on order"
        + $"{(plan.Backlogged > 0 ? ", less the backlog," : null)} falls to the reorder point. It has no safety stock.";

    public string Textbook(Comparison textbook)
    {
        string outcome = textbook.IsFeasible
            ? $"It would do {Rate(Math.Abs(textbook.Saving))} {(textbook.Saving < 0 ? "better" : "worse")}, "
                + $"and {Words.Percent(textbook.Alternative.WasteShare)} of it would spoil."
            : $"It would break the limits ({Words.List(textbook.BrokenLimits.Select(labels.Of))}).";
        return $"The textbook order quantity, which ignores decay, is {Units(textbook.Alternative.OrderQuantity)}. {outcome}";
    }

    private string Worth()
    {
        if (solution.Problem.Objective == Objective.Cost)
        {
            return $"This costs {Rate(plan.CostRate)}.";
        }

        return $"This {(plan.ProfitRate < 0 ? "loses" : "earns")} {Rate(Math.Abs(plan.ProfitRate))}.";
    }

    private string Rate(double money) => $"{wording.Money(money)} {wording.PerTime}";

    private string Units(double quantity) => quantity == 1 ? "1 unit" : $"{wording.Quantity(quantity)} units";
}
