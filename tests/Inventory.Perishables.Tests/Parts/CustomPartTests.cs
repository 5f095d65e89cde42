namespace Inventory.Perishables.Tests.Parts;

/// <summary>A user's own part must match its built-in twin, which the reference files check, to 1e-9.</summary>
public class CustomPartTests
{
    private static readonly Policy Habit = new(cycleLength: 4, stockoutTime: 3, price: 2);

    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(0.41, 0)]
    [InlineData(0.41, 1.3)]
    [InlineData(2.5, 1.3)]
    [InlineData(12, 2)]
    public void A_weibull_lambda_matches_even_where_its_rate_is_infinite(double shape, double freshFor)
    {
        double Rate(double age) => age <= 0 ? 0 : 0.2 * shape * Math.Pow(age, shape - 1);
        InventoryModel builtIn = Items.Priced with { Deterioration = Deterioration.Weibull(0.2, shape).After(freshFor) };

        ShouldMatch(builtIn with { Deterioration = Deterioration.From(time => Rate(time - freshFor), freshFor) }, builtIn);
        ShouldMatch(
            builtIn with
            {
                Deterioration = Deterioration.From(Rate).After(freshFor),
                ProductionRate = 90,
            },
            builtIn with
            {
                ProductionRate = 90,
            }
        );
    }

    [Theory]
    [InlineData(0.003)]
    [InlineData(1.234567)]
    [InlineData(2.997)]
    public void Jumps_that_nobody_declared_are_found(double at)
    {
        InventoryModel builtIn = Items.Priced with
        {
            Deterioration = Deterioration.Constant(0.4).After(at),
            Holding = HoldingCost.Steps(new(0, 0.5), new(at, 2)),
            Demand = Demand.Ramp(10, 20, at),
        };

        ShouldMatch(builtIn with { Deterioration = Deterioration.From(time => time < at ? 0 : 0.4) }, builtIn);
        ShouldMatch(builtIn with { Holding = HoldingCost.From(time => time < at ? 0.5 : 2) }, builtIn);
        ShouldMatch(builtIn with { Demand = Demand.FromTime(time => 10 + (20 * Math.Min(time, at))) }, builtIn);
        ShouldMatch(
            builtIn with
            {
                Demand = Demand.From((_, stock, _) => stock > 10 * at ? 70 : 30),
            },
            builtIn with
            {
                Demand = Demand.StockThreshold(10 * at, Demand.Constant(70), Demand.Constant(30)),
            }
        );
    }

    [Fact]
    public void Classes_with_one_method_each_solve_like_the_built_ins()
    {
        var own = new Everything();
        InventoryModel custom = Items.Priced with
        {
            Demand = own,
            Deterioration = own,
            Holding = new OwnHolding(),
            Shortage = Items.Priced.Shortage! with { Backlog = own },
        };
        var limits = new Limits { Price = 2 };

        ShouldMatch(custom, Items.Priced);
        custom.MaximizeProfit(limits).ObjectiveValue.ShouldBeNear(Items.Priced.MaximizeProfit(limits).ObjectiveValue, 1e-9);
    }

    [Fact]
    public void A_lambda_that_is_a_pure_power_of_stock_takes_the_non_zero_solution()
    {
        // I^(1 − e) falls linearly, so Q = (effect·(1 − e)·T)^(1/(1 − e)).
        InventoryModel model = Items.Durable with { Demand = Demand.From((_, stock, _) => 5 * Math.Pow(stock, 0.4)) };

        model.Evaluate(new Policy(3)).OrderQuantity.ShouldBeNear(Math.Pow(5 * 0.6 * 3, 1 / 0.6), 1e-9);
    }

    [Fact]
    public void A_lambda_that_ignores_price_needs_no_price_for_the_cost_objective() =>
        (Items.Durable with { Demand = Demand.FromAffine((_, _) => 40, (_, _) => 0) })
            .MinimizeCost()
            .Plan.OrderQuantity.ShouldBeNear(Math.Sqrt(48000), 1e-7);

    [Fact]
    public void A_rate_that_is_constant_only_at_first_is_not_taken_for_constant()
    {
        InventoryModel builtIn = Items.Durable with { Deterioration = Deterioration.Linear(0, 0.1).After(2) };

        (builtIn with { Deterioration = Deterioration.From(time => 0.1 * Math.Max(0, time - 2)) })
            .MinimizeCost()
            .ObjectiveValue.ShouldBeNear(builtIn.MinimizeCost().ObjectiveValue, 1e-9);
    }

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(-2, "-2")]
    public void A_lambda_that_gives_a_bad_rate_is_named(double bad, string shown)
    {
        double Later(double x) => x > 0.5 ? bad : 0.1;
        (string Part, InventoryModel Model)[] cases =
        [
            ("Demand", Items.Priced with { Demand = Demand.FromTime(Later) }),
            ("Demand", Items.Priced with { Demand = Demand.From((time, _, _) => Later(time)) }),
            ("Demand", Items.Priced with { Demand = Demand.Product(Demand.FromTime(Later), Demand.FromTime(Later)).WithStockEffect(0.1) }),
            ("Deterioration", Items.Priced with { Deterioration = Deterioration.From(Later) }),
            ("Holding", Items.Priced with { Holding = HoldingCost.From(Later) }),
            ("Backlog", Items.Priced with { Shortage = new Shortage { Backlog = Backlog.From(Later) } }),
        ];
        foreach ((string part, InventoryModel model) in cases)
        {
            model.Invoking(each => each.Evaluate(Habit)).Should().Throw<ArgumentException>().WithMessage($"{part} gave the * {shown} *");
            model
                .Invoking(each => each.MaximizeProfit(new Limits { Price = 2 }))
                .Should()
                .Throw<ArgumentException>()
                .WithMessage($"{part} gave the * {shown} *");
        }
    }

    [Fact]
    public void A_built_in_that_turns_negative_is_refused_only_where_it_does()
    {
        InventoryModel model = Items.Durable with { Deterioration = Deterioration.Linear(0.2, -0.1) };

        model.Evaluate(new Policy(1.9)).Spoiled.Should().BePositive();
        model
            .Invoking(each => each.Evaluate(new Policy(2.5)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Deterioration gave the rate -0.0*");
    }

    [Fact]
    public void A_part_too_rough_to_integrate_is_reported_and_not_guessed_at()
    {
        InventoryModel model = Items.Durable with { Demand = Demand.FromTime(time => 40 + (39 * Math.Sin(1e7 * time))) };

        model.Invoking(each => each.Evaluate(new Policy(3))).Should().Throw<NotConvergedException>().WithMessage("*1e-9*");
        model.MinimizeCost().Status.Should().Be(SolutionStatus.NotConverged);
    }

    private static void ShouldMatch(InventoryModel custom, InventoryModel builtIn)
    {
        (Plan actual, Plan expected) = (custom.Evaluate(Habit), builtIn.Evaluate(Habit));
        actual.OrderQuantity.ShouldBeNear(expected.OrderQuantity, 1e-9);
        actual.Spoiled.Should().BeApproximately(expected.Spoiled, 1e-9 * expected.OrderQuantity);
        actual.PerCycle.Holding.ShouldBeNear(expected.PerCycle.Holding, 1e-9);
        actual.ProfitRate.Should().BeApproximately(expected.ProfitRate, 1e-9 * expected.Turnover());
    }

    private sealed class Everything : IDemand, IDeterioration, IBacklog
    {
        public double Rate(double time, double stock, double price) => Math.Max(0, 100 - (30 * price));

        public double Rate(double time) => 0.05;

        public double Share(double wait) => 1 / (1 + (0.3 * wait));
    }

    private sealed class OwnHolding : IHoldingCost
    {
        public double Rate(double time) => 0.01;
    }
}
