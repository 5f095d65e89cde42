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
            table.AddRow(Labels.Capitalised(name), Figure.Money(amount), Figure.Money(amount / plan.Duration));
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
            .Aggregate(new Table("Each cycle", "Units"), (table, row) => table.AddRow(row.Name, Figure.Amount(row.Amount)));
    }

    /// <summary>The reorder point at some round lead times, which reach about as far as a cycle.</summary>
    public static Table ReorderPoints(Plan plan, Labels labels)
    {
        const int Rows = 5;
        double step = Ticks.RoundStep(plan.CycleLength / (2 * Rows));
        var table = new Table(labels.Time("Lead time"), "Reorder point");
        foreach (double leadTime in Enumerable.Range(1, Rows).Select(steps => steps * step))
        {
            table.AddRow(leadTime, Figure.Amount(plan.ReorderPoint(leadTime)));
        }

        return table;
    }

    public static Table BindingLimits(Solution solution, Labels labels)
    {
        var table = new Table("Limit", $"Gain {labels.PerTime} for each unit eased", $"Gain {labels.PerTime} if lifted");
        foreach (BindingLimit binding in solution.BindingLimits)
        {
            string name = Labels.Capitalised(labels.Of(binding.Limit));
            if (!binding.Limit.CanBeEased)
            {
                table.AddRow(name, null, null);
                continue;
            }

            bool isInPercent = binding.Limit.Kind == LimitKind.MinFillRate;
            table.AddRow(
                isInPercent ? $"{name}, in units of 1%" : name,
                (object?)Figure.Money(binding.MarginalValue / (isInPercent ? 100 : 1)) ?? "only in whole steps",
                (object?)Figure.Money(binding.GainIfLifted) ?? "no optimum without it"
            );
        }

        return table;
    }

    public static Table Sensitivity(SensitivityTable analysis, Labels labels)
    {
        Objective objective = analysis.Baseline.Problem.Objective;
        InventoryModel model = analysis.Baseline.Problem.Model;
        (string Name, Func<Plan, Figure?> Of, bool Applies)[] all =
        [
            ("Order quantity", plan => Figure.Amount(plan.OrderQuantity), true),
            (labels.Of(Decision.CycleLength), plan => Figure.Amount(plan.CycleLength), true),
            (labels.Of(Decision.StockoutTime), plan => Figure.Amount(plan.StockoutTime), true),
            ("Price", plan => plan.Price > 0 ? Figure.Money(plan.Price) : null, true),
            (labels.Of(Decision.Leftover), plan => Figure.Amount(plan.Leftover), model.Clearance is not null),
            (labels.Of(Decision.PreservationSpend), plan => Figure.Money(plan.PreservationSpend), model.Preservation is not null),
            ("Rented quantity", plan => Figure.Amount(plan.RentedQuantity), model.RentedStore is not null),
            ($"Emissions {labels.PerTime}", plan => Figure.Amount(plan.EmissionRate), model.Carbon is not null),
        ];
        var columns = Array.FindAll(all, column => column.Applies);
        object?[] Cells(Solution solution) =>
            [
                Labels.Of(solution.Status),
                .. columns.Select(column => solution.HasPlan ? column.Of(solution.Plan) : null),
                solution.HasPlan ? Figure.Money(solution.ObjectiveValue) : null,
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
        table.AddRow(["unchanged", null, null, .. Cells(analysis.Baseline), null]);
        foreach (SensitivityRow row in analysis.Rows)
        {
            table.AddRow([row.Parameter, row.Value, row.PercentChange, .. Cells(row.Solution), Figure.Percent(row.ObjectivePercentChange)]);
        }

        return table;
    }

    public static Table Grid(SensitivityGrid grid)
    {
        var table = new Table([grid.RowParameter, .. grid.ColumnValues.Select(value => $"{grid.ColumnParameter} = {Figures.Any(value)}")]);
        for (int row = 0; row < grid.RowValues.Count; row++)
        {
            table.AddRow([
                grid.RowValues[row],
                .. grid.ColumnValues.Select(
                    (_, column) =>
                        grid[row, column] is { HasPlan: true } solved
                            ? (object?)Figure.Money(solved.ObjectiveValue)
                            : Labels.Of(grid[row, column].Status)
                ),
            ]);
        }

        return table;
    }
}
