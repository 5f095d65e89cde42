using System.Text.Json.Nodes;
using Inventory.Perishables.Papers;
using Inventory.Samples.Papers;

namespace Inventory.Perishables.Tests.Papers;

/// <summary>
/// Every row of Reference/published.jsonl. Its values have ten digits, and its decisions come from a search that is good to about six.
/// </summary>
public class PublishedRowTests
{
    public static TheoryData<int, string> Rows =>
        ReferenceFile
            .Lines("published.jsonl")
            .Select(PrintedRow.Parse)
            .Index()
            .Aggregate(new TheoryData<int, string>(), (rows, row) =>
            {
                rows.Add(row.Index, $"{row.Item.Paper}, {row.Item.Where}");
                return rows;
            });

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_row_is_recomputed(int index, string where)
    {
        string line = ReferenceFile.Lines("published.jsonl")[index];
        (JsonNode expected, PrintedRow row) = (JsonNode.Parse(line)!, PrintedRow.Parse(line));
        PaperModel paper = Paper.All.Single(each => each.Rows[0].Paper == row.Paper).ModelFor(row);

        Solution solution = paper.Solve();

        solution.Status.Should().Be(expected["optimum"] is null ? SolutionStatus.NoFiniteOptimum : SolutionStatus.Optimal, where);
        if (expected["optimum"] is { } optimum)
        {
            solution
                .ObjectiveValue.Should()
                .BeApproximately(optimum.Number(paper is KumarModel ? "costRate" : "profitRate"), 1e-9 * solution.Plan.Turnover());
            ShouldMatch(solution.Plan, optimum, 1e-5);
        }

        if (expected["optimumWithC1"] is { } withoutC)
        {
            ((KuradeModel)paper with { UnitCost = 1 }).Solve().ObjectiveValue.ShouldBeNear(withoutC.Number("profitRate"), 1e-9);
        }

        if (expected["atPrintedPolicy"] is { } atPrinted)
        {
            ShouldMatch(AtPrintedPolicy(paper, row.Printed), atPrinted, 1e-9);
        }

        if (expected["cubic"] is JsonObject cubic)
        {
            ShouldMatch((ChoudriModel)paper, cubic, row, [.. expected["misprinted"]!.AsArray().Select(name => (string)name!)]);
            ((ChoudriModel)paper).Evaluate(1e12).ProfitRate.Should().BeApproximately(expected.Number("profitRateOfEndlessRun"), 1e-4);
        }
    }

    [Fact]
    public void The_sample_holds_the_same_printed_figures_and_no_computed_one() =>
        PrintedRow
            .All.Select(row => $"{row.Paper}{row.Where}{row.Parameters.ToJsonString()}{row.Printed.ToJsonString()}")
            .Should()
            .Equal(
                ReferenceFile
                    .Lines("published.jsonl")
                    .Select(PrintedRow.Parse)
                    .Select(row => $"{row.Paper}{row.Where}{row.Parameters.ToJsonString()}{row.Printed.ToJsonString()}")
            );

    private static Plan AtPrintedPolicy(PaperModel paper, JsonObject printed) =>
        paper switch
        {
            KuradeModel kurade => kurade.Evaluate(switchTime: printed.Number("t1"), stockoutTime: printed.Number("t2")),
            MohanreddyModel bands => bands
                .ToModel(bands.Bands[0])
                .Evaluate(new Order(printed.Number("Q"), printed.Number("S"), bands.Bands[0].Price)),
            _ => ((ChoudriModel)paper).Evaluate(printed.Number("T")),
        };

    private static void ShouldMatch(Plan plan, JsonNode expected, double tolerance)
    {
        plan.CycleLength.ShouldBeNear(expected.Number("cycleLength"), tolerance);
        plan.StockoutTime.Should().BeApproximately(expected.Number("stockoutTime"), tolerance * plan.CycleLength);
        plan.Price.ShouldBeNear(expected.Number("price"), tolerance);
        plan.OrderQuantity.ShouldBeNear(expected.Number("orderQuantity"), tolerance);
        plan.PeakStock.Should().BeApproximately(expected.Number("peakStock"), tolerance * plan.OrderQuantity);
        plan.CostRate.ShouldBeNear(expected.Number("costRate"), tolerance);
        plan.ProfitRate.Should().BeApproximately(expected.Number("profitRate"), tolerance * plan.Turnover());
    }

    private static void ShouldMatch(ChoudriModel paper, JsonObject cubic, PrintedRow row, string[] misprinted)
    {
        ChoudriApproximation found = paper.Approximate();
        var actual = new Dictionary<string, double>
        {
            ["T"] = found.CycleLength,
            ["Q"] = found.OrderQuantity,
            ["T1"] = found.ProductionEnd,
            ["Q1"] = found.PeakStock,
            ["setupCost"] = found.OrderingRate,
            ["holdingCost"] = found.HoldingRate,
            ["deteriorationCost"] = found.SpoilageRate,
            ["totalCost"] = found.CostRate,
            ["profit"] = found.ProfitRate,
        };
        foreach ((string name, JsonNode? value) in cubic)
        {
            actual[name].ShouldBeNear((double)value!, 1e-9, name);
        }

        row.Printed.Where(cell => Math.Abs((double)cell.Value! - actual[cell.Key]) > (cell.Key is "T" or "T1" ? 1e-4 : 0.01))
            .Select(cell => cell.Key)
            .Should()
            .BeEquivalentTo(misprinted);
    }
}
