using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>The best of all order rules for a shelf, with its proven profit, or else why it cannot be had.</summary>
/// <remarks>Where there is no rule, reading a figure throws an <see cref="InvalidOperationException"/> that says why.</remarks>
public sealed class Optimum
{
    /// <summary>About an hour of sweeps on a laptop.</summary>
    private const double MostWork = 2e13;

    /// <summary>The share of the memory that the process may use which a solve may take.</summary>
    private const double MemoryShare = 0.75;

    /// <summary>Periods that give a typical gap to 0.02% of the profit.</summary>
    private const int GapPeriods = 400_000;

    private readonly SolvedShelf? solved;
    private readonly OptimalRule? rule;
    private readonly string? remark;

    private Optimum(Shelf shelf, OptimizeOptions options, NoRuleException failure) =>
        (Shelf, DiscountFactor, Status, Message, States) = (shelf, options.DiscountFactor, failure.Status, failure.Message, failure.States);

    private Optimum(ShelfTerms terms, OptimizeOptions options, SolvedShelf solved)
    {
        (Shelf, DiscountFactor, Status, States) = (
            terms.Shelf,
            options.DiscountFactor,
            SolutionStatus.Optimal,
            solved.Table.Plan.Size.States
        );
        (this.solved, rule) = (solved, new OptimalRule(solved.Table, isRecommended: false));
        remark = Remark(terms);
        string best = DiscountFactor is null
            ? $"The best long-run profit is {Words.Money(ProfitRate)} a period"
            : $"The best present value of an empty shelf is {Words.Money(PresentValue())}";
        string cap = solved.HasFoundCap
            ? $" Orders of up to {Words.Exact(LargestOrder)} were tried, and that cap does not bind."
            : string.Empty;
        string within = ErrorBound > 0 ? FormattableString.Invariant($"{Significant.RoundUp(ErrorBound, 1):0e0}") : "0";
        Message =
            $"{best}, proven to within {within} over "
            + $"{ExactChecks.Count(States.Value)} state{(States == 1 ? string.Empty : "s")}.{cap} {remark}".TrimEnd();
    }

    /// <summary>The shelf.</summary>
    public Shelf Shelf { get; }

    /// <summary>The discount factor, or null if the long-run profit was maximised.</summary>
    public double? DiscountFactor { get; }

    /// <summary>
    /// <see cref="SolutionStatus.Optimal"/>; <see cref="SolutionStatus.Invalid"/> for a shelf that is too large or of the wrong kind; or
    /// else <see cref="SolutionStatus.NoFiniteOptimum"/> or <see cref="SolutionStatus.NotConverged"/>.
    /// </summary>
    public SolutionStatus Status { get; }

    /// <summary>The optimum in a sentence or two, or why there is none.</summary>
    public string Message { get; }

    /// <summary>Whether there is a <see cref="Rule"/>, and figures to read.</summary>
    public bool HasRule => solved is not null;

    /// <summary>The number of states, even of a shelf that has too many. It is null for a shelf of the wrong kind.</summary>
    public double? States { get; }

    /// <summary>
    /// The rule, to replay, simulate or compare. Of orders that tie it takes the smallest, and it rounds stock to whole units.
    /// </summary>
    public IOrderRule Rule => rule ?? throw NoRule();

    /// <summary>
    /// The best long-run profit, in money per period. With a discount factor there is a <see cref="PresentValue"/> instead.
    /// </summary>
    public double ProfitRate =>
        Solved.Table.Shelf.DiscountFactor == 1
            ? WithoutNoise(Solved.Table.ProfitRate)
            : throw new InvalidOperationException(
                "With a discount factor the optimum is a PresentValue. Simulate its Rule for a profit rate."
            );

    /// <summary>The most by which <see cref="ProfitRate"/>, or a <see cref="PresentValue"/>, can differ from the true optimum.</summary>
    public double ErrorBound => Solved.Table.ErrorBound;

    /// <summary>The largest order that was tried: the shelf's own limit, or a lower one that does not bind.</summary>
    public double LargestOrder => Solved.Table.Plan.Caps.Order;

    /// <summary>The number of passes over the states that the proof took.</summary>
    internal int Sweeps => Solved.Sweeps;

