using System.Text.Json.Nodes;

namespace Inventory.Perishables.Tests.Model;

/// <summary>
/// Reference/evaluate.jsonl and terms-evaluate.jsonl: quantities to 1e-9 of the order quantity, money to 1e-9 of the ledger's sum.
/// </summary>
public class ReferenceEvaluationTests
{
    public static TheoryData<string> Ids => ReferenceFile.Ids("evaluate.jsonl");

    public static TheoryData<string> TermIds => ReferenceFile.Ids("terms-evaluate.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_plan_matches_the_independent_evaluator(string id) => Check(ReferenceFile.Case("evaluate.jsonl", id));

    [Theory]
    [MemberData(nameof(TermIds))]
    public void A_plan_with_further_terms_matches_it_too(string id) => Check(ReferenceFile.Case("terms-evaluate.jsonl", id));

    private static void Check(JsonNode scenario)
    {
        JsonNode expected = scenario["expected"]!["plan"]!;

        JsonNode answer = JsonNode.Parse(ReferenceFile.Answer(scenario.ToJsonString()).Single().ToJson())!;

        ((string?)answer["status"]).Should().Be("evaluated", (string?)answer["message"]);
        JsonNode plan = answer["plan"]!;
        double cycleLength = expected["policy"]!.Number("cycleLength"),
            money = 1e-9 * expected.Turnover();
        foreach (string name in (string[])["orderQuantity", "peakStock", "soldFromStock", "backlogged", "lost", "spoiled"])
        {
            plan.Number(name).Should().BeApproximately(expected.Number(name), 1e-9 * expected.Number("orderQuantity"), name);
        }

        foreach ((string name, JsonNode? amount) in expected["perCycle"]!.AsObject())
        {
            plan["perCycle"]!.Number(name).Should().BeApproximately((double)amount!, money * cycleLength, name);
        }

        plan.Number("productionEnd").Should().BeApproximately(expected.Number("productionEnd"), 1e-9 * cycleLength);
        plan.Number("rentedQuantity")
            .Should()
            .BeApproximately((double?)expected["rentedQuantity"] ?? 0, 1e-9 * expected.Number("orderQuantity"));
        plan.Number("emissions").ShouldBeNear((double?)expected["emissions"] ?? 0, 1e-9);
        plan.Number("fillRate").Should().BeApproximately(expected.Number("fillRate"), 1e-9);
        plan.Number("costRate").Should().BeApproximately(expected.Number("costRate"), money);
        plan.Number("profitRate").Should().BeApproximately(expected.Number("profitRate"), money);
    }
}
