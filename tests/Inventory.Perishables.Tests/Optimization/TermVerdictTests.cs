namespace Inventory.Perishables.Tests.Optimization;

/// <summary>The runaways, remarks and refusals that the further terms bring.</summary>
public class TermVerdictTests
{
    private static readonly InventoryModel Eoq = Items.Eoq;

    [Fact]
    public void Interest_that_has_no_price_to_be_earned_on_is_remarked()
    {
        InventoryModel model = Eoq with
        {
            Credit = new TradeCredit { Period = 0.5, InterestEarned = 0.01 },
        };

        model.MinimizeCost().Message.Should().EndWith("With no price, it earns no interest.");
        model.MinimizeCost(new Limits { Price = 6 }).Message.Should().EndWith("No limit binds.");
    }

    [Fact]
    public void Freshness_under_the_cost_objective_is_remarked()
    {
        InventoryModel model = Eoq with { Demand = Eoq.Demand.WithFreshness(10) };
        var limits = new Limits { ShelfLife = 10, Price = 6 };

        model.MinimizeCost(limits).Message.Should().EndWith("maximise profit to weigh them.");
        model.MaximizeProfit(limits).Message.Should().EndWith("No limit binds.");
    }

    [Fact]
    public void The_cure_for_a_clearance_above_cost_gives_a_plan()
    {
        InventoryModel model = Eoq with { Clearance = new Clearance { Price = 5 } };

        model.MinimizeCost().Message.Should().Contain("set a maximum leftover and a minimum cycleLength.");
        model
            .MinimizeCost(new Limits { Leftover = Bounds.AtMost(1000), CycleLength = Bounds.AtLeast(0.1) })
            .Plan.Leftover.ShouldBeNear(1000, 1e-9);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(5)]
    [InlineData(300)]
    public void A_discount_that_makes_delay_pay_is_a_runaway_and_is_named(double rate)
    {
        InventoryModel model = Eoq with
        {
            DiscountRate = rate,
            Shortage = new Shortage { BacklogCost = 0.9 * 4 * rate },
        };

        foreach (IBacklog backlog in new[] { Backlog.Full, Backlog.From(_ => 1) })
        {
            Solution solution = (model with { Shortage = model.Shortage! with { Backlog = backlog } }).MinimizeCost();

            solution.Runaway.Should().Be(Runaway.LongerShortage);
            solution.Message.Should().Contain("without the discountRate");
        }

        model.MinimizeCost(new Limits { CycleLength = Bounds.AtMost(1e4 / rate) }).Status.Should().Be(SolutionStatus.Optimal);
    }

    [Fact]
    public void A_backlog_cost_above_the_interest_on_the_goods_has_an_optimum() => (
            Eoq with
            {
                DiscountRate = 0.5,
                Shortage = new Shortage { BacklogCost = 1.1 * 4 * 0.5 },
            }
        ).MinimizeCost().Status.Should().Be(SolutionStatus.Optimal);

    [Theory]
    [InlineData(4.01, 0, 0)]
    [InlineData(3.9, 0.1, 1)]
    public void Buying_only_to_clear_is_a_runaway_and_is_named(double price, double discountRate, double creditPeriod)
    {
        InventoryModel model = Eoq with
        {
            Clearance = new Clearance { Price = price },
            DiscountRate = discountRate,
            Credit = new TradeCredit { Period = creditPeriod },
        };

        Solution solution = model.MinimizeCost();

        solution.Runaway.Should().Be(Runaway.MoreLeftover);
        solution.Message.Should().Contain("clearance price").And.Contain(discountRate > 0 ? "without the credit" : "without the clearance");
    }

    [Fact]
    public void A_capped_leftover_that_pays_for_its_order_shortens_the_cycle_without_end()
    {
        InventoryModel model = Eoq with { Clearance = new Clearance { Price = 5 } };

        model.MinimizeCost(new Limits { Leftover = Bounds.AtMost(60) }).Runaway.Should().Be(Runaway.ShorterCycle);

        // Clearing 30 takes 30 off the order cost, and adds 30 to the stock.
        Solution capped = model.MinimizeCost(new Limits { Leftover = Bounds.AtMost(30) });
        capped.ObjectiveValue.ShouldBeNear(400 + 30 + Math.Sqrt(2 * 20 * 100), 1e-10);
        capped.BindingLimits.Single().Limit.Kind.Should().Be(LimitKind.Leftover);
    }

    [Fact]
    public void A_credit_that_pays_for_ever_is_a_runaway_and_is_named()
    {
        // A backlogged sale earns interest for the whole period, and one from stock only for the rest of it.
        InventoryModel model = Eoq with
        {
            Shortage = new Shortage { BackorderFee = 1.5 },
            Credit = new TradeCredit { Period = 2, InterestEarned = 0.5 },
        };

        model.MinimizeCost(new Limits { Price = 10 }).Message.Should().Contain("no finite optimum").And.Contain("without the credit");
    }

    [Theory]
    [InlineData(10, SolutionStatus.NoFiniteOptimum)]
    [InlineData(30, SolutionStatus.Optimal)]
    public void Goods_that_nobody_buys_any_more_can_wait_for_ever_only_in_whole_packs(double pack, SolutionStatus status) =>
        (Eoq with { Demand = Demand.Constant(100).WithFreshness(2) })
            .MinimizeCost(new Limits { PackSize = pack })
            .Status.Should()
            .Be(status);

    [Fact]
    public void What_cannot_go_together_is_refused_by_both_names()
    {
        var store = new RentedStore { OwnCapacity = 50, Holding = HoldingCost.Constant(1) };
        (Action Act, string Message)[] cases =
        [
            (() => (Eoq with { RentedStore = store, ProductionRate = 300 }).MinimizeCost(), "rentedStore*productionRate 300*"),
            (
                () =>
                    (
                        Eoq with
                        {
                            DiscountRate = 0.1,
                            Credit = new TradeCredit { Period = 1, InterestPaid = 0.2 },
                        }
                    ).Evaluate(new Policy(1)),
                "discountRate 0.1*credit*interestPaid 0.2*"
            ),
            (() => Eoq.Evaluate(new Policy(1) { Leftover = 3 }), "leftover*clearance*3*"),
            (() => Eoq.MinimizeCost(new Limits { PreservationSpend = 2 }), "preservationSpend*preservation*2*"),
            (
                () =>
                    (
                        Eoq with
                        {
                            Preservation = new Preservation { Effect = 1, MaxSpend = 4 },
                        }
                    ).Evaluate(new Policy(1) { PreservationSpend = 5 }),
                "preservationSpend*maxSpend, 4*5*"
            ),
            (
                () => (Eoq with { RentedStore = store, Clearance = new Clearance() }).Evaluate(new Policy(1) { Leftover = 51 }),
                "leftover*50*ownCapacity*51*"
            ),
            (() => (Eoq with { DiscountRate = 0.1 }).ToShelf(), "discountRate*shelf*"),
        ];

        foreach ((Action act, string message) in cases)
        {
            act.Should().Throw<ArgumentException>().WithMessage(message);
        }
    }
}
