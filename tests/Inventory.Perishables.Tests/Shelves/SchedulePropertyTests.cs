namespace Inventory.Perishables.Tests.Shelves;

public class SchedulePropertyTests
{
    /// <summary>A proof leaves 1e-8 of the turnover open, which on these shelves is below 1,000.</summary>
    private const double Within = 1e-5;

    [Fact]
    public void With_packs_every_small_schedule_is_proven_and_equals_brute_force()
    {
        var random = new Random(21);
        for (int trial = 0; trial < 250; trial++)
        {
            (Shelf shelf, Stock start, double[] demand) = Small(random);
            shelf = shelf with { PackSize = random.Next(2) == 0 ? 4 : 5.5 };
            double? best = BruteForce(shelf, start, demand, shelf.PackSize.Value, out bool isCutShort);

            Schedule schedule = shelf.Schedule(demand.Length, start);

            string because = $"{shelf} from {start} gave {schedule}";
            if (best is null)
            {
                (schedule.Status == SolutionStatus.Infeasible || isCutShort).Should().BeTrue(because);
                continue;
            }

            schedule.Status.Should().Be(SolutionStatus.Optimal, because);
            ShouldMeetLimits(schedule, because);
            schedule.Profit.Should().BeGreaterThan(best.Value - Within, because);
            schedule.Bound.Should().BeInRange(best.Value - 1e-9, schedule.Profit + Within, because);
        }
    }

    [Fact]
    public void Without_packs_no_schedule_on_a_grid_or_nearby_beats_the_bound_or_a_proof()
    {
        var random = new Random(22);
        for (int trial = 0; trial < 150; trial++)
        {
            (Shelf shelf, Stock start, double[] demand) = Small(random);
            double? onGrid = BruteForce(shelf, start, demand, step: 4, out _);

            Schedule schedule = shelf.Schedule(demand.Length, start);

            string because = $"{shelf} from {start} gave {schedule}";
            if (!schedule.HasOrders)
            {
                onGrid.Should().BeNull(because);
                continue;
            }

            ShouldMeetLimits(schedule, because);
            IEnumerable<Replay> nearby = Enumerable
                .Range(0, 60)
                .Select(_ => shelf.ReplayOrders(demand, schedule.Orders.Select(order => Nudged(order, random)), start));
            double rival = nearby.Where(IsAllowed).Select(replay => replay.Profit).Append(onGrid ?? double.MinValue).Max();
            schedule.Bound.Should().BeGreaterThanOrEqualTo(rival - 1e-9, because);
            if (schedule.Status == SolutionStatus.Optimal)
            {
                schedule.Profit.Should().BeGreaterThan(rival - Within, because);
            }

            bool isPlain = shelf is { FreshestFirst: 0, MaxStock: null, MinFillRate: null, Holding.ShareOfUnitCost: 0 };
            (schedule.Status == SolutionStatus.Optimal || !isPlain).Should().BeTrue(because);
        }
    }

    private static double Nudged(double order, Random random) =>
        order == 0 || random.Next(2) == 0 ? order : Math.Max(0, order + ((random.NextDouble() - 0.5) * Math.Pow(4, random.Next(-2, 3))));

    private static void ShouldMeetLimits(Schedule schedule, string because) => IsAllowed(schedule.Replay).Should().BeTrue(because);

    private static bool IsAllowed(Replay replay) =>
        replay.Trace.All(period => period.BrokenLimits.Count == 0) && !(replay.FillRate < replay.Shelf.MinFillRate - 1e-12);

    /// <summary>The best profit of all orders of 0 to 4 steps, or null if none meets the fill rate.</summary>
    private static double? BruteForce(Shelf shelf, Stock start, double[] demand, double step, out bool isCutShort)
    {
        const int Sizes = 5;
        isCutShort = !(shelf.MaxOrder < Sizes * step);
        int[] open = [.. Enumerable.Range(0, demand.Length - shelf.LeadTime).Where(period => shelf.OrderDays[period])];
        IEnumerable<Replay> all = Enumerable
            .Range(0, (int)Math.Pow(Sizes, open.Length))
            .Select(code =>
            {
                double[] orders = new double[demand.Length];
                foreach (int period in open)
                {
                    (orders[period], code) = (step * (code % Sizes), code / Sizes);
                }

                return shelf.ReplayOrders(demand, orders, start);
            });
        return all.Where(IsAllowed).Max(replay => (double?)replay.Profit);
    }

    /// <summary>A shelf with any mix of the fields, and four periods in which to order.</summary>
    private static (Shelf Shelf, Stock Start, double[] Demand) Small(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        int lead = Any(0, 0, 1, 2);
        double[] demand = [.. Enumerable.Range(0, 4 + lead).Select(_ => Any(0, 1, 1, 1, 1) * random.Next(10, 90) / 10.0)];
        var shelf = new Shelf
        {
            Demand = DailyDemand.Known(demand),
            ShelfLife = Any<int?>(null, 1, 2, 3, 4),
            Deterioration = Any(
                Deterioration.None,
                Deterioration.Constant(0.15),
                Deterioration.Weibull(0.05, 2),
                Deterioration.Weibull(0.4, 0.4)
            ),
            Holding = Any(
                HoldingCost.Constant(0),
                HoldingCost.Constant(0.3),
                HoldingCost.Linear(0.05, 0.2),
                HoldingCost.ShareOfUnitCost(0.2)
            ),
            LeadTime = lead,
            OrderDays = Any<Pattern<bool>>(true, true, true, [true, false], [false, true, true]),
            Price = Any(1.5, 3, 6),
            UnitCost = Any<Pattern<UnitCost>>(
                UnitCost.Flat(1.4),
                [UnitCost.Flat(2), UnitCost.Flat(0.9), UnitCost.Flat(1.5)],
                UnitCost.AllUnits(new PriceTier(0, 1.8), new PriceTier(8, 1.3), new PriceTier(15, 0.9)),
                UnitCost.AllUnits(new PriceTier(0, 1), new PriceTier(8, 2)),
                UnitCost.Incremental(new PriceTier(0, 2), new PriceTier(5, 1)),
                UnitCost.Incremental(new PriceTier(0, 1), new PriceTier(6, 2))
            ),
            OrderCost = Any<Pattern<double>>(0, 3, [1, 9]),
            SpoilageCost = Any(0, 0.6),
            SalvageValue = Any(0, 0.5),
            LostSaleCost = Any(0, 2),
            BacklogCost = Any<double?>(null, null, null, 0, 0.5),
            FreshestFirst = Any(0, 0, 0.4, 1),
            MinOrder = Any<double?>(null, null, 7),
            MaxOrder = Any<double?>(null, 12, 17),
            MaxStock = Any<double?>(null, null, 9, 14),
            MinFillRate = Any<double?>(null, null, null, 0.6, 0.9, 1),
        };
        shelf = shelf.MaxOrder is null ? shelf : shelf with { SalvageValue = Any(shelf.SalvageValue, shelf.SalvageValue, 1.7) };
        var start = new Stock
        {
            Lots = [.. Enumerable.Range(0, Any(0, 1, 2)).Select(_ => new Lot(random.Next(1, 8), random.Next(shelf.ShelfLife ?? 4)))],
            OnOrder = [.. Enumerable.Range(0, Any(0, 1, 2)).Select(_ => new Delivery(random.Next(1, 8), random.Next(lead + 5)))],
            Backlog = shelf.BacklogCost is null ? 0 : Any(0, 2.5),
        };
        return (shelf, start, demand);
    }
}
