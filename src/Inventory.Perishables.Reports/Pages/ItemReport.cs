namespace Inventory.Perishables.Reports;

/// <summary>What goes into the report on one item.</summary>
internal sealed class ItemReport(Solution solution, Labels labels)
{
    private static readonly double[] CarbonPrices = [0, 0.5, 1, 2, 4, 8];

    public Report Build(Report report)
    {
        if (!solution.HasPlan)
        {
            return report.AddHeading("No plan").AddText(solution.Message);
        }

        Plan plan = solution.Plan;
        report.AddHeading("Recommendation").AddText(Recommendation(plan));
        if (solution.CompareWithTextbookEoq() is { } textbook)
        {
            report.AddText(Textbook(textbook));
        }

        report.AddTable(StandardTables.Quantities(plan));
        AddCharts(report, Chart.Stock(plan), Chart.Costs(plan));
        report.AddHeading("Ledger").AddTable(StandardTables.Ledger(plan, labels));
        AddLimits(report.AddHeading("Binding limits"));
        AddLandscape(report.AddHeading("Other policies"), plan);
        AddSensitivity(report.AddHeading("Sensitivity"), plan);
        if (plan.Emissions > 0)
        {
            AddEmissions(report.AddHeading("Emissions"), plan);
        }

        return report;
    }

