using System.Text.Json.Nodes;
using Inventory.Perishables.IO;
using static Inventory.Perishables.Tests.Groups.GroupItems;

namespace Inventory.Perishables.Tests.Groups;

public class GroupPlanTests
{
    private static readonly ItemGroup Joint = new()
    {
        OrderCost = 600,
        Items = [Item("a", 1, 160, 120), Item("b", 1, 20, 840), Item("c", 1, 50, 300)],
    };

    public static TheoryData<string> Ids => ReferenceFile.Ids("groups.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_reference_group_is_solved(string id)
    {
        JsonNode line = ReferenceFile.Case("groups.jsonl", id),
            expected = line["expected"]!;
        ItemGroup group = Scenario.FromJson(line.ToJsonString()).Group!;

        GroupPlan plan = group.Optimum();

        double reference = group.Signed((double)(expected["costRate"] ?? expected["profitRate"])!);
        group.Merit(plan).Should().BeApproximately(reference, 1e-6 * group.Turnover(plan));
        group.Signed(plan.Bound).Should().BeGreaterThanOrEqualTo(reference - (1e-9 * group.Turnover(plan)));
        plan.Items.Select(item => item.Multiple)
            .Should()
            .Equal(expected["multiples"]?.AsArray().Select(multiple => (int?)multiple) ?? new int?[plan.Items.Count]);
    }

    [Fact]
    public void Silvers_heuristic_is_beaten_on_his_own_example() =>
        Scenario
            .FromJson(ReferenceFile.Case("groups.jsonl", "outside-silver").ToJsonString())
            .Group!.Optimum()
            .CostRate.Should()
            .BeLessThan(218.686 - 0.4);

    [Fact]
    public void The_plan_gives_the_rhythm_and_the_saving()
    {
        GroupPlan plan = Joint.Optimum();

        (double ordering, double holding) = (600 + 120 + (840 / 3) + 300, 160 + (3 * 20) + 50);
        double alone = Math.Sqrt(2 * 720 * 160) + Math.Sqrt(2 * 1440 * 20) + Math.Sqrt(2 * 900 * 50);
        plan.BasePeriod!.Value.ShouldBeNear(Math.Sqrt(2 * ordering / holding), 1e-5);
        plan.SavingOverAlone!.Value.ShouldBeNear(alone - Math.Sqrt(2 * ordering * holding), 1e-8);
        Enumerable
            .Range(0, 4)
            .Select(delivery => string.Concat(plan.ItemsOn(delivery).Select(item => item.Id)))
            .Should()
            .Equal("abc", "ac", "ac", "abc");
        plan["b"].Multiple.Should().Be(3);
        plan.ToString().Should().Be("Take a delivery every 3.1032: a and c on each; b on every 3rd. Cost 837.85 per unit time.");
    }

    [Fact]
    public void A_full_room_is_worth_its_Lagrange_multiplier()
    {
        const double Price = 0.35;
        double[] quantities = [Math.Sqrt(2 * 10 * 2 / (0.3 + (2 * Price))), Math.Sqrt(2 * 5 * 4 / (0.1 + (2 * 3 * Price)))];

        GroupPlan plan = new ItemGroup
        {
            Items = [Item("a", 2, 0.3, 10), Item("b", 4, 0.1, 5), Item("outside", 3, 0.2, 30)],
            Capacities = [Room(quantities[0] + (3 * quantities[1])) with { Weights = [1, 3, 0] }, Budget(1)],
        }.Optimum();

        plan.Items.Select(item => item.Plan.OrderQuantity)
            .Should()
            .Equal([.. quantities, 30], (actual, expected) => Math.Abs((actual / expected) - 1) < 1e-4);
        plan.Capacities[0].MarginalValue.ShouldBeNear(Price, 1e-3);
        plan.Capacities[1].MarginalValue.Should().Be(0);
        plan.Should().BeEquivalentTo(new { BasePeriod = (double?)null, SavingOverAlone = (double?)null });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void A_budget_sets_the_cycle_of_an_item_with_a_backlog(double deliveryCost)
    {
        InventoryModel model = Eoq(10, 0.2, 50) with
        {
            UnitCost = UnitCost.Flat(4),
            Shortage = new Shortage { BacklogCost = 0.6 },
        };

        GroupPlan plan = new ItemGroup
        {
            Items = [Item("a", model)],
            OrderCost = deliveryCost,
            Capacities = [Budget(200)],
        }.Optimum();

        (double cycle, double carrying) = (200 / 40, 0.2 * 0.6 / 0.8 * 10 / 2);
        plan.CostRate.ShouldBeNear(((50 + deliveryCost) / cycle) + (carrying * cycle) + 40, 1e-9);
        plan.Capacities[0].MarginalValue.ShouldBeNear((((50 + deliveryCost) / (cycle * cycle)) - carrying) / 40, 1e-3);
    }

    [Theory]
    [InlineData("both-41-3")]
    [InlineData("both-41-11")]
    [InlineData("capacity-41-10")]
    public void A_shadow_price_is_what_a_little_more_gains(string id)
    {
        ItemGroup group = Scenario.FromJson(ReferenceFile.Case("groups.jsonl", id).ToJsonString()).Group!;
        Capacity last = group.Capacities[^1];
        double MeritAt(double limit) =>
            group.Merit((group with { Capacities = [.. group.Capacities.SkipLast(1), last with { Limit = limit }] }).Optimum());

        group.Optimum().Capacities[^1].MarginalValue.ShouldBeNear((MeritAt(last.Limit + 0.5) - MeritAt(last.Limit - 0.5)) / 1, 2e-3);
    }

    [Fact]
    public void Packs_that_fill_a_room_exactly_gain_nothing_from_a_little_more()
    {
        var packs = new Limits { PackSize = 10 };

        GroupPlan plan = new ItemGroup
        {
            Items = [Item("a", 10, 0.1, 20, packs), Item("b", 10, 0.1, 5, packs)],
            Capacities = [Room(60)],
        }.Optimum();

        plan.Items.Select(item => item.Plan.OrderQuantity).Should().Equal(40, 20);
        plan.Capacities[0].Should().BeEquivalentTo(new { Used = 60, MarginalValue = 0 });
    }

    [Fact]
    public void Only_one_of_two_discounts_fits_although_a_blend_of_both_would()
    {
        InventoryModel model = Eoq(10, 0.01, 1) with { UnitCost = UnitCost.AllUnits(new PriceTier(0, 2), new PriceTier(100, 1.5)) };

        GroupPlan plan = new ItemGroup { Items = [Item("a", model), Item("b", model)], Capacities = [Room(160)] }.Optimum();

        plan.CostRate.ShouldBeNear(15 + 0.1 + 0.5 + 20 + Math.Sqrt(2 * 10 * 0.01), 1e-9);
    }

    [Fact]
    public void An_item_in_packs_sets_the_base_period()
    {
        GroupPlan plan = new ItemGroup
        {
            OrderCost = 20,
            Items = [Item("a", 7, 0.2, 3, new() { PackSize = 12 }), Item("b", 5, 0.02, 4)],
        }.Optimum();

        double best = (
            from packs in Enumerable.Range(1, 20)
            from a in Enumerable.Range(1, 5)
            from b in Enumerable.Range(1, 9)
            let period = packs * 12.0 / 7 / a
            select ((20 + (3.0 / a) + (4.0 / b)) / period) + (((1.4 * a) + (0.1 * b)) * period / 2)
        ).Min();
        plan.CostRate.ShouldBeNear(best, 1e-9);
    }

    [Fact]
    public void Fixed_cycles_share_their_greatest_common_period()
    {
        GroupPlan plan = new ItemGroup
        {
            OrderCost = 5,
            Items = [Item("a", 1, 1, 1, new() { CycleLength = 3 }), Item("b", 1, 1, 1, new() { CycleLength = 4.5 })],
        }.Optimum();

        plan.BasePeriod!.Value.ShouldBeNear(1.5, 1e-9);
        plan.Items.Select(item => item.Multiple).Should().Equal(2, 3);
    }

    [Fact]
    public void Items_with_no_order_cost_of_their_own_come_on_every_delivery() =>
        new ItemGroup { OrderCost = 9, Items = [Item("a", 3, 2, 0), Item("b", 4, 0.5, 0)] }
            .Optimum()
            .CostRate.ShouldBeNear(Math.Sqrt(2 * 9 * 8), 1e-9);

    [Fact]
    public void A_room_stops_items_that_would_run_away_alone() =>
        new ItemGroup { Items = [Item("a", 1, 0, 4), Item("b", 1, 0, 9)], Capacities = [Room(10)] }
            .Optimum()
            .CostRate.ShouldBeNear((2 + 3) * (2 + 3) / 10.0, 1e-9);

    [Fact]
    public void A_step_alone_puts_every_cycle_on_whole_days()
    {
        GroupPlan plan = new ItemGroup { BasePeriodStep = 1, Items = [Item("a", 2, 1, 16), Item("b", 2, 1, 37)] }.Optimum();

        plan.Items.Select(item => item.Plan.CycleLength).Should().Equal(4, 6);
        plan.BasePeriod.Should().Be(2);
    }

    [Fact]
    public void A_free_price_rises_to_fit_a_budget()
    {
        InventoryModel model = Eoq(0, 0, 0) with { Demand = Demand.LinearInPrice(100, 10), UnitCost = UnitCost.Flat(2) };
        var problem = new Problem(model, Objective.Profit) { Limits = new() { CycleLength = 1 } };

        GroupPlan plan = new ItemGroup { Items = [new("a", problem), new("b", problem)], Capacities = [Budget(120)] }.Optimum();

        plan.ProfitRate.ShouldBeNear(2 * 30 * (7 - 2), 1e-9);
        plan.Capacities[0].MarginalValue.ShouldBeNear(1, 1e-3);
    }

    [Fact]
    public void An_extra_decision_is_chosen_with_the_group()
    {
        var shelving = new ExtraDecision("shelving", Bounds.Between(0.1, 10), spend => Eoq(1, 8 / spend, 0) with { Overhead = spend });

        GroupPlan plan = new ItemGroup
        {
            OrderCost = 2,
            BasePeriodStep = 1,
            Items = [new("a", new Problem(shelving, Objective.Cost))],
        }.Optimum();

        plan.CostRate.ShouldBeNear(6, 1e-9);
        plan["a"].ExtraValue!.Value.ShouldBeNear(2, 1e-3);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e5)]
    public void Another_unit_of_time_gives_the_same_plan(double unit)
    {
        ItemGroup scaled = Joint with
        {
            Items = [Item("a", 1 / unit, 160 / unit, 120), Item("b", 1 / unit, 20 / unit, 840), Item("c", 1 / unit, 50 / unit, 300)],
            Capacities = [Room(12)],
        };

        (scaled.Optimum().CostRate * unit).ShouldBeNear((Joint with { Capacities = [Room(12)] }).Optimum().CostRate, 1e-8);
    }
}
