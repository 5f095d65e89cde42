using System.Text.Json.Nodes;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>The result of a shelf's task, as the plan of an answer.</summary>
internal static class ShelfPlanWriter
{
    public static JsonObject? Write(object? result) =>
        result switch
        {
            Replay replay => Fields(FiguresOf(replay)),
            Schedule schedule => Fields([.. FiguresOf(schedule.Replay), ("bound", schedule.Bound)]),
            OptimumAnswer answer => Write(answer),
            Simulation simulation => Fields([("rule", ShelfWriter.Write(simulation.Rule)), .. FiguresOf(simulation)]),
            Recommendation today => Write(today),
            _ => null,
        };

    private static JsonObject Write(OptimumAnswer answer) =>
        Fields(
            ("profitRate", answer.PresentValue is null ? answer.Optimum.ProfitRate : null),
            ("presentValue", answer.PresentValue),
            ("errorBound", answer.Optimum.ErrorBound),
            ("order", answer.Order),
            ("orders", answer.Orders is { } orders ? ShelfWriter.Series(orders) : null),
            ("states", answer.Optimum.States),
            ("largestOrder", answer.Optimum.LargestOrder),
            ("recommendedGap", answer.Gap is { } gap ? Write(gap) : null)
        );

    private static JsonObject Write(RuleGap gap) =>
        Fields(("saving", gap.Saving), ("standardError", gap.StandardError), ("share", gap.Share));

    private static (string Name, JsonNode? Value)[] FiguresOf(Replay replay) =>
        [
            ("orders", ShelfWriter.Series(replay.Orders)),
            ("demanded", replay.Demanded),
            ("soldFromStock", replay.SoldFromStock),
            ("backlogged", replay.Backlogged),
            ("lost", replay.Lost),
            ("spoiled", replay.Spoiled),
            ("expired", replay.Expired),
            ("endingStock", replay.EndingStock),
            ("fillRate", replay.FillRate),
            ("wasteShare", replay.WasteShare),
            ("ledger", ScenarioWriter.Write(replay.Ledger, LedgerLine.Common)),
            ("profit", replay.Profit),
        ];

    private static JsonObject Write(Recommendation today) =>
        Fields([
            ("order", today.OrderQuantity),
            ("leftAtDelivery", today.LeftAtDelivery),
            ("coverPeriods", today.CoverPeriods),
            ("demandToCover", today.DemandToCover),
            ("stockoutChance", today.StockoutChance),
            ("expectedWaste", today.ExpectedWaste),
            ("isRuleOptimal", today.IsRuleOptimal),
            .. FiguresOf(today.LongRun),
        ]);

    private static (string Name, JsonNode? Value)[] FiguresOf(Simulation simulation) =>
        [
            ("profitRate", simulation.ProfitRate),
            ("standardError", simulation.StandardError),
            ("fillRate", simulation.FillRate),
            ("wasteShare", simulation.WasteShare),
            ("meanOrderQuantity", simulation.MeanOrderQuantity),
            ("meanCycleLength", simulation.MeanCycleLength),
            ("perPeriod", ScenarioWriter.Write(simulation.PerPeriod, LedgerLine.Common)),
        ];
}
