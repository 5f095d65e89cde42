using System.Text;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public sealed class ScenarioTests : IDisposable
{
    private const string Good =
        """{"id": "a", "model": {"demand": {"rate": 40, "type": "constant"}, "holding": {"type": "constant", "rate": 0.01}, "orderCost": 6}, "solve": {"objective": "cost"}}""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a.json")]
    [InlineData("a.jsonl")]
    public void Every_part_and_limit_survives_a_round_trip(string name)
    {
        Scenario[] scenarios =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(seed => new RandomItem(seed))
                .Select(
                    (item, i) =>
                        (i % 2 == 0 ? new Scenario(item.Problem) : new Scenario(item.Model, item.NextPolicy())) with
                        {
                            Id = $"crème \"{i}\"",
                        }
                ),
        ];

        Scratch
            .Under("de-DE", () =>
            {
                ScenarioFile.Write(scratch[name], scenarios);
                return new ScenarioFile(scratch[name]).Read();
            })
            .Should()
            .Equal(scenarios);
    }

    [Theory]
    [InlineData("\"rate\": 40", "\"rate\": -40", "model.demand.rate must be a finite number, 0 or more, but was -40.")]
    [InlineData("\"rate\": 40", "\"rate\": \"40\"", "model.demand.rate must be a finite number, but was '40'.")]
    [InlineData("\"rate\": 40", "\"rate\": 1e999", "model.demand.rate must be a finite number, but was 1e999.")]
    [InlineData("\"rate\": 40", "\"rate\": 40, \"rate\": 4", "model.demand.rate is given twice.")]
    [InlineData("\"rate\": 40", "\"rat\": 40", "model.demand needs rate, but has only rat and type.")]
    [InlineData("orderCost", "ordercosts", "model.ordercosts is not a known field. The nearest is orderCost*")]
    [InlineData("\"orderCost\": 6", "\"orderCost\": -6", "model.orderCost must be*-6.")]
    [InlineData("\"cost\"", "\"cheap\"", "solve.objective must be one of cost, profit, but was 'cheap'.")]
    [InlineData(
        "\"cost\"",
        "\"cost\", \"cycleLength\": {\"min\": 5, \"max\": 2}",
        "solve.cycleLength.min must be at most max, 2, but was 5."
    )]
    [InlineData("\"solve\"", "\"version\": 2, \"solve\"", "version must be 1*")]
    [InlineData("\"solve\"", "\"policy\": {\"cycleLength\": 1}, \"solve\"", "*either solve or policy, but has both.")]
    [InlineData(
        "\"solve\": {\"objective\": \"cost\"}",
        "\"policy\": {\"cycleLength\": 1, \"stockoutTime\": 2}",
        "policy.stockoutTime must be at most cycleLength, 1, but was 2."
    )]
    [InlineData(
        "\"solve\": {\"objective\": \"cost\"}",
        "\"policy\": {\"cycleLength\": 2, \"stockoutTime\": 1}",
        "stockoutTime must be*no Shortage*"
    )]
    [InlineData("}}", "}", "this is not valid JSON*")]
    public void A_bad_scenario_gets_its_line_and_field_and_the_rest_are_answered(string part, string replacement, string message)
    {
        ScenarioAnswer[] answers = ReferenceFile.Answer($"{Good}\n\n{Good.Replace(part, replacement, StringComparison.Ordinal)}\n{Good}");

        answers.Select(answer => answer.Status).Should().Equal(SolutionStatus.Optimal, SolutionStatus.Invalid, SolutionStatus.Optimal);
        answers[1].Message.Should().Match($"Line 3: {message}");
    }

    [Fact]
    public void In_a_document_the_line_is_that_of_the_field() =>
        ReferenceFile
            .Answer(
                $"[\r\n{Good},\r\n{Good.Replace("\"orderCost\": 6", "\r\n\"orderCost\": true", StringComparison.Ordinal)}]",
                ScenarioFormat.Json
            )[1]
            .Message.Should()
            .Be("Line 4: model.orderCost must be a finite number, but was true.");

    [Fact]
    public void Other_top_level_keys_are_ignored_and_a_numeric_id_stays_a_number() =>
        ReferenceFile
            .Answer(Good.Replace("\"a\"", "7, \"owner\": {\"x\": [1]}", StringComparison.Ordinal))
            .Single()
            .ToJson()
            .Should()
            .StartWith("""{"id":7,"status":"optimal",""");

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\n")]
    [InlineData("utf-16BE", "\r")]
    public void Any_encoding_and_line_end_is_read(string encoding, string lineEnd)
    {
        File.WriteAllText(
            scratch["a.jsonl"],
            $"{Good}{lineEnd}{Good.Replace("\"a\"", "\"é\"", StringComparison.Ordinal)}{lineEnd}",
            Encoding.GetEncoding(encoding)
        );

        new ScenarioFile(scratch["a.jsonl"])
            .Answer()
            .Select(answer => (answer.Id, answer.Line, answer.Status))
            .Should()
            .Equal(("a", 1, SolutionStatus.Optimal), ("é", 2, SolutionStatus.Optimal));
    }

    [Fact]
    public void A_list_too_long_to_be_of_scenarios_is_refused_at_once() =>
        FluentActions
            .Invoking(() => ReferenceFile.Answer($"[{string.Concat(Enumerable.Repeat("{},", 500_001))}]", ScenarioFormat.Json))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*at most 500000 scenarios*");

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        string tiers = string.Join(',', Enumerable.Range(0, 1001).Select(i => $"{{\"from\":{i},\"price\":1}}"));

        ReferenceFile
            .Answer(
                $"{new string('[', 100_000)}\n{new string(' ', 20_000_001)}{Good}\n{Good.Replace("\"orderCost\": 6", $"\"unitCost\": {{\"type\": \"allUnits\", \"tiers\": [{tiers}]}}", StringComparison.Ordinal)}"
            )
            .Select(answer => answer.Message)
            .Should()
            .SatisfyRespectively(
                deep => deep.Should().Contain("depth of 64"),
                wide => wide.Should().Match("*a line may have at most * characters*"),
                many => many.Should().Contain("at most 1000 entries")
            );
    }

    [Fact]
    public void A_part_of_ones_own_cannot_be_written_and_the_old_file_stays()
    {
        string path = scratch.Write("a.json", Good);
        var custom = new Scenario(new Problem(Items.Durable with { Holding = HoldingCost.From(_ => 1) }, Objective.Cost));

        FluentActions
            .Invoking(() => ScenarioFile.Write(path, [custom]))
            .Should()
            .Throw<NotSupportedException>()
            .WithMessage("*holding cost*");

        File.ReadAllText(path).Should().Be(Good);
        scratch.Names.Should().Equal("a.json");
    }

    [Theory]
    [InlineData(ScenarioFormat.Json)]
    [InlineData(ScenarioFormat.JsonLines)]
    public void Damaged_files_give_only_answers_or_a_clear_refusal(ScenarioFormat format)
    {
        string[] lines = ReferenceFile.Lines("edges.jsonl");
        List<SolutionStatus> seen = [];
        foreach (int seed in Enumerable.Range(0, 1500))
        {
            string line = lines[seed % lines.Length];
            byte[] bytes = Mutator.Damage(
                Encoding.UTF8.GetBytes($"{line[..line.IndexOf(", \"expected\"", StringComparison.Ordinal)]}}}"),
                seed
            );
            try
            {
                seen.AddRange(
                    new ScenarioFile(new MemoryStream(bytes), format)
                        .Answer()
                        .Where(answer => answer.ToJson().Length > 0)
                        .Select(answer => answer.Status)
                );
            }
            catch (InvalidDataException error)
            {
                error.Message.Should().MatchRegex("^(Line [0-9]+|The file has no scenarios)");
            }
        }

        seen.Should().Contain(SolutionStatus.Optimal).And.Contain(SolutionStatus.Invalid);
    }
}
