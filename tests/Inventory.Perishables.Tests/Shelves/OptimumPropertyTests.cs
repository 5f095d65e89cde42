namespace Inventory.Perishables.Tests.Shelves;

public class OptimumPropertyTests
{
    private const double Discount = 0.8;

    /// <summary>Weights of 0, 1, 2 and 3 units that are exact in binary.</summary>
    private static readonly double[][] Tables =
    [
        [0.25, 0.5, 0.25],
        [0.125, 0.25, 0.25, 0.375],
        [0, 0, 1],
        [0.5, 0, 0, 0.5],
    ];

    [Fact]
    public void Present_values_and_orders_agree_with_plain_value_iteration_for_any_stock()
    {
        var random = new Random(12);
        for (int trial = 0; trial < 120; trial++)
        {
            (Shelf shelf, double[][] odds, Func<int, double, double> holding) = Small(random);
            Stock[] starts = [Stock.Empty, Odd(random, shelf), Odd(random, shelf)];
            var plain = new PlainOptimum(shelf, odds, holding, days: 2, Discount, starts);

            Optimum best = shelf.Optimize(new() { DiscountFactor = Discount });

            best.Status.Should().Be(SolutionStatus.Optimal, $"{shelf} gave {best}");
            foreach (Stock start in starts)
            {
                // A user's own law is read to a probability of 1e-12.
                double within = best.ErrorBound + 1e-9;
                best.PresentValue(start).Should().BeApproximately(plain.Value(start), within, $"{shelf} from {start}");
                plain.Value(start, best.OrderFor(start)).Should().BeApproximately(plain.Value(start), within, $"{shelf} from {start}");
            }
        }
    }

    [Fact]
    public void The_rule_earns_its_proven_profit_on_the_running_shelf()
    {
        var random = new Random(13);
        for (int trial = 0; trial < 60; trial++)
        {
            Shelf shelf = Small(random).Shelf;

            Optimum best = shelf.Optimize();
            Simulation run = shelf.Simulate(best.Rule, 24_000, seed: trial);

            // A known demand has no standard error, and its run may end within a cycle.
            run.ProfitRate.Should().BeApproximately(best.ProfitRate, (5 * run.StandardError!.Value) + 1e-3, $"{shelf}");
        }
    }

    [Fact]
    public void A_cap_that_the_library_finds_gives_away_nothing_against_a_generous_one()
    {
        var random = new Random(14);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        for (int trial = 0; trial < 60; trial++)
        {
            double mean = Any(0.5, 2, 4);
            var shelf = new Shelf
            {
                Demand = Any(DailyDemand.Poisson(mean), DailyDemand.NegativeBinomial(mean, 1 + mean), DailyDemand.Known([3, 0, 0, 6])),
                ShelfLife = Any<int?>(null, 1, 2, 3),
                LeadTime = Any(0, 1),
                OrderDays = Any<Pattern<bool>>(true, true, [true, false]),
                Holding = HoldingCost.Constant(Any(0.1, 0.4)),
                Price = Any(3, 20),
                UnitCost = Any<Pattern<UnitCost>>(
                    UnitCost.Flat(1),
                    [UnitCost.Flat(1), UnitCost.Flat(2)],
                    UnitCost.AllUnits(new PriceTier(0, 2), new PriceTier(Any(12, 25), Any(0.3, 1.5)))
                ),
                OrderCost = Any(0, 0, 3, 12),
                FreshestFirst = Any(0, 1),
                PackSize = Any(1, 1, 4),
                MinOrder = Any<double?>(null, null, 9),
            };

            Optimum found = shelf.Optimize(),
                generous = (
                    shelf with
                    {
                        MaxOrder = shelf.ShelfLife is null ? 90 : 40,
                        MaxStock = shelf.ShelfLife is null ? 140 : null,
                    }
                ).Optimize();

            found
                .ProfitRate.Should()
                .BeGreaterThanOrEqualTo(generous.ProfitRate - generous.ErrorBound - (2 * found.ErrorBound), $"{shelf}");
        }
    }

    private static (Shelf Shelf, double[][] Odds, Func<int, double, double> Holding) Small(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        double[][] odds = [.. Enumerable.Range(0, Any(1, 2)).Select(_ => Any(Tables))];
        int? life = Any<int?>(null, 1, 2, 3, 3);
        (IHoldingCost part, Func<int, double, double> holding) = Any<(IHoldingCost, Func<int, double, double>)>(
            (HoldingCost.Constant(0.2), (_, _) => 0.2),
            (HoldingCost.Steps(new HoldingStep(0, 0.1), new HoldingStep(1.5, 0.5)), (age, _) => 0.1 + (0.2 * Math.Min(age, 2))),
            (HoldingCost.ShareOfUnitCost(0.15), (_, price) => 0.15 * price)
        );
        Pattern<UnitCost> tariff = Any<Pattern<UnitCost>>(
            UnitCost.Flat(1.2),
            [UnitCost.Flat(1.5), UnitCost.Flat(0.75)],
            UnitCost.AllUnits(new PriceTier(0, 1.5), new PriceTier(3, 1)),
            UnitCost.Incremental(new PriceTier(0, 1.5), new PriceTier(2, 0.5))
        );
        var shelf = new Shelf
        {
            Demand = odds is [var only] ? DailyDemand.Table(only) : new TablesDemand(odds),
            ShelfLife = life,
            Holding = part,
            LeadTime = Any(0, 1, 2, life < 3 ? 3 : 1),
            OrderDays = Any<Pattern<bool>>(true, true, [true, false], [false, true]),
            Price = Any(0, 5),
            LostSaleCost = Any(1, 6),
            UnitCost = life is null && part.ShareOfUnitCost > 0 ? UnitCost.Flat(1.2) : tariff,
            OrderCost = Any<Pattern<double>>(0, 1.5, [0.5, 2]),
            SpoilageCost = Any(0, 0.7),
            SalvageValue = Any(0, 0.4),
            FreshestFirst = Any(0, 1),
            PackSize = Any<double?>(null, null, 2),
            MinOrder = Any<double?>(null, null, 2),
            MaxOrder = 4,
            MaxStock = life is null ? Any(3, 4.5) : Any<double?>(null, null, 3, 4.5),
        };
        return (shelf, odds, holding);
    }

    /// <summary>A stock that may be above the cap, out of packs, fresh today, or due late.</summary>
    private static Stock Odd(Random random, Shelf shelf) =>
        new()
        {
            Lots = [.. Enumerable.Range(0, 2).Select(_ => new Lot(random.Next(4), random.Next(shelf.ShelfLife ?? 3)))],
            OnOrder = [new Delivery(random.Next(6), random.Next(shelf.LeadTime + 3))],
        };
}
