using System.Text.RegularExpressions;
using System.Xml.Linq;
using Inventory.Perishables.Reports;
using Inventory.Samples.Papers;

namespace Inventory.Perishables.Tests.Reports;

public class ReportTests
{
    private const string Hostile = "<script>x_{1}</script> & \"q\" | *b* [l](http://a)\n\u0001\ud800";

    private static readonly Solution Best = Items.Priced.MaximizeProfit(new Limits { ShelfLife = 2 });

    [Fact]
    public void An_item_report_has_every_section_and_fetches_nothing()
    {
        string html = Report.For(Best, "Berries", "day").ToHtml();

        html.Should()
            .ContainAll(
                "Recommendation",
                "Ledger",
                "Shelf life of 2",
                "Sensitivity",
                FormattableString.Invariant($"This earns {Best.ObjectiveValue:0.00} per day.")
            );
        ShouldBeSelfContained(html, charts: 6);
        Scratch.Under("de-DE", () => Report.For(Best, "Berries", "day").ToHtml()).Should().Be(html);
    }

    [Fact]
    public void The_replication_has_every_row_and_its_charts()
    {
        string html = ReplicationReport.Build().ToHtml();

        Regex.Count(html, "<td>(yes|no)</td>").Should().Be(198);
        ShouldBeSelfContained(html, charts: 19);
    }

    [Fact]
    public void Random_items_all_get_a_report()
    {
        foreach (
            Problem problem in Enumerable
                .Range(0, 30)
                .Select(seed => new RandomItem(seed).Problem)
                .Where(problem => problem.Model is { ProductionRate: null, Demand.StockResponse: not StockResponse.General })
        )
        {
            Solution solution = problem.Solve();

            Report.For(solution, "Item").ToHtml().Should().Contain(solution.HasPlan ? "Recommendation" : "No plan").And.NotContain("NaN");
        }
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var parameter = new Parameter<Problem>(Hostile, _ => 1, (problem, _) => problem);
        SensitivityTable table = Sensitivity.Of(Best.Problem).OneAtATime(parameter, Parameter.DemandFactor);
        Chart chart = Chart.Tornado(table) with { Title = Hostile, TimeUnit = Hostile };

        string html = Report
            .For(Best, Hostile, Hostile)
            .AddHeading(Hostile)
            .AddText(Hostile)
            .AddTable(Table.Sensitivity(table))
            .AddChart(chart)
            .AddChart(Chart.Sensitivity(table))
            .ToHtml();

        html.Should().NotContain("<script");
        XElement
            .Parse(chart.ToSvg())
            .Descendants()
            .Select(element => element.Value.Replace("\u200B", string.Empty, StringComparison.Ordinal))
            .Count(text => text.StartsWith("<script>x_{1}</script>", StringComparison.Ordinal))
            .Should()
            .BeGreaterThanOrEqualTo(3);
        new Table("a")
            .AddRow(Hostile)
            .ToMarkdown()
            .Split('\n')[2]
            .Should()
            .StartWith("""| &lt;script&gt;x\_{1}&lt;/script&gt; &amp; "q" \| \*b\* \[l\](http\://a)""");
    }

    [Fact]
    public void Tables_come_as_markdown_and_csv()
    {
        Table table = new Table("Name", "Value").AddRow("=a, \"b\"", -1234.5678).AddRow(null, 0.1);

        Scratch
            .Under("de-DE", table.ToMarkdown)
            .Should()
            .Be("| Name    |     Value |\n| ------- | --------: |\n| =a, \"b\" | -1,234.57 |\n|         |       0.1 |\n");
        Scratch.Under("de-DE", table.ToCsv).Should().Be("Name,Value\n\"'=a, \"\"b\"\"\",-1234.5678\n,0.1\n");
        table.Invoking(each => each.AddRow(1, 2, 3)).Should().Throw<ArgumentException>().WithMessage("cells must number 2*");
        Table
            .Ledger(Items.Durable.Evaluate(new Policy(5)))
            .ToCsv()
            .Should()
            .Be("Line,Per cycle,Per unit time\nOrdering,6,1.2\nPurchase,160,32\nHolding,5,1\nCosts less salvage,171,34.2\n");
    }

    [Fact]
    public void A_file_gets_the_format_that_its_name_promises()
    {
        using var scratch = new Scratch();
        Table table = Table.Ledger(Best.Plan);

        table.Save(scratch["a.CSV"]);
        table.Save(scratch["a.md"]);

        (File.ReadAllText(scratch["a.CSV"]), File.ReadAllText(scratch["a.md"])).Should().Be((table.ToCsv(), table.ToMarkdown()));
        Chart
            .Stock(Best.Plan)
            .Invoking(chart => chart.Save(scratch["a.png"]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*must be a .svg file*");
    }

    [Fact]
    public void A_case_with_no_optimum_shows_its_verdict()
    {
        Sensitivity<Problem> study = Sensitivity.Of(new Problem(Items.Durable, Objective.Cost));

        Chart.Tornado(study.Sweep(Parameter.HoldingFactor, 0, 2)).ToSvg().Should().Contain("no finite optimum");
        Table
            .Grid(study.Grid(Parameter.HoldingFactor, [0], Parameter.DemandFactor, [1]))
            .ToCsv()
            .Should()
            .Be("holding cost factor,demand factor = 1\n0,no finite optimum\n");
        FluentActions.Invoking(() => Chart.Convergence(Best)).Should().Throw<ArgumentException>().WithMessage("*genetic*");
    }

    private static void ShouldBeSelfContained(string html, int charts)
    {
        Regex
            .Matches(html, "<svg.*?</svg>")
            .Select(svg => XElement.Parse(svg.Value).Name.NamespaceName)
            .Should()
            .HaveCount(charts)
            .And.AllBe("http://www.w3.org/2000/svg");
        Regex.Matches(html, " id=\"[^\"]*\"").Select(id => id.Value).Should().OnlyHaveUniqueItems();
        html.Replace("http://www.w3.org/2000/svg", string.Empty, StringComparison.Ordinal)
            .Should()
            .NotContainAny("http:", "https:", "src=", "href=", "@import", "<script");
    }
}
