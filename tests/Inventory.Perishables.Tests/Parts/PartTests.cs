namespace Inventory.Perishables.Tests.Parts;

public class PartTests
{
    private static readonly Dictionary<string, Func<double, object>> Guarded = new()
    {
        ["rate"] = value => Demand.Constant(value),
        ["slope"] = value => Demand.LinearInPrice(10, value),
        ["elasticity"] = value => Demand.Isoelastic(10, value),
        ["sensitivity"] = value => Demand.ExponentialInPrice(10, value),
        ["coefficients"] = value => Demand.PolynomialInTime(value, 1),
        ["until"] = value => Demand.Ramp(1, 1, value),
        ["effect"] = value => Demand.Constant(1).WithStockEffect(value),
        ["exponent"] = value => Demand.Constant(1).WithStockEffect(1, value),
        ["threshold"] = value => Demand.StockThreshold(value, Demand.Constant(1), Demand.Constant(2)),
        ["breakpoints"] = value => Demand.FromTime(_ => 1, value),
        ["halfLife"] = value => Deterioration.FromHalfLife(value),
        ["share"] = value => Deterioration.FromLoss(value, 1),
        ["shape"] = value => Deterioration.Weibull(1, value),
        ["freshFor"] = value => Deterioration.None.After(value),
        ["switchAt"] = value => Deterioration.TwoPhase(value, Deterioration.None, Deterioration.None),
        ["initial"] = value => HoldingCost.Linear(value, 0),
        ["impatience"] = value => Backlog.Reciprocal(value),
        ["price"] = value => UnitCost.Flat(value),
        ["OrderCost"] = value => Items.Durable with { OrderCost = value },
        ["ProductionRate"] = value => Items.Durable with { ProductionRate = value },
        ["BacklogCost"] = value => new Shortage { BacklogCost = value },
        ["cycleLength"] = value => new Policy(value),
        ["quantity"] = value => new Order(value),
        ["ShelfLife"] = value => new Limits { ShelfLife = value },
        ["MinFillRate"] = value => new Limits { MinFillRate = value },
    };

    public static TheoryData<string> Fields => [.. Guarded.Keys];

    [Theory]
    [MemberData(nameof(Fields))]
    public void A_bad_number_is_refused_by_name_and_value(string field)
    {
        foreach ((double value, string shown) in new[] { (double.NaN, "NaN"), (double.PositiveInfinity, "Infinity"), (-0.5, "-0.5") })
        {
            Scratch
                .Under("de-DE", () => FluentActions.Invoking(() => Guarded[field](value)).Should().Throw<ArgumentException>())
                .WithParameterName(field)
                .WithMessage($"{field} must be*but was {shown}.*");
        }
    }

    [Fact]
    public void Schedules_must_start_from_zero_and_rise()
    {
        FluentActions
            .Invoking(() => UnitCost.AllUnits(new PriceTier(10, 1)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("tiers must start from 0*10*");
        FluentActions
            .Invoking(() => HoldingCost.Steps(new(0, 1), new(2, 1), new(2, 3)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("steps must be in rising order*");
        FluentActions.Invoking(() => UnitCost.Incremental()).Should().Throw<ArgumentException>().WithMessage("tiers*empty*");
    }

    [Fact]
    public void A_half_life_and_a_loss_give_the_share_they_name()
    {
        Math.Exp(-Deterioration.FromHalfLife(3).Integral(3)!.Value).ShouldBeNear(0.5, 1e-15);
        Math.Exp(-Deterioration.FromLoss(share: 0.2, after: 7).Integral(7)!.Value).ShouldBeNear(0.8, 1e-15);
        Deterioration.FromLoss(1e-13, 1).Rate(0).ShouldBeNear(1e-13, 1e-12);
    }

    [Theory]
    [InlineData(399, 399, 399)]
    [InlineData(400, 360, 400)]
    [InlineData(1000, 800, 920)]
    public void Discounts_price_an_order(double quantity, double allUnits, double incremental)
    {
        PriceTier[] tiers = [new(0, 1), new(400, 0.9), new(800, 0.8)];
        UnitCost.AllUnits(tiers).CostOf(quantity).ShouldBeNear(allUnits, 1e-15);
        UnitCost.Incremental(tiers).CostOf(quantity).ShouldBeNear(incremental, 1e-15);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.072)]
    [InlineData(0.124)]
    [InlineData(0.26)]
    [InlineData(5)]
    public void Backlog_integrals_match_quadrature_at_every_size(double impatience)
    {
        foreach (IBacklog backlog in new[] { Backlog.Reciprocal(impatience), Backlog.Exponential(impatience) })
        {
            backlog.TryIntegrate(1, out double integral, out double moment).Should().BeTrue();
            integral.ShouldBeNear(MathNet.Numerics.Integration.GaussLegendreRule.Integrate(backlog.Share, 0, 1, 64), 1e-14);
            moment.ShouldBeNear(
                MathNet.Numerics.Integration.GaussLegendreRule.Integrate(wait => wait * backlog.Share(wait), 0, 1, 64),
                1e-14
            );
        }
    }

    [Fact]
    public void Backlog_integrals_stay_finite_for_an_endless_wait()
    {
        Backlog.Exponential(0.5).TryIntegrate(1e250, out double integral, out double moment);

        integral.ShouldBeNear(2, 1e-15);
        moment.ShouldBeNear(4, 1e-15);
    }

    [Fact]
    public void Models_compare_by_value_and_copy_their_lists()
    {
        double[] coefficients = [5, 1];
        InventoryModel Build() =>
            Items.Durable with
            {
                Demand = Demand.Product(Demand.PolynomialInTime(coefficients)),
                Holding = HoldingCost.Steps(new(0, 1), new(1, 2)),
            };
        (InventoryModel first, InventoryModel second) = (Build(), Build());

        coefficients[0] = 99;

        first.Should().Be(second).And.NotBe(Build());
        first.Demand.Rate(1, 0, 0).Should().Be(6);
    }
}
