namespace Inventory.Perishables.Tests.Shelves;

public class ShelfGuardTests
{
    private static readonly Shelf Salmon = ShelfItems.Salmon;

    private static readonly Dictionary<string, Func<object>> Faults = new()
    {
        ["ShelfLife must be from 1 to 10000, but was 0*"] = () => Salmon with { ShelfLife = 0 },
        ["LeadTime must be from 0 to 365, but was 366*"] = () => Salmon with { LeadTime = 366 },
        ["Price *NaN*"] = () => Salmon with { Price = double.NaN },
        ["SalvageValue must be at most 1000000000000000, but was 1E+200*"] = () => Salmon with { SalvageValue = 1e200 },
        ["OrderCost *-2*"] = () => Salmon with { OrderCost = [1, -2] },
        ["OrderDays must have from 1 to 10000 entries, but has 0*"] = () => Salmon with { OrderDays = [] },
        ["FreshestFirst *1.5*"] = () => Salmon with { FreshestFirst = 1.5 },
        ["PackSize *was 0*"] = () => Salmon with { PackSize = 0 },
        ["MinFillRate *95*"] = () => Salmon with { MinFillRate = 95 },
        ["mean *-1*"] = () => DailyDemand.Poisson([3, -1]),
        ["standardDeviation must be at least 3, *but was 2*"] = () => DailyDemand.NegativeBinomial(9, 2),
        ["probabilities must sum to 1, but sum to 0.75*"] = () => DailyDemand.Table(0.5, 0.25),
        ["quantity *-3*"] = () => new Lot(-3, 1),
        ["dueIn *-1*"] = () => new Delivery(3, -1),
        ["Lots has one of age 3, which has expired*"] = () => Salmon.Recommend(new Stock { Lots = [new Lot(1, 3)] }),
        ["Backlog must be 0 *was 2*"] = () => Salmon.Recommend(new Stock { Backlog = 2 }),
        ["Price is 0 and nothing else rewards a sale*"] = () => (Salmon with { Price = 0 }).Recommend(),
        ["MinOrder must be at most maxOrder, 10, but was 20*"] = () => (Salmon with { MinOrder = 20, MaxOrder = 10 }).Recommend(),
        ["PackSize must be at most 220000*"] = () => (Salmon with { ShelfLife = null, PackSize = 1e9 }).Recommend(),
        ["periods must be from 1 to 100000000*"] = () => Salmon.Simulate(OrderRule.Recommended, int.MaxValue),
        ["demand *-1 in period 1*"] = () => Salmon.Replay([1, -1], OrderRule.UpTo(5)),
        ["demand must have from 1 to 1000000 periods, but has more*"] = () =>
            Salmon.Replay(Enumerable.Repeat(1.0, int.MaxValue), OrderRule.UpTo(5)),
        ["orders must have 2 entries*but has 1*"] = () => Salmon.ReplayOrders([1, 1], [6]),
        ["The rule ordered NaN in period 0*"] = () => Salmon.Simulate(OrderRule.From(_ => double.NaN)),
        ["LeadTime must be 1, the lead time for which*"] = () => (Salmon with { LeadTime = 2 }).Simulate(Salmon.Recommend().LongRun.Rule),
        ["Deterioration gave the rate -*"] = () => (Salmon with { Deterioration = Deterioration.Linear(0.1, -0.08) }).Recommend(),
        ["Holding gave the rate NaN*"] = () => (Salmon with { Holding = HoldingCost.From(_ => double.NaN) }).Recommend(),
        ["Demand (365 entries) and OrderDays (31 entries) must repeat together within 10000*11315*"] = () =>
            (Salmon with { Demand = DailyDemand.Known(new double[365]), OrderDays = new bool[31] }).Recommend(),
    };

    public static TheoryData<string> Messages => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void Bad_input_names_its_field_and_value(string message) =>
        Faults[message].Should().Throw<ArgumentException>().WithMessage(message);

    [Fact]
    public void A_shelf_is_a_value_that_later_changes_to_its_lists_do_not_reach()
    {
        (double[] means, List<Lot> lots) = ([4, 5], [new Lot(2, 1)]);
        (Shelf shelf, var stock) = (Salmon with { Demand = DailyDemand.Poisson(means), OrderCost = means }, new Stock { Lots = lots });
        means[0] = 9;
        lots.Clear();

        shelf.Should().Be(Salmon with { Demand = DailyDemand.Poisson([4, 5]), OrderCost = [4, 5] }).And.NotBe(Salmon);
        stock.Should().Be(new Stock { Lots = [new Lot(2, 1)] });
    }
}
