using System.Text.Json.Nodes;

namespace Inventory.Perishables.Tests.Shelves;

public class ReplayTests
{
    private static readonly Shelf Plain = new() { Demand = DailyDemand.Known(5), ShelfLife = 2 };

    public static TheoryData<string> Ids => ReferenceFile.Ids("shelf-replay.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_replay_matches_the_reference(string id)
    {
        JsonNode scenario = ReferenceFile.Case("shelf-replay.jsonl", id),
            expected = scenario["expected"]!["plan"]!,
            answer = JsonNode.Parse(ReferenceFile.Answer(scenario.ToJsonString()).Single().ToJson())!,
            plan = answer["plan"]!;
        double[] orders = [.. expected["orders"]!.AsArray().Select(order => (double)order!)];
        double units = 1e-9 * (expected.Number("demanded") + orders.Sum()),
            money = 1e-9 * expected["ledger"]!.AsObject().Sum(line => (double)line.Value!);

        ((string)answer["status"]!).Should().Be("evaluated");
        plan["orders"]!.AsArray().Select(order => (double)order!).Should().Equal(orders, (one, other) => Math.Abs(one - other) <= units);
        foreach (string name in (string[])["demanded", "soldFromStock", "backlogged", "lost", "spoiled", "expired", "endingStock"])
        {
            plan.Number(name).Should().BeApproximately(expected.Number(name), units, name);
        }

        foreach ((string line, JsonNode? amount) in expected["ledger"]!.AsObject())
        {
            plan["ledger"]!.Number(line).Should().BeApproximately((double)amount!, money, line);
        }

        plan.Number("fillRate").Should().BeApproximately(expected.Number("fillRate"), 1e-9);
        plan.Number("profit").Should().BeApproximately(expected.Number("profit"), money);
    }

    [Fact]
    public void Every_unit_is_accounted_for_in_every_period()
    {
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            Shelf shelf = ShelfItems.Random(random);
            double mean = shelf.Demand.Mean();
            double[] Series() => [.. Enumerable.Range(0, 40).Select(_ => random.Next(4) == 0 ? 0 : 3 * mean * random.NextDouble())];
            var start = new Stock { Lots = [new Lot(mean, 0)], OnOrder = [new Delivery(2 * mean, random.Next(7))] };
            Replay replay = shelf.ReplayOrders(Series(), Series(), start);

            (double stock, double backlog, double dust) = (mean, 0, 1e-10 * mean);
            foreach (ReplayPeriod day in replay.Trace)
            {
                stock += day.Received - day.SoldFromStock - day.ServedLate - day.Spoiled - day.Expired;
                backlog += day.Backlogged - day.ServedLate;
                day.EndingStock.Should().BeApproximately(stock, dust).And.BeGreaterThanOrEqualTo(0);
                day.Backlog.Should().BeApproximately(backlog, dust);
                day.Demanded.Should().BeApproximately(day.SoldFromStock + day.Backlogged + day.Lost, dust);
            }

            double received = replay.Trace.Sum(day => day.Received);
            (received + replay.Ending.OnOrder.Sum(due => due.Quantity)).Should().BeApproximately(replay.Orders.Sum() + (2 * mean), dust);
            replay.Ending.Lots.Sum(lot => lot.Quantity).Should().BeApproximately(stock, dust);
            replay.Trace.Sum(day => day.Ledger.Profit).Should().BeApproximately(replay.Profit, 10 * dust);
        }
    }

    [Fact]
    public void The_trace_follows_a_case_worked_by_hand()
    {
        Shelf shelf = Plain with { LeadTime = 1, FreshestFirst = 0.5, Price = 2, UnitCost = UnitCost.Flat(1) };
        Replay replay = shelf.Replay([4, 2, 20], OrderRule.UpTo(16), new Stock { Lots = [new Lot(10, age: 0)] });

        // In period 1, one unit comes from each lot, so 5 of the first lot's 6 expire.
        replay
            .Trace.Select(day => day.ToString())
            .Should()
            .Equal(
                "Period 0: ordered 6, received 0, sold 4 of 4, wasted 0, left 6.",
                "Period 1: ordered 4, received 6, sold 2 of 2, wasted 5, left 5.",
                "Period 2: ordered 7, received 4, sold 9 of 20, wasted 0, left 0."
            );
        (replay.Profit, replay.Lost, replay.WasteShare).Should().Be((30 - 17, 11, 5 / 20.0));
        replay.Ending.Should().Be(new Stock { OnOrder = [new Delivery(7, dueIn: 0)] });
    }

    [Fact]
    public void An_order_that_breaks_a_limit_is_carried_out_and_named()
    {
        Shelf shelf = Plain with { PackSize = 4, MinOrder = 8, MaxOrder = 12, OrderDays = [true, true, true, false] };
        Replay replay = shelf.ReplayOrders([5, 5, 5, 5], [8, 3, 16, 8]);

        replay.Orders.Should().Equal(8, 3, 16, 8);
        replay
            .Message.Should()
            .EndWith("3 in period 1 breaks packSize and minOrder; 16 in period 2 breaks maxOrder; 8 in period 3 breaks orderDays.");
        (Plain with { MaxStock = 9 }).ReplayOrders([5, 5], [9, 6]).Message.Should().EndWith("6 in period 1 breaks maxStock.");
    }

    [Fact]
    public void A_rule_of_your_own_sees_the_stock_and_is_fitted_to_the_limits()
    {
        Shelf shelf = Plain with { ShelfLife = 3, LeadTime = 2, PackSize = 4, MaxOrder = 13 };
        var rule = new FreshOnly();
        Replay replay = shelf.Replay(
            [1, 1, 1],
            rule,
            new Stock { Lots = [new Lot(9, age: 2), new Lot(5, age: 0)], OnOrder = [new Delivery(2, 1)] }
        );

        rule.Seen.Should().Equal("0: 9 aged 2, 5 aged 0; due 0, 2", "1: 5 aged 1; due 2, 12", "2: 4 aged 2, 2 aged 1; due 12, 4");
        replay.Orders.Should().Equal(12, 4, 4);
    }

    [Fact]
    public void A_standing_order_that_falls_between_order_days_is_placed_early() =>
        (Plain with { OrderDays = [true, false, false] })
            .Replay([0, 0, 0, 0, 0, 0], OrderRule.Every(2, 10))
            .Orders.Should()
            .Equal(20, 0, 0, 10, 0, 0);

    [Fact]
    public void Decay_and_holding_of_your_own_are_integrated_over_each_night()
    {
        Shelf shelf = Plain with
        {
            ShelfLife = null,
            Deterioration = Deterioration.From(age => 0.1 / Math.Sqrt(age)),
            Holding = HoldingCost.From(age => age * age),
        };
        Replay replay = shelf.ReplayOrders([0, 0], [100, 0]);

        replay.EndingStock.ShouldBeNear(100 * Math.Exp(-0.2 * Math.Sqrt(2)), 1e-10);
        replay.Ledger.Holding.ShouldBeNear((100 * Math.Exp(-0.2) / 3) + (replay.EndingStock * 7 / 3), 1e-10);
    }

    private sealed class FreshOnly : IOrderRule
    {
        public List<string> Seen { get; } = [];

        public double Order(ShelfState today)
        {
            string lots = string.Join(", ", today.Lots.Select(lot => $"{lot.Quantity} aged {lot.Age}"));
            Seen.Add($"{today.Period}: {lots}; due {today.DueIn(0)}, {today.DueIn(1)}");
            return 20 - today.OnOrder - today.Lots.Where(lot => lot.Age < 2).Sum(lot => lot.Quantity);
        }
    }
}
