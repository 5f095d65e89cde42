namespace Inventory.Perishables.Tests.Analysis;

public class BatchTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Results_come_in_order_and_are_the_same_at_any_thread_count(int threads) =>
        new Batch { MaxThreads = threads }
            .Solve(Enumerable.Range(1, 2000), Item)
            .Select(result => (result.Item, result.Solution.ObjectiveValue))
            .Should()
            .Equal(Enumerable.Range(1, 2000).Select(cost => (cost, Item(cost).Solve().ObjectiveValue)));

    [Fact]
    public void One_bad_item_does_not_stop_the_rest()
    {
        Func<ISolvable>[] items =
        [
            () => Item(1),
            () => Item(-1),
            () =>
                new Problem(
                    Items.Durable with
                    {
                        Holding = HoldingCost.From(_ => throw new KeyNotFoundException("no tariff")),
                    },
                    Objective.Cost
                ),
            () => null!,
            () => Item(2),
        ];

        Solution[] solutions = [.. new Batch().Solve(items, pose => pose()).Select(result => result.Solution)];

        solutions
            .Select(solution => solution.Status)
            .Should()
            .Equal(SolutionStatus.Optimal, SolutionStatus.Invalid, SolutionStatus.Invalid, SolutionStatus.Invalid, SolutionStatus.Optimal);
        solutions[1].Message.Should().Contain("OrderCost");
        solutions[2].Message.Should().Be("KeyNotFoundException: no tariff");
    }

    [Fact]
    public void An_endless_input_is_read_only_a_little_ahead()
    {
        int read = 0;
        IEnumerable<Problem> endless = Enumerable.Range(1, int.MaxValue - 1).Select(cost => Item(read = cost));

        new Batch { MaxThreads = 2 }
            .Solve(endless)
            .Take(10_000)
            .Count()
            .Should()
            .Be(10_000);

        read.Should().BeLessThan(13_000);
    }

    [Fact]
    public void Progress_rises_to_the_count()
    {
        var seen = new Recorder();

        new Batch { Progress = seen }
            .Solve(Enumerable.Range(1, 500), Item)
            .Count()
            .Should()
            .Be(500);

        seen.Should().BeInAscendingOrder().And.EndWith(500);
    }

    [Fact]
    public void Cancelling_ends_the_batch()
    {
        using var source = new CancellationTokenSource();
        using IEnumerator<BatchResult<int>> results = new Batch { CancellationToken = source.Token }
            .Solve(Enumerable.Range(1, 1_000_000), Item)
            .GetEnumerator();
        results.MoveNext();

        source.Cancel();

        results.Invoking(each => each.MoveNext()).Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void What_was_read_before_the_input_failed_is_still_answered()
    {
        List<int> answered = [];
        IEnumerable<int> failing = Enumerable.Range(1, 100).Select(cost => cost < 50 ? cost : throw new IOException("disk"));

        new Batch().Solve(failing, Item).Invoking(results => results.All(result => Keep(result.Item))).Should().Throw<IOException>();

        answered.Should().Equal(Enumerable.Range(1, 49));

        bool Keep(int item)
        {
            answered.Add(item);
            return true;
        }
    }

    private static Problem Item(int orderCost) => new(Items.Perishable with { OrderCost = orderCost }, Objective.Cost);

    private sealed class Recorder : List<long>, IProgress<long>
    {
        public void Report(long value) => Add(value);
    }
}
