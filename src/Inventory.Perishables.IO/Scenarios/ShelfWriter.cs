using System.Diagnostics;
using System.Text.Json.Nodes;
using Inventory.Perishables.Shelves;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>A shelf's scenario into JSON. The shelf's fields that have their default value are left out.</summary>
internal static class ShelfWriter
{
    public static (string Name, JsonNode? Value)[] FieldsOf(Scenario scenario) =>
        [("shelf", Write(scenario.Shelf!)), ("start", scenario.Start == Stock.Empty ? null : Write(scenario.Start)), Write(scenario.Task!)];

    public static JsonObject Write(IOrderRule rule) =>
        rule switch
        {
            OrderUpToRule upTo => Part(
                "orderUpTo",
                ("level", Numbers(upTo.Level)),
                ("reorderPoint", upTo.ReorderPoint is { } points ? Numbers(points) : null)
            ),
            RecommendedRule or WatchfulUpTo or OptimalRule { IsRecommended: true } => Part("recommended"),
            OptimalRule { IsUndiscounted: true } => Part("optimal"),
            _ when rule == OrderRule.Optimal => Part("optimal"),
            _ when rule == OrderRule.Recommended => Part("recommended"),
            _ when rule == OrderRule.TunedUpTo => Part("orderUpTo"),
            _ => throw new NotSupportedException(
                "Scenario JSON holds only the order-up-to rules, the recommended one, and the optimal one with no discount."
            ),
        };

    public static JsonArray Series(IEnumerable<double> values) => List(values, value => value);

    private static (string Name, JsonNode? Value) Write(ShelfTask task) =>
        task switch
        {
            SimulateTask run => ("simulate", Fields(("rule", Write(run.Rule)), ("periods", run.Periods), ("seed", run.Seed))),
            ReplayTask { Rule: { } rule } replay => ("replay", Fields(("demand", Series(replay.Demand)), ("rule", Write(rule)))),
            ReplayTask replay => ("replay", Fields(("demand", Series(replay.Demand)), ("orders", Series(replay.Orders!)))),
            OptimizeTask best => (
                "optimize",
                Fields(
                    ("discountFactor", best.DiscountFactor),
                    ("period", best.Period > 0 ? best.Period : null),
                    ("starts", best.Starts.Count > 0 ? List(best.Starts, Write) : null)
                )
            ),
            ScheduleTask schedule => ("schedule", Fields(("periods", schedule.Periods))),
            RecommendTask today => ("recommend", Fields(("period", UnlessZero(today.Period)))),
            _ => throw new UnreachableException($"{task} has no JSON form."),
        };

    private static JsonObject Write(Shelf shelf) =>
        Fields(
            ("demand", Write(shelf.Demand)),
            ("shelfLife", shelf.ShelfLife),
            ("deterioration", shelf.Deterioration.Equals(Deterioration.None) ? null : WritePart(shelf.Deterioration)),
            ("holding", shelf.Holding.Equals(HoldingCost.Constant(0)) ? null : WritePart(shelf.Holding)),
            ("leadTime", shelf.LeadTime == 0 ? null : shelf.LeadTime),
            ("orderDays", shelf.OrderDays is [true] ? null : List(shelf.OrderDays, day => day)),
            ("price", UnlessZero(shelf.Price)),
            ("unitCost", Write(shelf.UnitCost)),
            ("orderCost", shelf.OrderCost is [0] ? null : Numbers(shelf.OrderCost)),
            ("spoilageCost", UnlessZero(shelf.SpoilageCost)),
            ("salvageValue", UnlessZero(shelf.SalvageValue)),
            ("lostSaleCost", UnlessZero(shelf.LostSaleCost)),
            ("backlogCost", shelf.BacklogCost),
            ("freshestFirst", UnlessZero(shelf.FreshestFirst)),
            ("packSize", shelf.PackSize),
            ("minOrder", shelf.MinOrder),
            ("maxOrder", shelf.MaxOrder),
            ("maxStock", shelf.MaxStock),
            ("minFillRate", shelf.MinFillRate)
        );

    private static JsonObject Write(IDailyDemand demand) =>
        demand switch
        {
            MomentDemand part => Part(
                JsonLine.Name(part.Family),
                ("mean", Numbers(part.Means)),
                ("sd", part.HasSpread ? Numbers(part.StandardDeviations) : null)
            ),
            TableDemand part => Part("table", ("probabilities", Series(part.Probabilities))),
            _ => throw IsCode("demand"),
        };

    private static JsonObject? Write(Pattern<UnitCost> tariffs)
    {
        if (tariffs is [var only])
        {
            return only == UnitCost.Free ? null : WritePart(only);
        }

        return tariffs.All(tariff => tariff.Tiers.Count == 1)
            ? Part("flat", ("price", Series(tariffs.Select(tariff => tariff.Tiers[0].Price))))
            : throw new NotSupportedException("Scenario JSON holds a unit cost that changes by period only if it has no tiers.");
    }

    private static JsonObject Write(Stock stock) =>
        Fields(
            ("lots", List(stock.Lots, lot => Fields(("quantity", lot.Quantity), ("age", lot.Age)))),
            ("onOrder", List(stock.OnOrder, delivery => Fields(("quantity", delivery.Quantity), ("dueIn", delivery.DueIn)))),
            ("backlog", UnlessZero(stock.Backlog))
        );

    private static JsonNode Numbers(Pattern<double> values) => values is [var only] ? only : Series(values);
}
