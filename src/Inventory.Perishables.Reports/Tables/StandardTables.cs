namespace Inventory.Perishables.Reports;

/// <summary>The library's results as tables.</summary>
internal static class StandardTables
{
    public static Table Ledger(Plan plan, Labels labels)
    {
        var table = new Table("Line", "Per cycle", Labels.Capitalised(labels.PerTime));
        (string, double)[] totals =
        [
            ("costs less salvage", plan.PerCycle.Cost),
            .. plan.Price > 0 ? [("profit", plan.PerCycle.Profit)] : Array.Empty<(string, double)>(),
        ];
        foreach ((string name, double amount) in plan.PerCycle.Lines().Where(line => line.Amount != 0).Concat(totals))
        {
            table.AddRow(Labels.Capitalised(name), amount, amount / plan.CycleLength);
        }

        return table;
    }

    public static Table Quantities(Plan plan) =>
        new Table("Each cycle", "Units")
            .AddRow(plan.Model.ProductionRate is null ? "Ordered" : "Made", plan.OrderQuantity)
            .AddRow("Sold from stock", plan.SoldFromStock)
            .AddRow("Backlogged", plan.Backlogged)
            .AddRow("Spoiled", plan.Spoiled)
            .AddRow("Lost sales", plan.Lost)
            .AddRow("Peak stock", plan.PeakStock);

    public static Table BindingLimits(Solution solution, Labels labels) =>
        solution.BindingLimits.Aggregate(
            new Table("Limit", $"Gain {labels.PerTime} for each unit eased", $"Gain {labels.PerTime} if lifted"),
            (table, binding) =>
                binding.Limit.Kind == LimitKind.ExtraDecision
                    ? table.AddRow(Labels.Capitalised(Labels.Of(binding.Limit)), null, null)
                    : table.AddRow(
                        Labels.Capitalised(Labels.Of(binding.Limit)),
                        (object?)binding.MarginalValue ?? "only in whole steps",
                        (object?)binding.GainIfLifted ?? "no optimum without it"
                    )
        );

    public static Table Sensitivity(SensitivityTable analysis, Labels labels)
    {
        Objective objective = analysis.Baseline.Problem.Objective;
        var table = new Table(
            "Parameter",
            "Value",
            "Change (%)",
            "Status",
            "Order quantity",
            labels.Of(Decision.CycleLength),
            labels.Of(Decision.StockoutTime),
            "Price",
            labels.Rate(objective),
            $"{Labels.Of(objective)} change (%)"
        );
        table.AddRow(["unchanged", null, null, .. Figures(analysis.Baseline), null]);
        foreach (SensitivityRow row in analysis.Rows)
        {
            table.AddRow([row.Parameter, row.Value, row.PercentChange, .. Figures(row.Solution), row.ObjectivePercentChange]);
        }

        return table;
    }

    public static Table Grid(SensitivityGrid grid)
    {
        var table = new Table([
            grid.RowParameter,
            .. grid.ColumnValues.Select(value => $"{grid.ColumnParameter} = {Markup.Number(value)}"),
        ]);
        for (int row = 0; row < grid.RowValues.Count; row++)
        {
            table.AddRow([
                grid.RowValues[row],
                .. grid.ColumnValues.Select(
                    (_, column) =>
                        grid[row, column] is { HasPlan: true } solved ? (object)solved.ObjectiveValue : Labels.Of(grid[row, column].Status)
                ),
            ]);
        }

        return table;
    }

    private static object?[] Figures(Solution solution)
    {
        Plan? plan = solution.HasPlan ? solution.Plan : null;
        return
        [
            Labels.Of(solution.Status),
            plan?.OrderQuantity,
            plan?.CycleLength,
            plan?.StockoutTime,
            plan?.Price > 0 ? plan.Price : null,
            plan is null ? null : solution.ObjectiveValue,
        ];
    }
}
