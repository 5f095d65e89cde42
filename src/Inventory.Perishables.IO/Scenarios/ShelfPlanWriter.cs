using System.Text.Json.Nodes;
using static Inventory.Perishables.IO.PartWriter;

namespace Inventory.Perishables.IO;

/// <summary>The result of a shelf's task, as the plan of an answer.</summary>
internal static class ShelfPlanWriter
{
    public static JsonObject? Write(object? result) =>
        result switch
        {
            Replay replay => Write(replay),
            Simulation simulation => Fields([("rule", ShelfWriter.Write(simulation.Rule)), .. FiguresOf(simulation)]),
            Recommendation today => Write(today),
            _ => null,
        };

    private static JsonObject Write(Replay replay) =>
        Fields(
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
            ("ledger", ScenarioWriter.Write(replay.Ledger)),
            ("profit", replay.Profit)
        );

    private static JsonObject Write(Recommendation today) =>
        Fields([
            ("order", today.Order),
            ("leftAtDelivery", today.LeftAtDelivery),
            ("coverPeriods", today.CoverPeriods),
            ("demandToCover", today.DemandToCover),
            ("stockoutChance", today.StockoutChance),
            ("expectedWaste", today.ExpectedWaste),
            .. FiguresOf(today.LongRun),
        ]);

    private static (string Name, JsonNode? Value)[] FiguresOf(Simulation simulation) =>
        [
            ("profitRate", simulation.ProfitRate),
            ("standardError", simulation.StandardError),
            ("fillRate", simulation.FillRate),
            ("wasteShare", simulation.WasteShare),
            ("meanOrder", simulation.MeanOrder),
            ("meanGap", simulation.MeanGap),
            ("perPeriod", ScenarioWriter.Write(simulation.PerPeriod)),
        ];
}
