using static Inventory.Perishables.Tests.Groups.GroupItems;

namespace Inventory.Perishables.Tests.Groups;

/// <summary>What an infeasible group is told.</summary>
public class GroupClashTests
{
    [Fact]
    public void A_capacity_that_is_too_small_is_named_with_its_shortfall() =>
        Infeasible(
                new()
                {
                    Items = [Item("a", 1, 1, 1, new() { OrderQuantity = Bounds.AtLeast(40) }), Item("b", 1, 1, 1, new() { PackSize = 12 })],
                    Capacities = [Room(50) with { Weights = [1, 2] }],
                }
            )
            .Should()
            .Be(
                "No plan is feasible: 'room' has a limit of 50, which is 14 too little: the items' own limits need 64, with 40 for 'a' and 24 for 'b'."
            );

    [Fact]
    public void Whole_days_can_overfill_a_capacity() =>
        Infeasible(
                new()
                {
                    Items = [Milk, Cream],
                    BasePeriodStep = 1,
                    Capacities = [Room(12)],
                }
            )
            .Should()
            .Contain("'room' has a limit of 12, which is 1 too little")
            .And.Contain("basePeriodStep");

    [Fact]
    public void An_item_that_cannot_last_a_step_is_named_with_what_would_cure_it() =>
        Infeasible(
                new()
                {
                    Items = [Milk, Item("fish", 5, 1, 1, new() { ShelfLife = 0.75 })],
                    OrderCost = 3,
                    BasePeriodStep = 1,
                }
            )
            .Should()
            .Be(
                "No plan is feasible: 'fish' cannot meet shelfLife 0.75 and a cycle in steps of 1, for the basePeriodStep. Ease shelfLife by 0.25."
            );

    [Fact]
    public void An_item_whose_own_limits_clash_is_named() =>
        Infeasible(
                new() { Items = [Milk, Item("fish", 5, 1, 1, new() { ShelfLife = 2, OrderQuantity = Bounds.AtLeast(15) })], OrderCost = 3 }
            )
            .Should()
            .Be(
                "No plan is feasible: 'fish' cannot meet orderQuantity at least 15 and shelfLife 2. Ease orderQuantity by 5, or shelfLife by 1."
            );

    [Fact]
    public void A_step_of_its_own_that_never_meets_the_groups_is_named() =>
        Infeasible(
                new() { Items = [Item("odd", 5, 1, 1, new() { CycleStep = Math.PI, CycleLength = Bounds.AtMost(10) })], BasePeriodStep = 1 }
            )
            .Should()
            .Contain("'odd' has a cycleStep of 3.14");

    [Fact]
    public void A_cure_is_enough_as_printed_and_on_the_step()
    {
        InventoryModel model = Eoq(10, 0.01, 4) with { Deterioration = Deterioration.Constant(0.01) };

        // A day needs 1000·(e^0.01 − 1) = 10.050167, and an order of 100 lasts 9.53 days.
        Infeasible(
                new()
                {
                    Items = [Item("a", model)],
                    BasePeriodStep = 1,
                    Capacities = [Room(5)],
                }
            )
            .Should()
            .Contain("need 10.051,");
        Infeasible(new() { Items = [Item("a", model, new() { ShelfLife = 2, OrderQuantity = Bounds.AtLeast(100) })], BasePeriodStep = 1 })
            .Should()
            .EndWith("or shelfLife by 8.");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Capacities_that_clash_only_together_are_named_with_the_share_that_they_lack(double orderCost)
    {
        // An order of 100 costs 100, and the least order of 60 costs 120.
        InventoryModel model = Eoq(10, 0.1, 5) with { UnitCost = UnitCost.AllUnits(new PriceTier(0, 2), new PriceTier(100, 1)) };
        Capacity loose = new("yard", CapacityMeasure.PeakStock, 500);

        Infeasible(
                new()
                {
                    Items = [Item("a", model, new() { OrderQuantity = Bounds.AtLeast(60) })],
                    OrderCost = orderCost,
                    Capacities = [Room(80), loose, Budget(100)],
                }
            )
            .Should()
            .Be("No plan is feasible: 'room' and 'budget' cannot hold together. Each would have to be 20% larger.");
    }

    [Fact]
    public void Decaying_items_in_packs_that_share_no_period_are_named() =>
        Infeasible(
                new()
                {
                    OrderCost = 5,
                    Items =
                    [
                        Item("a", Items.Perishable, new() { PackSize = 24, ShelfLife = 4 }),
                        Milk,
                        Item("b", Items.Perishable with { Demand = Demand.Constant(7) }, new() { PackSize = 10, ShelfLife = 4 }),
                    ],
                }
            )
            .Should()
            .StartWith("No base period was found that suits 'a' and 'b'.");

    private static string Infeasible(ItemGroup group)
    {
        GroupSolution solution = group.Solve();
        solution.Status.Should().Be(SolutionStatus.Infeasible, solution.Message);
        return solution.Message;
    }
}
