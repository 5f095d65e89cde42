using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>The questions that a <see cref="Shelf"/> answers.</summary>
/// <remarks>
/// Each throws an <see cref="ArgumentException"/> for bad input. Those that run <see cref="OrderRule.Recommended"/>,
/// <see cref="OrderRule.Optimal"/> or <see cref="OrderRule.TunedUpTo"/> throw a <see cref="NoRuleException"/> on a shelf that has no such
/// rule.
/// </remarks>
public static class Shelving
{
    /// <summary>The share of a recommendation's work that is the search for its rule.</summary>
    private const double TuningShare = 0.8;

    /// <summary>What to order today, and why.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="stock">What is on hand and on order. By default, nothing.</param>
    /// <param name="period">Today's place in the shelf's lists: 2 for a Wednesday, if they start on Monday.</param>
    /// <param name="progress">Told now and then the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Ends the work with an <see cref="OperationCanceledException"/>.</param>
    public static Recommendation Recommend(
        this Shelf shelf,
        Stock? stock = null,
        int period = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ShelfState state = Open(shelf, stock, period, cancellationToken);
        try
        {
            Simulation longRun = RuleChoice.Recommended(state.Run.Terms, share => progress?.Report(TuningShare * share), cancellationToken);
            if (longRun.Rule is OptimalRule exact && exact.QuickDecision(state) is null)
            {
                longRun = RuleChoice.Tuned(state.Run.Terms, cancellationToken);
            }

            var recommendation = new Recommendation(Advice.For(state, longRun));
            progress?.Report(1);
            return recommendation;
        }
        catch (NoRuleException failure)
        {
            return new Recommendation(failure);
        }
    }

    /// <summary>The best of all order rules, with a proof. It needs lost sales, whole units and no gradual decay.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="options">A discount factor, and limits on memory and threads. By default the long-run profit is maximised.</param>
    /// <param name="progress">Told now and then the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Ends the work with an <see cref="OperationCanceledException"/>.</param>
    public static Optimum Optimize(
        this Shelf shelf,
        OptimizeOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Optimum.Find(new ShelfTerms(shelf), options ?? OptimizeOptions.Default, share => progress?.Report(share), cancellationToken);
    }

    /// <summary>The best orders for a known demand that changes, such as a promotion or a holiday.</summary>
    /// <param name="shelf">The item, with a demand from <see cref="DailyDemand.Known"/>.</param>
    /// <param name="periods">The periods to plan. Lists that are shorter repeat.</param>
    /// <param name="stock">What is on hand and on order at first. By default, nothing.</param>
    /// <param name="progress">Told now and then the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Ends the work with an <see cref="OperationCanceledException"/>.</param>
    public static Schedule Schedule(
        this Shelf shelf,
        int periods,
        Stock? stock = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Between(periods, 1, Horizon.LongestSchedule);
        return Perishables.Schedule.Find(Open(shelf, stock, 0, cancellationToken), stock ?? Stock.Empty, periods, share =>
            progress?.Report(share)
        );
    }

    /// <summary>What a rule would order for a stock, within the shelf's packs and limits.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="rule">The rule. One from <see cref="Simulation.Rule"/> is already tuned, and answers at once.</param>
    /// <param name="stock">What is on hand and on order.</param>
    /// <param name="period">Today's place in the shelf's lists.</param>
    /// <param name="cancellationToken">Ends the search for a rule that is not yet tuned.</param>
    public static double OrderFor(
        this Shelf shelf,
        IOrderRule rule,
        Stock stock,
        int period = 0,
        CancellationToken cancellationToken = default
    ) => Open(shelf, Guard.NotNull(stock), period, cancellationToken).OrderBy(Guard.NotNull(rule));

    /// <summary>Runs a rule through demand that is given, such as last year's.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="demand">The demand of each period.</param>
    /// <param name="rule">The rule. It sees the stock, and never the demand to come.</param>
    /// <param name="stock">What is on hand and on order at first. By default, nothing.</param>
    /// <param name="period">The first period's place in the shelf's lists.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static Replay Replay(
        this Shelf shelf,
        IEnumerable<double> demand,
        IOrderRule rule,
        Stock? stock = null,
        int period = 0,
        CancellationToken cancellationToken = default
    )
    {
        Guard.NotNull(rule);
        return Perishables.Replay.Of(Open(shelf, stock, period, cancellationToken), ShelfGuard.Series(demand), state =>
            state.OrderBy(rule)
        );
    }

    /// <summary>Runs given orders through given demand. An order that breaks a limit is carried out, and named in the message.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="demand">The demand of each period.</param>
    /// <param name="orders">The order of each period.</param>
    /// <param name="stock">What is on hand and on order at first. By default, nothing.</param>
    /// <param name="period">The first period's place in the shelf's lists.</param>
    public static Replay ReplayOrders(
        this Shelf shelf,
        IEnumerable<double> demand,
        IEnumerable<double> orders,
        Stock? stock = null,
        int period = 0
    )
    {
        (double[] demands, double[] given) = ShelfGuard.SeriesOfEach(demand, orders);
        return Perishables.Replay.Of(Open(shelf, stock, period, CancellationToken.None), demands, state => given[state.Period - period]);
    }

    /// <summary>Runs a rule under random demand, and gives its long-run figures.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="periods">The periods to count, after a warm-up.</param>
    /// <param name="seed">The same seed gives the same demand, whatever the rule.</param>
    /// <param name="progress">Told now and then the share of the run that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static Simulation Simulate(
        this Shelf shelf,
        IOrderRule rule,
        int periods = Simulator.DefaultPeriods,
        long seed = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(shelf, Guard.NotNull(rule), periods, seed, share => progress?.Report(share), cancellationToken);

    /// <summary>Runs two rules under the same random demand.</summary>
    /// <param name="shelf">The item.</param>
    /// <param name="first">One rule.</param>
    /// <param name="second">The other.</param>
    /// <param name="periods">The periods to count for each, after a warm-up.</param>
    /// <param name="seed">The same seed gives the same demand.</param>
    /// <param name="progress">Told now and then the share of both runs that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Ends the runs with an <see cref="OperationCanceledException"/>.</param>
    public static RuleComparison Compare(
        this Shelf shelf,
        IOrderRule first,
        IOrderRule second,
        int periods = Simulator.DefaultPeriods,
        long seed = 0,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        (first, second) = (Guard.NotNull(first), Guard.NotNull(second));
        return new RuleComparison(
            Run(shelf, first, periods, seed, share => progress?.Report(share / 2), cancellationToken),
            Run(shelf, second, periods, seed, share => progress?.Report((1 + share) / 2), cancellationToken)
        );
    }

    private static Simulation Run(Shelf shelf, IOrderRule rule, int periods, long seed, Action<double> report, CancellationToken token)
    {
        Guard.Between(periods, 1, ShelfGuard.LongestSimulation);
        ShelfState state = Open(shelf, null, 0, token);
        TunedRule? tuning = (rule as RuleToTune)?.TunedFor(state);
        IOrderRule tuned = tuning?.Rule ?? rule;
        return new Simulation(tuned, new Simulator(state, tuned, seed).Run(periods, report), tuning?.Remark);
    }

    internal static ShelfState Open(Shelf shelf, Stock? stock, int period, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return new(new ShelfRun(new ShelfTerms(shelf), stock, Guard.Between(period, 0, ShelfGuard.LongestSimulation)), cancellationToken);
    }
}
