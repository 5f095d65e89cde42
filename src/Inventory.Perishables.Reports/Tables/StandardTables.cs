namespace Inventory.Perishables.Reports;

/// <summary>The library's results as tables.</summary>
internal static class StandardTables
{
    public static Table Ledger(Plan plan, Labels labels)
    {
        var table = new Table(
            "Line",
            plan.Model.DiscountRate > 0 ? "Present value per cycle" : "Per cycle",
            Labels.Capitalised(labels.PerTime)
        );
        (string, double)[] totals =
        [
            (
                plan.PerCycle.Clearance + plan.PerCycle.InterestEarned > 0 ? "costs less other income" : "costs less salvage",
                plan.PerCycle.Cost
            ),
            .. plan.Price > 0 ? [("profit", plan.PerCycle.Profit)] : Array.Empty<(string, double)>(),
        ];
        foreach (
            (string name, double amount) in plan.Lines()
                .Select(line => (line.Name, line.Amount))
                .Where(line => line.Amount != 0)
                .Concat(totals)
        )
        {
            table.AddRow(Labels.Capitalised(name), amount, amount / plan.Duration);
        }

        return table;
    }

    public static Table Quantities(Plan plan)
    {
        InventoryModel model = plan.Model;
        (string Name, double Amount, bool Applies)[] rows =
        [
            (model.ProductionRate is null ? "Ordered" : "Made", plan.OrderQuantity, true),
            ("Sold from stock", plan.SoldFromStock, true),
            ("Backlogged", plan.Backlogged, true),
            ("Spoiled", plan.Spoiled, true),
            ("Left over and cleared", plan.Leftover, model.Clearance is not null),
            ("Lost sales", plan.Lost, true),
            ("Peak stock", plan.PeakStock, true),
            ("Put in the rented store", plan.RentedQuantity, model.RentedStore is not null),
            ("Emissions", plan.Emissions, model.Carbon is not null),
        ];
        return rows.Where(row => row.Applies)
            .Aggregate(new Table("Each cycle", "Units"), (table, row) => table.AddRow(row.Name, row.Amount));
    }

    public static Table BindingLimits(Solution solution, Labels labels) =>
        solution.BindingLimits.Aggregate(
            new Table("Limit", $"Gain {labels.PerTime} for each unit eased", $"Gain {labels.PerTime} if lifted"),
            (table, binding) =>
                !binding.Limit.CanBeEased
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
        InventoryModel model = analysis.Baseline.Problem.Model;
        (string Name, Func<Plan, double?> Of, bool Applies)[] all =
        [
            ("Order quantity", plan => plan.OrderQuantity, true),
            (labels.Of(Decision.CycleLength), plan => plan.CycleLength, true),
            (labels.Of(Decision.StockoutTime), plan => plan.StockoutTime, true),
            ("Price", plan => plan.Price > 0 ? plan.Price : null, true),
            (labels.Of(Decision.Leftover), plan => plan.Leftover, model.Clearance is not null),
            (labels.Of(Decision.PreservationSpend), plan => plan.PreservationSpend, model.Preservation is not null),
            ("Rented quantity", plan => plan.RentedQuantity, model.RentedStore is not null),
            ($"Emissions {labels.PerTime}", plan => plan.EmissionRate, model.Carbon is not null),
        ];
        var columns = Array.FindAll(all, column => column.Applies);
        object?[] Figures(Solution solution) =>
            [
                Labels.Of(solution.Status),
                .. columns.Select(column => solution.HasPlan ? column.Of(solution.Plan) : null),
                solution.HasPlan ? solution.ObjectiveValue : null,
            ];

        var table = new Table([
            "Parameter",
            "Value",
            "Change (%)",
            "Status",
            .. columns.Select(column => column.Name),
            labels.Rate(objective),
            $"{Labels.Of(objective)} change (%)",
        ]);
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
}
