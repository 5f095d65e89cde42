using System.Text.Json.Nodes;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>The library's types into scenario JSON, format 1. Fields that have their default value are left out.</summary>
internal static class ScenarioWriter
{
    public static JsonObject Write(Scenario scenario) =>
        Fields([
            ("version", ScenarioReader.Version),
            ("id", scenario.Id),
            .. scenario switch
            {
                { Shelf: not null } => ShelfWriter.FieldsOf(scenario),
                { Group: { } group } => [("group", GroupJson.Write(group))],
                _ => CycleFields(scenario),
            },
        ]);

    public static JsonObject Write(Plan plan) =>
        Fields(
            ("policy", Write(plan.Policy, plan.Price, plan.Leftover, plan.PreservationSpend)),
            ("orderQuantity", plan.OrderQuantity),
            ("peakStock", plan.PeakStock),
            ("productionEnd", plan.ProductionEnd),
            ("rentedQuantity", plan.RentedQuantity),
            ("soldFromStock", plan.SoldFromStock),
            ("backlogged", plan.Backlogged),
            ("lost", plan.Lost),
            ("spoiled", plan.Spoiled),
            ("emissions", plan.Emissions),
            ("fillRate", plan.FillRate),
            ("perCycle", Write(plan.PerCycle, LedgerLine.All)),
            ("costRate", plan.CostRate),
            ("profitRate", plan.ProfitRate)
        );

    public static JsonObject Write(Ledger money, IEnumerable<LedgerLine> lines) =>
        Fields([.. lines.Select(line => (line.Name, (JsonNode?)line.Of(money)))]);

    public static (string Name, JsonNode? Value)[] CycleFields(Scenario scenario) =>
        [
            ("model", Write(scenario.Model)),
            ("solve", scenario.Problem is { } problem ? Write(problem) : null),
            (
                "policy",
                scenario.Policy is { } policy
                    ? Write(policy, policy.GivenPrice, UnlessZero(policy.Leftover), UnlessZero(policy.PreservationSpend))
                    : null
            ),
        ];

    private static JsonObject Write(Policy policy, double? price, double? leftover, double? spend) =>
        Fields(
            ("stockoutTime", policy.StockoutTime),
            ("cycleLength", policy.CycleLength),
            ("price", price),
            ("leftover", leftover),
            ("preservationSpend", spend)
        );

    private static JsonObject Write(Problem problem) =>
        problem.ExtraDecision is { } extra
            ? throw new NotSupportedException($"The extra decision '{extra.Name}' is code, which scenario JSON cannot hold.")
            : Fields([
                ("objective", JsonLine.Name(problem.Objective)),
                .. LimitField.All.Select(field => (field.Name, Write(field.Get(problem.Limits)))),
            ]);

    private static JsonNode? Write(Bounds bounds) =>
        bounds switch
        {
            { Min: null, Max: null } => null,
            { IsFixed: true } => bounds.Min,
            _ => Fields(("min", bounds.Min), ("max", bounds.Max)),
        };

    private static JsonObject Write(InventoryModel model) =>
        Fields(
            ("demand", WritePart(model.Demand)),
            ("deterioration", model.Deterioration.Equals(Deterioration.None) ? null : WritePart(model.Deterioration)),
            ("holding", WritePart(model.Holding)),
            ("orderCost", UnlessZero(model.OrderCost)),
            ("unitCost", model.UnitCost == UnitCost.Free ? null : WritePart(model.UnitCost)),
            ("spoilageCost", UnlessZero(model.SpoilageCost)),
            ("salvageValue", UnlessZero(model.SalvageValue)),
            ("overhead", UnlessZero(model.Overhead)),
            ("shortage", model.Shortage is { } shortage ? Write(shortage) : null),
            ("productionRate", model.ProductionRate),
            ("discountRate", UnlessZero(model.DiscountRate)),
            ("credit", TermJson.Write(model.Credit)),
            ("carbon", TermJson.Write(model.Carbon)),
            ("rentedStore", TermJson.Write(model.RentedStore)),
            ("clearance", TermJson.Write(model.Clearance)),
            ("preservation", TermJson.Write(model.Preservation))
        );

    private static JsonObject Write(Shortage shortage) =>
        Fields(
            ("backlog", WritePart(shortage.Backlog)),
            ("backlogCost", UnlessZero(shortage.BacklogCost)),
            ("backorderFee", UnlessZero(shortage.BackorderFee)),
            ("lostSaleCost", UnlessZero(shortage.LostSaleCost))
        );
}
