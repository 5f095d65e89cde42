namespace Inventory.Perishables.Shelves;

/// <summary>How much work a solve may take.</summary>
/// <param name="MaxBytes">The memory.</param>
/// <param name="MaxThreads">The threads.</param>
/// <param name="MaxWork">The multiplications of all its sweeps.</param>
internal readonly record struct SolveLimits(double MaxBytes, int MaxThreads, double MaxWork);

/// <summary>
/// Sweeps until the optimum is proven. Whatever the values, the best profit over one pattern lies between the least and the greatest
/// change that a sweep makes to them (Odoni's bounds; MacQueen's for a present value), so the span of the change is the proof.
/// </summary>
internal sealed class ValueIteration(SpacePlan plan, SolveLimits limits, CancellationToken cancellationToken)
{
    /// <summary>The span, as a share of what the demand is worth, that is proof enough.</summary>
    private const double Accuracy = 2e-8;

    /// <summary>
    /// The span that is aimed for as long as the work is less than <see cref="TriflingWork"/>, some tens of milliseconds.
    /// </summary>
    private const double FineAccuracy = 1e-11;
    private const double TriflingWork = 1e8;

    /// <summary>
    /// What rounding can do to a change in one day, as a share of the largest value. It is about 50 units in the last place.
    /// </summary>
    private const double Rounding = 1e-14;

    /// <summary>A span that a sweep shrinks to no less than this share points to a periodic chain, which needs damping.</summary>
    private const double SlowShrinking = 0.9;
    private const double DampedShare = 0.7;

    /// <summary>The work of a day's sweep, however few its states.</summary>
    private const double Overhead = 2000;

    /// <summary>A chain that has not settled after this many days of sweeps is not going to in useful time.</summary>
    private const int MostDays = 2_000_000;

    private readonly int days = plan.Shelf.Days.Length;
    private Change change;

    public Sweeper Sweeper { get; } = new(plan, limits.MaxThreads, cancellationToken);

    /// <summary>The same shelf as it was solved under a lower cap on orders, if it was.</summary>
    public Sweeper? Start { get; init; }

    public int Sweeps { get; private set; }

    public double Work => Sweeps * (plan.Size.Work + (Overhead * days));

    /// <summary>What the demand of one pattern is worth.</summary>
    private double Worth => plan.Shelf.SaleValue * plan.Shelf.MeanDemand * days;

    private double Noise => Rounding * days * (change.Magnitude + Math.Abs(change.Middle));

    /// <summary>Sweeps until the span is small enough, and gives whether that was within the limit on work.</summary>
    /// <param name="report">Told how far the span has fallen toward that, from 0 to 1 on a logarithmic scale.</param>
    public bool Converge(Action<double>? report)
    {
        WholeShelf shelf = plan.Shelf;
        double firstSpan = 0;

        Damping damping = Damping.None;
        Sweeps = Start is null ? 0 : WarmStart.Carry(Start, Sweeper);
        int transient = Sweeps + 2 + ((shelf.LeadTime + shelf.OldestAge) / days);
        while (true)
        {
            double spanBefore = change.Span;
            (change, Sweeps) = (Sweeper.Sweep(plan.Caps, damping), Sweeps + 1);
            bool isOutOfWork = Work > limits.MaxWork || (long)Sweeps * days > MostDays,
                hasTimeToSpare = Work < TriflingWork && !isOutOfWork;
            double wanted = Math.Max(Noise, Worth * (hasTimeToSpare ? FineAccuracy : Accuracy));
            if (change.Span <= wanted || isOutOfWork)
            {
                return change.Span <= wanted;
            }

            firstSpan = Math.Max(firstSpan, change.Span);
            report?.Invoke(Math.Log(firstSpan / change.Span) / Math.Log(firstSpan / wanted));
            bool isSlow = Sweeps > transient && change.Span > SlowShrinking * spanBefore;
            damping = new Damping(isSlow ? DampedShare : damping.Share, change.Middle);
            Sweeper.Accept();
        }
    }

    /// <summary>Whether the orders that lower caps allow are as good, in every state, as the best of all.</summary>
    public bool DoesAsWellWithin(Caps lower) =>
        Sweeper.Sweep(lower, Damping.None).Least >= change.Least - change.Span - (FineAccuracy * Worth) - Noise;

    /// <summary>The values as they have converged.</summary>
    /// <param name="wasProbed">Whether a sweep within lower caps has overwritten those of the later days.</param>
    public ValueTable Table(bool wasProbed)
    {
        if (wasProbed && days > 1)
        {
            Sweeper.Sweep(plan.Caps, Damping.None);
        }

        return new ValueTable(Sweeper.Days, Sweeper.Values, change.Middle, change.Span + (2 * (Noise + (FineAccuracy * Worth))));
    }

    public NoRuleException Stalled()
    {
        string range = $"{Words.Number(change.Least / days)} and {Words.Number(change.Most / days)}",
            known = plan.Shelf.DiscountFactor == 1 ? $" The best profit lies between {range} a period." : string.Empty;
        return new NoRuleException(
            SolutionStatus.NotConverged,
            $"The optimum was not proven in {Sweeps} sweeps over {ExactChecks.Count(plan.Size.States)} states.{known} Use recommend."
        )
        {
            States = plan.Size.States,
        };
    }
}
