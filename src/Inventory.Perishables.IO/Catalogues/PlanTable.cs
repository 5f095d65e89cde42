namespace Inventory.Perishables.IO;

/// <summary>The columns in which plans are written. Their order is a promise, so a new one goes last.</summary>
internal static class PlanTable
{
    private static readonly (string Name, Func<ItemPlan, object?> Value)[] Columns =
    [
        ("sku", plan => plan.Item.Sku),
        ("status", plan => JsonLine.Name(plan.Status)),
        ("order_quantity", plan => plan.Cycle?.OrderQuantity ?? LongRun(plan)?.MeanOrderQuantity),
        ("cycle_length", plan => plan.Cycle?.CycleLength ?? LongRun(plan)?.MeanCycleLength),
        ("stockout_time", plan => plan.Cycle?.StockoutTime),
        ("price", plan => IsPriced(plan) ? plan.Cycle?.Price ?? plan.Shelf?.Price : null),
        ("reorder_point", plan => plan.Cycle is null ? null : plan.ReorderPoint),
        ("profit_rate", plan => IsPriced(plan) ? plan.Cycle?.ProfitRate ?? LongRun(plan)?.ProfitRate : null),
        ("cost_rate", plan => plan.Cycle?.CostRate ?? LongRun(plan)?.CostRate),
        ("waste_share", plan => plan.Cycle?.WasteShare ?? LongRun(plan)?.WasteShare),
        ("fill_rate", plan => plan.Cycle?.FillRate ?? LongRun(plan)?.FillRate),
        ("message", plan => plan.Message),
        ("saving_vs_eoq", plan => plan.Cycle is null ? null : plan.SavingVsEoq),
        ("binding_limits", plan => plan.Cycle is not null && plan.BindingColumns.Count > 0 ? string.Join(' ', plan.BindingColumns) : null),
        ("method", plan => plan.Item.Error is null ? JsonLine.Name(plan.Method) : null),
        ("order_today", plan => plan.OrderToday),
        ("packs", plan => plan.Packs),
        ("arrives", plan => plan.Arrives),
        ("forecast", plan => plan.DemandToday),
        ("description", plan => plan.Item.Description),
        ("leftover", plan => plan.Cycle is { Model.Clearance: not null } cycle ? cycle.Leftover : null),
        ("rented_quantity", plan => plan.Cycle is { Model.RentedStore: not null } cycle ? cycle.RentedQuantity : null),
        ("supplier", plan => plan.Item.Supplier),
        ("delivery_every", plan => plan.Deliveries?.Plan?.BasePeriod),
    ];

    public static void Write(Stream output, SheetFormat format, IEnumerable<ItemPlan> plans)
    {
        IEnumerable<object?[]> rows = plans.Select(plan => Array.ConvertAll(Columns, column => column.Value(plan)));
        SheetWriter.Write(output, format, rows.Prepend([.. Columns.Select(column => column.Name)]));
    }

    private static Simulation? LongRun(ItemPlan plan) => plan.Recommendation is { HasOrder: true } today ? today.LongRun : null;

    private static bool IsPriced(ItemPlan plan) =>
        (plan.Cycle is not null || LongRun(plan) is not null) && plan.Item.Problem.Objective == Objective.Profit;
}
