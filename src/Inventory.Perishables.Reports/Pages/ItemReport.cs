namespace Inventory.Perishables.Reports;

/// <summary>What goes into the report on one item's cycle.</summary>
internal sealed class ItemReport(Solution solution, Labels labels)
{
    private static readonly double[] CarbonPrices = [0, 0.5, 1, 2, 4, 8];

    public double? LeadTime { get; init; }

    /// <summary>What a catalogue says of the row, in its own words.</summary>
    public string? RowMessage { get; init; }

    /// <summary>Whether the plan is part of a supplier's, so that solving the item alone would tell of another plan.</summary>
    public bool IsInGroup { get; init; }

    private string Verdict => labels.Wording.Retell(solution.Message);

    public Report Build(Report report)
    {
        if (!solution.HasPlan)
        {
            return report.AddHeading("No plan").AddText(Verdict);
        }

        Plan plan = solution.Plan;
        AddRecommendation(report.AddHeading("Recommendation"), plan);
        report.AddTable(StandardTables.Quantities(plan));
        AddCharts(report, Chart.Stock(plan), Chart.Costs(plan));
        report.AddHeading("Ledger").AddTable(StandardTables.Ledger(plan, labels));
        if (IsInGroup)
        {
            return report;
        }

        AddLimits(report.AddHeading("Binding limits"));
        AddLandscape(report.AddHeading("Other policies"), plan);
        AddSensitivity(report.AddHeading("Sensitivity"), plan);
        if (plan.Emissions > 0)
        {
            AddEmissions(report.AddHeading("Emissions"), plan);
        }

        return report;
    }

    private void AddRecommendation(Report report, Plan plan)
    {
        var story = new PlanStory(solution, labels);
        report.AddText(story.Recommendation()).AddText(RowMessage ?? Verdict);
        if (!IsInGroup && solution.CompareWithTextbookEoq() is { } textbook)
        {
            report.AddText(story.Textbook(textbook));
        }

        if (LeadTime is { } leadTime)
        {
            report.AddText(story.Reorder(leadTime));
            return;
        }

        report.AddText(story.ReorderRule()).AddTable(StandardTables.ReorderPoints(plan, labels));
    }

    private void AddLimits(Report report)
    {
        if (solution.BindingLimits.Count > 0)
        {
            report.AddTable(StandardTables.BindingLimits(solution, labels));
            return;
        }

        report.AddText(
            solution.Status == SolutionStatus.Optimal
                ? "No single limit holds this plan back."
                : "Which limits bind is known only for an optimum."
        );
    }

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
            $"This plan emits {Figures.Amount(plan.EmissionRate)} {labels.PerTime}. Each point is the best plan at the carbon price beside it."
        );
        AddCharts(report, table.Rows.Any(row => row.Solution.HasPlan) ? [Chart.Emissions(table)] : []);
    }

    private void AddCharts(Report report, params IEnumerable<Chart> charts)
    {
        foreach (Chart chart in charts)
        {
            report.AddChart(chart with { TimeUnit = labels.Wording.TimeUnit });
        }
    }
}
