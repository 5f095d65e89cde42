using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Optimization;

/// <summary>
/// The reference solves, edge cases and outside figures: the verdict, the limits to 1e-9, and the objective to 1e-9 of the ledger's sum.
/// </summary>
public class ReferenceSolveTests
{
    public static TheoryData<string> Solves => ReferenceFile.Ids("solve.jsonl");

    public static TheoryData<string> Edges => ReferenceFile.Ids("edges.jsonl");

    public static TheoryData<string> Outside => ReferenceFile.Ids("outside.jsonl");

    public static TheoryData<string> TermSolves => ReferenceFile.Ids("terms-solve.jsonl");

    public static TheoryData<string> TermsOutside => ReferenceFile.Ids("terms-outside.jsonl");

    [Theory]
    [MemberData(nameof(TermSolves))]
    public void An_optimum_with_further_terms_matches_the_independent_search(string id) =>
        Check(ReferenceFile.Case("terms-solve.jsonl", id));

    [Theory]
    [MemberData(nameof(TermsOutside))]
    public void Outside_figures_for_the_further_terms_come_back(string id) => Check(ReferenceFile.Case("terms-outside.jsonl", id));

    [Theory]
    [MemberData(nameof(Solves))]
    public void The_optimum_matches_the_independent_search(string id) => Check(ReferenceFile.Case("solve.jsonl", id));

    [Theory]
    [MemberData(nameof(Edges))]
    public void An_edge_case_gets_its_verdict(string id) => Check(ReferenceFile.Case("edges.jsonl", id));

    [Theory]
    [MemberData(nameof(Outside))]
    public void Figures_published_elsewhere_come_back(string id) => Check(ReferenceFile.Case("outside.jsonl", id));

    private static void Check(JsonNode scenario)
    {
        JsonNode expected = scenario["expected"]!;

        ScenarioAnswer answer = ReferenceFile.Answer(scenario.ToJsonString()).Single();

        answer.Status.Should().Be(Enum.Parse<SolutionStatus>((string)expected["status"]!, ignoreCase: true), answer.Message);
        answer.Message.Should().Contain((string?)expected["mentions"] ?? ".");
        if (expected["plan"] is { } best)
        {
            Problem problem = Scenario.FromJson(scenario.ToJsonString()).Problem!;
            double merit = problem.Objective == Objective.Cost ? -best.Number("costRate") : best.Number("profitRate");
            answer.Plan!.Breaches(problem.Limits).Should().BeEmpty();
            answer.Plan!.Merit(problem.Objective).Should().BeApproximately(merit, 1e-9 * best.Turnover());
        }

        foreach ((string name, JsonNode? value) in expected["published"]?.AsObject() ?? [])
        {
            JsonNode plan = JsonNode.Parse(answer.ToJson())!["plan"]!;
            ((double)(plan[name] ?? plan["policy"]![name])!).ShouldBeNear((double)value!, expected.Number("within"), name);
        }
    }
}
