using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>What a task found: its verdict, and its result if it has one.</summary>
internal readonly record struct ShelfOutcome(SolutionStatus Status, string Message, object? Result);

/// <summary>
/// What a scenario asks of its shelf: a <see cref="RecommendTask"/>, <see cref="SimulateTask"/>, <see cref="ReplayTask"/>, <see
/// cref="OptimizeTask"/> or <see cref="ScheduleTask"/>.
/// </summary>
public abstract record ShelfTask
{
    private protected ShelfTask() { }

    internal abstract ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken);
}

/// <summary>Asks what to order today.</summary>
public sealed record RecommendTask : ShelfTask
{
    /// <summary>Today's place in the shelf's lists. It is 0 by default.</summary>
    public int Period
    {
        get;
        init => field = Guard.Between(value, 0, ShelfGuard.LongestSimulation, nameof(Period));
    }

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        Recommendation today = shelf.Recommend(start, Period, progress, cancellationToken);
        return new ShelfOutcome(today.Status, today.Message, today.HasOrder ? today : null);
    }
}

/// <summary>Asks for a rule's long-run figures under random demand. They do not depend on the scenario's start.</summary>
public sealed record SimulateTask : ShelfTask
{
    /// <summary>A simulation.</summary>
    /// <param name="rule">The rule.</param>
    public SimulateTask(IOrderRule rule) => Rule = Guard.NotNull(rule);

    /// <summary>The rule.</summary>
    public IOrderRule Rule { get; }

    /// <summary>The periods to count, after a warm-up.</summary>
    public int Periods
    {
        get;
        init => field = Guard.Between(value, 1, ShelfGuard.LongestSimulation, nameof(Periods));
    } = Simulator.DefaultPeriods;

    /// <summary>The same seed gives the same demand.</summary>
    public long Seed { get; init; }

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        Simulation simulation = shelf.Simulate(Rule, Periods, Seed, progress, cancellationToken);
        return new ShelfOutcome(SolutionStatus.Evaluated, simulation.Message, simulation);
    }
}

/// <summary>Asks what a rule, or given orders, would have done under given demand.</summary>
public sealed record ReplayTask : ShelfTask
{
    /// <summary>A replay of a rule.</summary>
    /// <param name="demand">The demand of each period.</param>
    /// <param name="rule">The rule.</param>
    public ReplayTask(IEnumerable<double> demand, IOrderRule rule) =>
        (Demand, Rule) = (new ValueList<double>(ShelfGuard.Series(demand)), Guard.NotNull(rule));

    /// <summary>A replay of given orders.</summary>
    /// <param name="demand">The demand of each period.</param>
    /// <param name="orders">The order of each period.</param>
    public ReplayTask(IEnumerable<double> demand, IEnumerable<double> orders)
    {
        (double[] demands, double[] given) = ShelfGuard.SeriesOfEach(demand, orders);
        (Demand, Orders) = (new ValueList<double>(demands), new ValueList<double>(given));
    }

    /// <summary>The demand of each period.</summary>
    public IReadOnlyList<double> Demand { get; }

    /// <summary>The rule, or null if the task has <see cref="Orders"/>.</summary>
    public IOrderRule? Rule { get; }

    /// <summary>The order of each period, or null if the task has a <see cref="Rule"/>.</summary>
    public IReadOnlyList<double>? Orders { get; }

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        Replay replay = Rule is null ? shelf.ReplayOrders(Demand, Orders!, start) : shelf.Replay(Demand, Rule, start, cancellationToken);
        return new ShelfOutcome(SolutionStatus.Evaluated, replay.Message, replay);
    }
}

/// <summary>Asks for the optimal rule.</summary>
public sealed record OptimizeTask : ShelfTask
{
    /// <summary>See <see cref="OptimizeOptions.DiscountFactor"/>.</summary>
    public double? DiscountFactor
    {
        get;
        init => field = new OptimizeOptions { DiscountFactor = value }.DiscountFactor;
    }

    /// <summary>Stocks in period 0 whose best orders are wanted, besides that of the scenario's start.</summary>
    public IReadOnlyList<Stock> Starts
    {
        get;
        init => field = new ValueList<Stock>(Guard.NotNull(value, nameof(Starts)).Select(stock => Guard.NotNull(stock, nameof(Starts))));
    } = new ValueList<Stock>([]);

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        foreach (Stock stock in Starts.Prepend(start))
        {
            ExactChecks.RequireWhole(stock.CheckedFor(shelf));
        }

        Optimum best = shelf.Optimize(new OptimizeOptions { DiscountFactor = DiscountFactor }, progress, cancellationToken);
        if (!best.HasRule)
        {
            return new ShelfOutcome(best.Status, best.Message, null);
        }

        var answer = new OptimumAnswer(
            best,
            best.OrderFor(start, 0, cancellationToken),
            Starts.Count > 0 ? [.. Starts.Select(stock => best.OrderFor(stock, 0, cancellationToken))] : null,
            DiscountFactor is null ? null : best.PresentValue(start, 0, cancellationToken),
            DiscountFactor is null ? RecommendedGap(best, cancellationToken) : null
        );
        return new ShelfOutcome(best.Status, answer.ToString(), answer);
    }

    /// <summary>The gap is an extra, so the optimum is still given for a shelf that has no recommended rule.</summary>
    private static RuleGap? RecommendedGap(Optimum best, CancellationToken cancellationToken)
    {
        try
        {
            return best.GapOf(OrderRule.Recommended, cancellationToken);
        }
        catch (Exception error) when (error is NoRuleException or ArgumentException)
        {
            return null;
        }
    }
}

/// <summary>Asks for the best orders under known demand.</summary>
public sealed record ScheduleTask : ShelfTask
{
    /// <summary>A schedule.</summary>
    /// <param name="periods">The periods to plan.</param>
    public ScheduleTask(int periods) => Periods = Guard.Between(periods, 1, Horizon.LongestSchedule);

    /// <summary>The periods to plan.</summary>
    public int Periods { get; }

    internal override ShelfOutcome Run(Shelf shelf, Stock start, IProgress<double> progress, CancellationToken cancellationToken)
    {
        Schedule schedule = shelf.Schedule(Periods, start, progress, cancellationToken);
        return new ShelfOutcome(schedule.Status, schedule.Message, schedule.HasOrders ? schedule : null);
    }
}

/// <summary>An optimum, with what a scenario reads from it.</summary>
internal sealed record OptimumAnswer(Optimum Optimum, double Order, double[]? Orders, double? PresentValue, RuleGap? Gap)
{
    public override string ToString() =>
        $"{Optimum.Message} The best order today is {Words.Exact(Order)}.{(Gap is null ? null : $" The recommended rule gives away {Gap}.")}";
}
