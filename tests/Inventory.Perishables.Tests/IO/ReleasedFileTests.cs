using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

/// <summary>Files as users stored them with release 1.0.0, beside the answers that its Planner wrote.</summary>
public class ReleasedFileTests
{
    /// <summary>An objective is as accurate as a plan. It is flat at its optimum, so a decision keeps only about half the digits.</summary>
    private const double OfObjective = 1e-8;
    private const double OfDecision = 1e-4;

    [Theory]
    [InlineData("grocer.csv")]
    [InlineData("every-column.csv")]
    [InlineData("every-column.xlsx")]
    [InlineData("european.csv")]
    public void A_catalogue_gets_its_old_plans_in_the_old_columns(string name)
    {
        (string[][] old, string[][] now) = (OldPlans(name), Plans(name));

        now[0][..old[0].Length].Should().Equal(old[0]);
        now.Should().HaveSameCount(old);
        foreach ((string[] oldRow, string[] row) in old.Zip(now).Skip(1))
        {
            ShouldAgree(row, oldRow, old[0]);
        }
    }

    [Fact]
    public void Only_the_rows_that_the_upgrade_note_names_get_other_plans()
    {
        (string[][] old, string[][] now) = (OldPlans("changed.csv"), Plans("changed.csv"));

        ShouldAgree(now[1], old[1], old[0]);
        old.Zip(now, (before, after) => $"{after[0]}: {before[1]}, {after[1]} {after[14]}")
            .Skip(2)
            .Should()
            .Equal("Has on_hand: optimal, recommended shelf", "Packs on whole days: infeasible, recommended shelf");
    }

    [Theory]
    [InlineData("saved.jsonl")]
    [InlineData("typed.json")]
    public void Scenarios_get_their_old_answers(string name)
    {
        using var scratch = new Scratch();
        new ScenarioFile(PathOf(name)).AnswerTo(scratch["answers.jsonl"]);
        (string[] old, string[] now) = (File.ReadAllLines(PathOf($"{name}.answers.jsonl")), File.ReadAllLines(scratch["answers.jsonl"]));

        now.Should().HaveSameCount(old);
        foreach ((JsonNode before, JsonNode after) in old.Zip(now, (one, other) => (JsonNode.Parse(one)!, JsonNode.Parse(other)!)))
        {
            $"{after["id"]} {after["status"]} {after["plan"] is null}"
                .Should()
                .Be($"{before["id"]} {before["status"]} {before["plan"] is null}");
            if (before["plan"] is JsonObject plan)
            {
                ShouldAgree(after["plan"]!, plan, $"{before["id"]}");
                ShouldAgree(after["plan"]!["perCycle"]!, plan["perCycle"]!.AsObject(), $"{before["id"]}");
            }
        }
    }

    [Fact]
    public void A_saved_scenario_is_written_back_as_it_was()
    {
        string[] lines = File.ReadAllLines(PathOf("saved.jsonl"));

        lines.Select(line => Scenario.FromJson(line).ToJson()).Should().Equal(lines);
    }

    private static string PathOf(string name) => ReferenceFile.PathOf(Path.Combine("release-1.0.0", name));

    private static string[][] OldPlans(string name) => [.. Sheets.Parse(File.ReadAllText(PathOf($"{name}.plans.csv")))];

    private static string[][] Plans(string name)
    {
        using var scratch = new Scratch();
        new Catalogue(PathOf(name)).PlanTo(scratch["plans.csv"]);
        return [.. Sheets.Parse(File.ReadAllText(scratch["plans.csv"]))];
    }

    private static void ShouldAgree(string[] row, string[] old, string[] columns)
    {
        foreach (int i in Enumerable.Range(0, columns.Length).Where(i => columns[i] != "message"))
        {
            if (i > 0 && double.TryParse(old[i], CultureInfo.InvariantCulture, out double figure))
            {
                double share = columns[i] == "profit_rate" ? OfObjective : OfDecision;
                double.Parse(row[i], CultureInfo.InvariantCulture)
                    .Should()
                    .BeApproximately(figure, share * Math.Abs(figure), $"that was the {columns[i]} of {old[0]}");
            }
            else
            {
                row[i].Should().Be(old[i], $"that was the {columns[i]} of {old[0]}");
            }
        }
    }

    private static void ShouldAgree(JsonNode now, JsonObject old, string id)
    {
        foreach ((string key, JsonNode? value) in old.Where(field => field.Value is JsonValue))
        {
            double figure = (double)value!;
            ((double)now[key]!)
                .Should()
                .BeApproximately(figure, (OfDecision * Math.Abs(figure)) + OfObjective, $"that was the {key} of {id}");
        }
    }
}
