using Inventory.Perishables.Papers;
using Inventory.Samples.Papers;

namespace Inventory.Perishables.Tests.Papers;

/// <summary>The presets, and the claims that docs/papers makes about what reproduces.</summary>
public class PaperTests
{
    [Fact]
    public void The_presets_are_the_papers_examples()
    {
        PaperModel[] presets =
        [
            KuradeModel.Example1,
            KuradeModel.Example2,
            KuradeModel.Example3,
            KumarModel.Example,
            KumarSinghModel.Example1,
            KumarSinghModel.Example2,
            KumarSinghModel.Example3,
            KumarSinghModel.Example4,
            .. MohanreddyModel.Example.Bands.Select(band => MohanreddyModel.Example with { Bands = [band] }),
            ChoudriModel.Example1,
            ChoudriModel.Example2,
            ChoudriModel.Example3,
        ];

        Paper.All.SelectMany(paper => paper.Rows.Where(paper.IsExample).Select(paper.ModelFor)).Should().Equal(presets);
    }

    [Fact]
    public void Kurades_quantities_follow_from_its_printed_times_but_its_profit_does_not()
    {
        Plan plan = KuradeModel.Example1.Evaluate(switchTime: 0.7002, stockoutTime: 0.9531);

        plan.PeakStock.Should().BeApproximately(269.41, 0.01);
        plan.OrderQuantity.Should().BeApproximately(280, 0.5);
        plan.ProfitRate.Should().BeApproximately(-2896.73, 0.005);
        Findings<Kurade>()
            .Count(finding => finding.Note.Contains("exceeds the whole revenue, 1500", StringComparison.Ordinal))
            .Should()
            .Be(3);
    }

    [Fact]
    public void Kurades_best_switch_is_where_a_falling_weibull_rate_crosses_the_constant_one()
    {
        // 0.5·0.5·t^−0.5 = 0.5 at t = 0.25.
        KuradeModel paper = KuradeModel.Example1 with { WeibullCoefficient = 0.5, WeibullShape = 0.5, HoldingInitial = 0.2 };

        paper.Solve().ExtraValue.Should().BeApproximately(0.25, 1e-5);
        (paper with { SwitchTime = 0.1 })
            .Solve()
            .Should()
            .Match<Solution>(held => held.ExtraValue == null && held.ObjectiveValue < paper.Solve().ObjectiveValue);
    }

    [Fact]
    public void Kumars_costs_reproduce_but_for_one_row()
    {
        Finding odd = Findings<Kumar>().Where(finding => !finding.Figures[^1].Agrees).Should().ContainSingle().Subject;

        (odd.Where, odd.Figures[^1].Printed, odd.Figures[^1].ComputedText).Should().Be(("table 1, P2 = 5", "3204.25", "3341.32"));
        KumarModel.Example.Evaluate(17.7254).PerCycle.Cost.Should().BeApproximately(2969.05, 0.005);
    }

    [Fact]
    public void Kumar_and_singhs_examples_reproduce_and_their_tables_partly_do()
    {
        ILookup<string, Finding> found = Findings<KumarSingh>().ToLookup(finding => finding.Where[..7]);

        found["example"]
            .SelectMany(finding => finding.Figures)
            .Where(figure => !figure.Agrees)
            .Select(figure => figure.Printed)
            .Should()
            .Equal("39.487");
        found
            .Where(table => table.Key != "example")
            .Select(table => (table.Count(finding => finding.Agrees), table.Count()))
            .Should()
            .Equal((14, 24), (18, 24), (1, 20));
        found["table 1"].Count(finding => finding.Note.Contains("after the end of the cycle", StringComparison.Ordinal)).Should().Be(9);
        found["table 3"].Count(finding => finding.Note.Contains("loses money at every price", StringComparison.Ordinal)).Should().Be(2);
        (KumarSinghModel.Example1 with { Limits = Limits.None }).Solve().Runaway.Should().Be(Runaway.LongerStock);
    }

    [Theory]
    [InlineData(KumarSinghCase.FullBacklog, 0.05, true)]
    [InlineData(KumarSinghCase.NoShortage, 0.05, false)]
    [InlineData(KumarSinghCase.ImmediateDecayFullBacklog, 0, true)]
    [InlineData(KumarSinghCase.ImmediateDecayNoShortage, 0, false)]
    public void Kumar_and_singhs_special_cases_match_their_closed_forms(KumarSinghCase specialCase, double fresh, bool runsOut)
    {
        Plan plan = KumarSinghModel.Example4.Reduce(specialCase).Solve().Plan;
        (double demand, double stockout) = (300 - (50 * plan.Price), plan.StockoutTime);
        double atOnset = demand / 0.99 * (Math.Exp(0.99 * (stockout - fresh)) - 1),
            peak = ((atOnset + (demand / 0.8)) * Math.Exp(0.8 * fresh)) - (demand / 0.8);

        (stockout < plan.CycleLength).Should().Be(runsOut);
        plan.OrderQuantity.ShouldBeNear(peak + (demand * (plan.CycleLength - stockout)), 1e-11);
    }

    [Fact]
    public void Mohanreddys_best_band_is_the_first_and_the_others_sit_on_their_edges()
    {
        MohanreddyModel paper = MohanreddyModel.Example;

        paper.Solve().ObjectiveValue.Should().BeApproximately(-354.12, 0.005);
        paper.Evaluate(485.35, 585.24).ProfitRate.Should().BeApproximately(-721.909, 0.0005);
        paper
            .Bands.Skip(1)
            .Select(band => paper.ToProblem(band).Solve().BindingLimits.Single().Limit.ToString())
            .Should()
            .Equal("peakStock at least 500", "peakStock at least 1000", "peakStock at least 2000");
    }

    [Fact]
    public void Mohanreddys_ordinary_ledger_needs_a_capped_cycle()
    {
        MohanreddyModel ordinary = MohanreddyModel.Example with { SellsBacklog = true };

        ordinary.Solve().Runaway.Should().Be(Runaway.LongerShortage);
        (ordinary with { CycleLength = Bounds.AtMost(60) }).Solve().Plan.CycleLength.Should().Be(60);
    }

    [Fact]
    public void Choudris_own_objective_and_cubic()
    {
        ChoudriModel[] examples = [ChoudriModel.Example1, ChoudriModel.Example2, ChoudriModel.Example3];

        examples
            .Select(example => Math.Round((example with { Objective = Objective.Cost }).Solve().Plan.CycleLength, 4))
            .Should()
            .Equal(0.9356, 0.6479, 0.6367);
        Findings<Choudri>().Count(finding => finding.Agrees).Should().Be(63);
        (ChoudriModel.Example3 with { DecayRate = 1e-15 })
            .Approximate()
            .CycleLength.ShouldBeNear(Math.Sqrt(2 * 500 * 130 / (13.0 * 50 * 450)), 1e-12);
        (ChoudriModel.Example3 with { ProductionRate = 400 })
            .Invoking(paper => paper.Approximate())
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("ProductionRate*400*");
    }

    [Fact]
    public void Choudris_first_example_is_reported_with_the_profit_that_it_approaches() =>
        Findings<Choudri>().First().Note.Should().Contain("no finite optimum").And.Contain("9476.82");

    private static IEnumerable<Finding> Findings<T>()
        where T : Paper => Paper.All.OfType<T>().SelectMany(paper => paper.Rows.Select(paper.Replicate));
}
