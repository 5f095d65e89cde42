using static Inventory.Perishables.Tests.Groups.GroupItems;

namespace Inventory.Perishables.Tests.Groups;

public class GroupVerdictTests
{
    public static TheoryData<Func<object>, string> BadInputs =>
        new()
        {
            {
                () =>
                    new ItemGroup { Items = [] },
                "Items must have at least one entry*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk, Milk] },
                "Items must each have their own id, but 2 have 'milk'*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk, new("tea", Cream.Problem with { Objective = Objective.Profit })] },
                "*'milk' has cost and 'tea' has profit*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk], OrderCost = -1 },
                "OrderCost must be*but was -1*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk], BasePeriodStep = 0 },
                "BasePeriodStep must be*but was 0*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk], WorkLimit = 0 },
                "WorkLimit must be*but was 0*"
            },
            {
                () =>
                    new ItemGroup { Items = [Milk], Capacities = [Room(1), Room(2)] },
                "Capacities must each have their own name, but 2 have 'room'*"
            },
            {
                () => new ItemGroup { Items = [Milk, Cream], Capacities = [Room(1) with { Weights = [1] }] }.Solve(),
                "*each of the 2 items, but 'room' has 1 weight.*"
            },
            { () => Room(double.NaN), "limit must be*but was NaN*" },
            { () => Room(1) with { Weights = [1, -2] }, "Weights must be*but was -2*" },
            { () => new GroupItem(" ", Milk.Problem), "id must not be blank*" },
            { () => new ItemGroup { Items = [Milk, Item("priced", Items.Priced)] }.Solve(), "Item 'priced': price must be fixed*" },
            {
                () =>
                    new ItemGroup { Items = [Milk] }
                        .Solve()
                        .Plan["tea"],
                "id must be that of an item of the group, but was 'tea'*"
            },
        };

    [Theory]
    [MemberData(nameof(BadInputs))]
    public void Bad_input_is_refused_by_name_and_value(Func<object> build, string message) =>
        build.Should().Throw<ArgumentException>().WithMessage(message);

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void An_item_that_runs_away_in_the_group_too_is_named(double orderCost)
    {
        GroupSolution solution = new ItemGroup
        {
            OrderCost = orderCost,
            Items = [Milk, Item("salt", 1, 0, 4)],
            Capacities = [Room(20) with { Weights = [1, 0] }],
        }.Solve();

        solution.Status.Should().Be(SolutionStatus.NoFiniteOptimum);
        solution
            .Message.Should()
            .StartWith("There is no finite optimum: for 'salt', cost keeps falling as the stock-out time and the cycle lengthen");
        solution.Invoking(none => none.Plan).Should().Throw<InvalidOperationException>().WithMessage("*salt*");
    }

    [Fact]
    public void A_delivery_that_costs_more_than_losing_every_sale_is_a_runaway()
    {
        InventoryModel model = Eoq(1, 1, 1) with
        {
            Shortage = new Shortage { Backlog = Backlog.Fraction(0), LostSaleCost = 3 },
        };

        new ItemGroup { OrderCost = 1, Items = [Item("a", model), Item("b", model)] }
            .Optimum()
            .CostRate.ShouldBeNear(Math.Sqrt(2 * 3 * 2), 1e-9);
        new ItemGroup { OrderCost = 100, Items = [Item("a", model), Item("b", model)] }
            .Solve()
            .Status.Should()
            .Be(SolutionStatus.NoFiniteOptimum);
    }

    [Theory]
    [InlineData(1000, null, 1000, "the base period lengthens")]
    [InlineData(1000, 1.0, 1000, "the base period lengthens")]
    [InlineData(1, null, 6, "the shortage lengthens")]
    public void Items_that_are_better_dropped_have_no_finite_optimum(double orderCost, double? step, double room, string cause)
    {
        InventoryModel model = Eoq(5, 0.06, 4) with
        {
            UnitCost = UnitCost.Flat(1),
            Shortage = new Shortage { Backlog = Backlog.Fraction(0) },
        };
        var problem = new Problem(model, Objective.Profit) { Limits = new() { Price = 2 } };

        GroupSolution solution = new ItemGroup
        {
            OrderCost = orderCost,
            BasePeriodStep = step,
            Items = [new("a", problem), new("b", problem)],
            Capacities = [Room(room)],
        }.Solve();

        solution.Status.Should().Be(SolutionStatus.NoFiniteOptimum, solution.Message);
        solution.Message.Should().Contain(cause);
    }

    [Fact]
    public void A_profit_with_no_bound_is_a_runaway()
    {
        var rising = new Problem(Items.Durable with { Demand = Demand.Isoelastic(100, 0.5) }, Objective.Profit);
        var plain = new Problem(Items.Durable, Objective.Profit) { Limits = new() { Price = 2 } };

        new ItemGroup
        {
            OrderCost = 5,
            Items = [new("a", plain), new("b", rising)],
            Capacities = [Room(100)],
        }
            .Solve()
            .Message.Should()
            .StartWith("There is no finite optimum: for 'b', profit keeps rising as the price rises.");
    }

    [Fact]
    public void A_search_that_is_cut_short_is_not_called_optimal_and_keeps_a_true_bound()
    {
        var group = new ItemGroup { OrderCost = 600, Items = [Item("a", 1, 160, 120), Item("b", 1, 20, 840), Item("c", 1, 50, 300)] };

        GroupSolution early = (group with { WorkLimit = 1000 }).Solve();

        early.Status.Should().Be(SolutionStatus.Recommended);
        early.Message.Should().Contain("not proven best").And.Contain("work limit of 1000");
        early.Plan.Bound.Should().BeLessThan(Math.Sqrt(2 * 1300 * 270) * (1 - 1e-6));
        group.Breaches(early.Plan).Should().BeEmpty();
        (group with { WorkLimit = 5 }).Solve().Status.Should().Be(SolutionStatus.NotConverged);
    }

    [Fact]
    public void A_plan_is_kept_however_soon_after_it_the_work_runs_out()
    {
        var group = new ItemGroup
        {
            OrderCost = 60,
            Items = [Milk, Cream, Item("c", 1, 0.05, 30)],
            Capacities = [Room(60)],
        };

        bool[] hasPlan = [.. Enumerable.Range(1, 30).Select(step => (group with { WorkLimit = 50 * step }).Solve().HasPlan)];

        hasPlan.Should().BeInAscendingOrder().And.EndWith(true);
    }

    [Fact]
    public void A_solve_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        IDemand demand = Demand.From((_, _, _) => ++calls == 5000 ? Cancel() : 1);
        double Cancel()
        {
            source.Cancel();
            return 1;
        }

        var group = new ItemGroup { OrderCost = 5, Items = [Milk, Item("a", Eoq(1, 1, 1) with { Demand = demand })] };

        group.Invoking(it => it.Solve(source.Token)).Should().Throw<OperationCanceledException>();
    }
}