    private SolvedShelf Solved => solved ?? throw NoRule();

    /// <summary>The best order for a stock.</summary>
    /// <param name="stock">What is on hand and on order, in whole units.</param>
    /// <param name="period">Today's place in the shelf's lists.</param>
    /// <param name="cancellationToken">Ends the work, which only an unusual stock makes long.</param>
    public double OrderFor(Stock stock, int period = 0, CancellationToken cancellationToken = default) =>
        Open(Guard.NotNull(stock), period, cancellationToken).OrderBy(Rule);

    /// <summary>The expected profit of all periods to come under the rule, discounted to today. It needs a discount factor.</summary>
    /// <param name="stock">What is on hand and on order, in whole units. By default, nothing.</param>
    /// <param name="period">Today's place in the shelf's lists.</param>
    /// <param name="cancellationToken">Ends the work, which only an unusual stock makes long.</param>
    public double PresentValue(Stock? stock = null, int period = 0, CancellationToken cancellationToken = default) =>
        Solved.Table.Shelf.DiscountFactor < 1
            ? WithoutNoise(rule!.Value(Open(stock ?? Stock.Empty, period, cancellationToken)))
            : throw new InvalidOperationException("A present value needs a DiscountFactor. Without one the optimum is a ProfitRate.");

    /// <summary>What a rule gives away against this one, from running both on the same random demand.</summary>
    /// <param name="rule">The rule, such as <see cref="OrderRule.Recommended"/>.</param>
    /// <param name="cancellationToken">Ends the runs with an <see cref="OperationCanceledException"/>.</param>
    public RuleGap GapOf(IOrderRule rule, CancellationToken cancellationToken = default)
    {
        double best = ProfitRate;
        RuleComparison comparison = Shelf.Compare(Rule, Guard.NotNull(rule), GapPeriods, cancellationToken: cancellationToken);
        return new RuleGap(comparison.Saving, comparison.StandardError!.Value, best);
    }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static Optimum Find(ShelfTerms terms, OptimizeOptions options, Action<double>? report, CancellationToken cancellationToken)
    {
        ShelfChecks.RequireReward(terms.Shelf);
        ShelfChecks.RequireOrderRange(terms.Shelf);
        double discountFactor = options.DiscountFactor ?? 1,
            memory = Math.Min(options.MaxMemory, MemoryShare * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        try
        {
            if (ExactChecks.Lack(terms, discountFactor) is { } need)
            {
                throw ExactChecks.Unsuited(need);
            }

            if (terms.Shelf.OrderDays.Contains(true))
            {
                ShelfChecks.RequireFiniteProfit(terms, discountFactor);
            }

            var search = new CapSearch(new WholeShelf(terms, discountFactor), new(memory, options.MaxThreads, MostWork), cancellationToken);
            var optimum = new Optimum(terms, options, search.TrySolve(report) ?? throw search.Failure!);
            report?.Invoke(1);
            return optimum;
        }
        catch (NoRuleException failure)
        {
            return new Optimum(terms.Shelf, options, failure);
        }
    }

    internal TunedRule AsTuned() => new(rule ?? throw new NoRuleException(Status, Message), remark);

    /// <summary>The bound has room for this: the value itself is within half of it.</summary>
    private double WithoutNoise(double money) => Math.Abs(money) <= ErrorBound / 2 ? 0 : money;

    private string? Remark(ShelfTerms terms)
    {
        if (ShelfChecks.WhyNoOrder(terms) is { } impossible)
        {
            return impossible;
        }

        bool OrdersOn(int day) => new ShelfState(new ShelfRun(terms, null, day), CancellationToken.None).OrderBy(Rule) > 0;
        return Enumerable.Range(0, terms.Days.Length).Any(OrdersOn) ? null : RuleChoice.DoesNotPay;
    }

    private ShelfState Open(Stock stock, int period, CancellationToken cancellationToken)
    {
        ExactChecks.RequireWhole(stock);
        return Shelving.Open(Shelf, stock, period, cancellationToken);
    }

    private InvalidOperationException NoRule() => new($"There is no optimal rule. {Message}");
}
