using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Shelves;

public class ExactReferenceTests
{
    public static TheoryData<string, string> Cases(string task)
    {
        TheoryData<string, string> cases = [];
        foreach (string file in (string[])["shelf-optimize.jsonl", "shelf-published.jsonl", "shelf-schedule.jsonl"])
        {
            foreach (
                JsonNode scenario in ReferenceFile.Lines(file).Select(line => JsonNode.Parse(line)!).Where(line => line[task] is not null)
            )
            {
                cases.Add(file, (string)scenario["id"]!);
            }
        }

        return cases;
    }

    [LongFact]
    public void The_large_shelf_gets_the_reference_orders() =>
        The_optimum_is_the_reference_or_published_one(
            "shelf-large.json",
            (string)JsonNode.Parse(ReferenceFile.Lines("shelf-large.json")[0])!["id"]!
        );

    [Theory]
    [MemberData(nameof(Cases), "optimize")]
    public void The_optimum_is_the_reference_or_published_one(string file, string id)
    {
        JsonNode scenario = ReferenceFile.Case(file, id),
            expected = scenario["expected"]!;
        (Shelf shelf, var task) = (ShelfItems.In(scenario), (OptimizeTask)Scenario.FromJson(scenario.ToJsonString()).Task!);

        Optimum best = shelf.Optimize(new() { DiscountFactor = task.DiscountFactor });

        best.Status.Should().Be(SolutionStatus.Optimal, best.Message);
        task.Starts.Select(start => best.OrderFor(start))
            .Should()
            .Equal(expected["orders"]?.AsArray().Select(order => (double)order!) ?? []);
        if (task.DiscountFactor is null)
        {
            best.ProfitRate.Should().BeApproximately(expected.Number("profitRate"), expected.Number("within"));
            best.ErrorBound.Should().BeLessThan(expected.Number("within"));
        }
    }

    [Theory]
    [MemberData(nameof(Cases), "schedule")]
    public void The_schedule_is_proven_and_earns_the_reference_profit(string file, string id)
    {
        JsonNode scenario = ReferenceFile.Case(file, id);

        JsonNode answer = JsonNode.Parse(ReferenceFile.Answer(scenario.ToJsonString()).Single().ToJson())!;

        ((string?)answer["status"]).Should().Be("optimal", (string?)answer["message"]);
        JsonNode plan = answer["plan"]!;
        double within = 1e-6 * plan["ledger"]!.AsObject().Sum(line => (double)line.Value!);
        plan.Number("profit").Should().BeApproximately(scenario["expected"]!.Number("profit"), within);
        plan.Number("bound").Should().BeInRange(plan.Number("profit"), plan.Number("profit") + within);
        Scenario read = Scenario.FromJson(scenario.ToJsonString());
        double[] orders = [.. plan["orders"]!.AsArray().Select(order => (double)order!)];
        Replay replay = read.Shelf!.ReplayOrders(Enumerable.Range(0, orders.Length).Select(read.Shelf!.Demand.Mean), orders, read.Start);
        replay.Trace.Should().OnlyContain(period => period.BrokenLimits.Count == 0);
        replay.Profit.Should().Be(plan.Number("profit"));
    }
}