    private string Recommendation(Plan plan)
    {
        Policy policy = plan.Policy;
        string?[] sentences =
        [
            $"{(plan.Model.ProductionRate is null ? "Order" : "Make")} {Markup.Number(plan.OrderQuantity)} units every "
                + $"{labels.Duration(policy.CycleLength)}"
                + (policy.Price > 0 ? $", and sell at {Words.Money(policy.Price)}." : "."),
            solution.ExtraValue is { } extra ? $"Set {solution.Problem.ExtraDecision?.Name} to {Markup.Number(extra)}." : null,
            policy.StockoutTime < policy.CycleLength
                ? $"Let the stock run out after {labels.Duration(policy.StockoutTime)}; "
                    + $"{Words.Percent(plan.FillRate)} of demand is then served off the shelf."
                : null,
            plan.RentedQuantity > 0
                ? $"Put {Markup.Number(plan.RentedQuantity)} units in the rented store, which is empty after {labels.Duration(plan.RentedUntil)}."
                : null,
            plan.Leftover > 0
                ? $"Clear the {Markup.Number(plan.Leftover)} units that are left after {labels.Duration(plan.StockoutTime)}."
                : null,
            plan.PreservationSpend > 0 ? $"Spend {Words.Money(plan.PreservationSpend)} {labels.PerTime} on preservation." : null,
            solution.Problem.Objective == Objective.Cost
                ? $"This costs {Words.Money(plan.CostRate)} {labels.PerTime}."
                : $"This {(plan.ProfitRate < 0 ? "loses" : "earns")} {Words.Money(Math.Abs(plan.ProfitRate))} {labels.PerTime}.",
            plan.Model.DiscountRate > 0 ? "That is the steady stream with the same present value." : null,
            plan.Spoiled > 0 ? $"Of each order, {Words.Percent(plan.WasteShare)} spoils." : "Nothing spoils.",
            solution.Status == SolutionStatus.Optimal ? null : "A genetic search found this plan, so a better one may exist.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Textbook(Comparison textbook) =>
        $"The textbook order quantity, which ignores decay, is {Markup.Number(textbook.Alternative.OrderQuantity)} units. "
        + (
            textbook.IsFeasible
                ? $"It would do {Words.Money(Math.Abs(textbook.Saving))} {labels.PerTime} {(textbook.Saving < 0 ? "better" : "worse")}, "
                    + $"and {Words.Percent(textbook.Alternative.WasteShare)} of it would spoil."
                : $"It would break the limits ({Words.List(textbook.BrokenLimits.Select(Labels.Of))})."
        );

    private void AddLimits(Report report) =>
        _ =
            solution.BindingLimits.Count > 0
                ? report.AddTable(StandardTables.BindingLimits(solution, labels))
                : report.AddText(
                    solution.Status == SolutionStatus.Optimal
                        ? "No limit holds this plan back."
                        : "Only the exact solver can tell which limits bind."
                );

    private void AddLandscape(Report report, Plan plan)
    {
        bool runsOut = plan.StockoutTime < plan.CycleLength;
        Decision time = runsOut && solution.Problem.Limits.CycleLength.IsFixed ? Decision.StockoutTime : Decision.CycleLength;
        (Decision Decision, bool IsUsed)[] curves =
        [
            (time, true),
            (Decision.Leftover, plan.Leftover > 0),
            (Decision.PreservationSpend, plan.PreservationSpend > 0),
        ];
        AddCharts(report, curves.Where(curve => curve.IsUsed).Select(curve => Chart.Curve(solution.CurveOver(curve.Decision))));
        if (solution.Problem.ChoosesPrice || runsOut)
        {
            AddCharts(
                report,
                Chart.Contour(
                    solution.Problem.ChoosesPrice
                        ? solution.SurfaceOver(time, Decision.Price)
                        : solution.SurfaceOver(Decision.CycleLength, Decision.StockoutTime)
                )
            );
        }
    }

    private void AddSensitivity(Report report, Plan plan)
    {
        (Parameter<Problem> Parameter, double Size)[] inputs =
        [
            (Parameter.DemandFactor, 1),
            (Parameter.DeteriorationFactor, plan.Spoiled),
            (Parameter.HoldingFactor, plan.PerCycle.Holding),
            (Parameter.OrderCostFactor, plan.PerCycle.Ordering),
            (Parameter.UnitCostFactor, plan.PerCycle.Purchase),
            (Parameter.DiscountRate, plan.Model.DiscountRate),
            (Parameter.CreditPeriod, plan.Model.Credit?.Period ?? 0),
            (Parameter.CarbonPrice, plan.Model.Carbon?.Price ?? 0),
            (Parameter.OwnCapacity, plan.Model.RentedStore?.OwnCapacity ?? 0),
            (Parameter.ClearancePrice, plan.Model.Clearance?.Price ?? 0),
            (Parameter.PreservationEffect, plan.Model.Preservation?.Effect ?? 0),
        ];
        SensitivityTable table = Sensitivity
            .Of(solution.Problem)
            .OneAtATime(inputs.Where(input => input.Size > 0).Select(input => input.Parameter));
        report.AddText("Each input is multiplied in turn by a factor, and the best plan is found again.");
        AddCharts(report, table.Baseline.HasPlan ? [Chart.Tornado(table), Chart.Sensitivity(table)] : []);
        report.AddTable(StandardTables.Sensitivity(table, labels));
    }

    /// <summary>The prices run from 0 to several times the model's own, or if that is 0, to where carbon would double the costs.</summary>
    private void AddEmissions(Report report, Plan plan)
    {
        double price =
            plan.Model.Carbon!.Price > 0 ? plan.Model.Carbon.Price : Math.Abs(plan.PerCycle.Cost) / plan.Emissions / CarbonPrices[^1];
        SensitivityTable table = Sensitivity
            .Of(solution.Problem)
            .Sweep(Parameter.CarbonPrice, CarbonPrices.Select(factor => factor * price));
        report.AddText(
            $"This plan emits {Markup.Number(plan.EmissionRate)} {labels.PerTime}. Each point is the best plan at the carbon price beside it."
        );
        AddCharts(report, table.Rows.Any(row => row.Solution.HasPlan) ? [Chart.Emissions(table)] : []);
    }

    private void AddCharts(Report report, params IEnumerable<Chart> charts)
    {
        foreach (Chart chart in charts)
        {
            report.AddChart(chart with { TimeUnit = labels.TimeUnit });
        }
    }
}
