using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>What a task found: its verdict, and its result if it has one.</summary>
internal readonly record struct ShelfOutcome(SolutionStatus Status, string Message, object? Result);

/// <summary>
/// What a scenario asks of its shelf: a <see cref="RecommendTask"/>, <see cref="SimulateTask"/>, <see cref="ReplayTask"/>,
/// <see cref="OptimizeTask"/> or <see cref="ScheduleTask"/>.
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
        Replay replay = Rule is null
            ? shelf.ReplayOrders(Demand, Orders!, start)
            : shelf.Replay(Demand, Rule, start, cancellationToken: cancellationToken);
        return new ShelfOutcome(SolutionStatus.Evaluated, replay.Message, replay);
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
