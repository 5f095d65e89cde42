namespace Inventory.Perishables.Reports;

/// <summary>What goes into the report on one item.</summary>
internal sealed class ItemReport(Solution solution, Labels labels)
{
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
            solution.Problem.Objective == Objective.Cost
                ? $"This costs {Words.Money(plan.CostRate)} {labels.PerTime}."
                : $"This {(plan.ProfitRate < 0 ? "loses" : "earns")} {Words.Money(Math.Abs(plan.ProfitRate))} {labels.PerTime}.",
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
        AddCharts(report, Chart.Curve(solution.CurveOver(time)));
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
        ];
        SensitivityTable table = Sensitivity
            .Of(solution.Problem)
            .OneAtATime(inputs.Where(input => input.Size > 0).Select(input => input.Parameter));
        report.AddText("Each input is multiplied in turn by a factor, and the best plan is found again.");
        AddCharts(report, table.Baseline.HasPlan ? [Chart.Tornado(table), Chart.Sensitivity(table)] : []);
        report.AddTable(StandardTables.Sensitivity(table, labels));
    }

    private void AddCharts(Report report, params IEnumerable<Chart> charts)
    {
        foreach (Chart chart in charts)
        {
            report.AddChart(chart with { TimeUnit = labels.TimeUnit });
        }
    }
}
