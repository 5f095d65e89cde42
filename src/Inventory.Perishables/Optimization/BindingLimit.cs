namespace Inventory.Perishables;

/// <summary>
/// A limit that holds an optimal plan back, and what relaxing it is worth. Each worth is found by solving again, when first read.
/// </summary>
public sealed class BindingLimit
{
    private readonly Solution solution;
    private readonly Lazy<double?> marginalValue,
        gainIfLifted;

    private BindingLimit(Solution solution, Limit limit)
    {
        (this.solution, Limit) = (solution, limit);
        marginalValue = new(Slope);
        gainIfLifted = new(() => limit.Kind == LimitKind.ExtraDecision ? null : Gain(null));
    }

    /// <summary>The limit.</summary>
    public Limit Limit { get; }

    /// <summary>
    /// The shadow price: the gain in the objective, in money per unit time, for each unit by which the limit is eased a little. It is null
    /// where only a whole step would help, as with a pack size or a limit that bars the next pack, and for the bounds of an extra decision,
    /// beyond which there is no model.
    /// </summary>
    public double? MarginalValue => marginalValue.Value;

    /// <summary>
    /// The gain in the objective, in money per unit time, without this limit. It is null if there would then be no optimum, and for the
    /// bounds of an extra decision.
    /// </summary>
    public double? GainIfLifted => gainIfLifted.Value;

    /// <summary>The limit and its worth.</summary>
    public override string ToString() =>
        Limit
        + (MarginalValue is > 0 and var slope ? $"; easing it gains {Words.Money(slope)} per unit time for each unit" : string.Empty)
        + (GainIfLifted is { } gain ? $"; lifting it gains {Words.Money(gain)} per unit time" : string.Empty);

    internal static BindingLimit[] Of(Solution solution)
    {
        // With whole multiples a limit can bar the next multiple without being touched, so only lifting it tells.
        bool whole = solution.Problem.Limits is { PackSize: not null } or { CycleStep: not null };
        return
        [
            .. Limit
                .In(solution.Problem)
                .Select(limit => new BindingLimit(solution, limit))
                .Where(binding => binding.IsTouched() || (whole && binding.Bars())),
        ];
    }

    private bool IsTouched() =>
        Limit.Relation != LimitRelation.MultipleOf
        && Math.Abs(Limit.Measure(solution.Plan, solution.ExtraValue) - Limit.Value) <= 1e-8 * Math.Abs(Limit.Value);

    private bool Bars() =>
        Limit.Kind is not (LimitKind.ProductionRate or LimitKind.ExtraDecision)
        && !(GainIfLifted <= 1e-10 * solution.Plan.PerCycle.Turnover / solution.Plan.CycleLength);

    private double? Slope()
    {
        if (!IsTouched() || Limit.Kind == LimitKind.ExtraDecision)
        {
            return null;
        }

        double scale =
            Limit.Value > 0 ? Limit.Value
            : Limit.Kind == LimitKind.PeakStock ? solution.Plan.OrderQuantity
            : solution.Plan.CycleLength;
        double step = 1e-4 * scale;

        // Two one-sided differences, combined so that the curvature cancels.
        return ((4 * Gain(step / 2)) - Gain(step)) / step is { } slope ? Math.Max(0, slope) : null;
    }

    private double? Gain(double? easedBy)
    {
        Problem problem = solution.Problem;
        double? gain = solution.Solver.BestPlan(Limit.Ease(problem, easedBy)) is { } plan
            ? problem.MeritOf(plan) - problem.MeritOf(solution.Plan)
            : null;
        return gain <= 1e-13 * solution.Plan.PerCycle.Turnover / solution.Plan.CycleLength ? 0 : gain;
    }
}
