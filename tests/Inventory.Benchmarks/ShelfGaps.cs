using System.Text.Json.Nodes;
using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Benchmarks;

/// <summary>How far the library's rules fall short of the reference figures, each by a long simulation on fresh demand.</summary>
internal static class ShelfGaps
{
    private const int Periods = 4_000_000;

    /// <summary>Prints the mean and the worst gap of each rule on each set of cases.</summary>
    /// <param name="folder">The tests' Reference folder.</param>
    public static void Print(string folder)
    {
        JsonNode[] Cases(string file) => [.. File.ReadLines(Path.Combine(folder, file)).Select(line => JsonNode.Parse(line)!)];
        foreach (IGrouping<string, JsonNode> beds in Cases("shelf-beds.jsonl").GroupBy(bed => ((string)bed["id"]!).Split('-')[0]))
        {
            Print($"{beds.Key}, above the neural cost", beds, (bed, _, run) => (run.CostRate / (double)bed["published"]!["neural"]!) - 1);
        }

        Print("below the optimum, of the value of demand", Cases("shelf-optimize.jsonl"), (scenario, shelf, run) =>
            ((double)scenario["expected"]!["profitRate"]! - run.ProfitRate) / ValueOfDemand(shelf)
        );
    }

    private static void Print(string title, IEnumerable<JsonNode> cases, Func<JsonNode, Shelf, Simulation, double> gapOf)
    {
        foreach (IOrderRule rule in (IOrderRule[])[OrderRule.Recommended, OrderRule.TunedUpTo])
        {
            double[] gaps =
            [
                .. from scenario in cases.AsParallel()
                let shelf = Scenario.FromJson($$"""{"shelf": {{scenario["shelf"]}}, "recommend": {} }""").Shelf
                select gapOf(scenario, shelf, shelf.Simulate(rule, Periods)),
            ];
            Console.WriteLine($"{title}; {rule}: mean {gaps.Average():0.00%}, worst {gaps.Max():0.00%}, of {gaps.Length}");
        }
    }

    private static double ValueOfDemand(Shelf shelf) =>
        shelf.Price * Enumerable.Range(0, shelf.Demand.RepeatsEvery).Average(shelf.Demand.Mean);
}
