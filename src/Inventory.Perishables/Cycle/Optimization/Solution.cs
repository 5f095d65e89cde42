using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>The answer to a problem: a verdict, and a plan if there is one.</summary>
public sealed class Solution
{
    private readonly Problem? problem;
    private readonly Plan? plan;
    private string? message;
    private Bindings? bindings;

    internal Solution(Problem? problem, SolutionStatus status, Plan? plan, string? message) =>
        (this.problem, Status, this.plan, this.message) = (problem, status, plan, message);

    /// <summary>The answer of a solver of your own that found a plan.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="policy">The policy, which is evaluated here and must meet the limits.</param>
    /// <param name="isOptimal">Whether it is known to be the best, and not only <see cref="SolutionStatus.Feasible"/>.</param>
    /// <param name="extraValue">The value of the problem's extra decision, if it has one.</param>
    public static Solution Found(Problem problem, Policy policy, bool isOptimal = false, double? extraValue = null)
    {
        ExtraDecision? extra = Guard.NotNull(problem).ExtraDecision;
        if (extra is null ? extraValue is not null : !(extraValue >= extra.Low && extraValue <= extra.High))
        {
            string allowed = extra is null ? "null, since the problem has no extra decision" : $"{extra.Bounds}";
            throw Guard.BadField(
                $"extraValue must be {allowed}, but was {(extraValue is { } value ? Words.Exact(value) : "null")}.",
                nameof(extraValue)
            );
        }

        Plan plan = problem.ModelAt(extraValue).Evaluate(policy);
        if (Limit.In(problem.Limits).FirstOrDefault(limit => limit.Breach(plan) > 0) is { } broken)
        {
            throw Guard.BadField($"policy must meet the limits, but {policy} breaks {broken}.", nameof(policy));
        }

        string? message = isOptimal
            ? null
            : $"This policy meets the limits, and is not proven best.{Verdicts.Remarks(problem, plan, extraValue)}";
        return new Solution(problem, isOptimal ? SolutionStatus.Optimal : SolutionStatus.Feasible, plan, message)
        {
            ExtraValue = extraValue,
        };
    }

    /// <summary>The answer of a solver of your own that has no plan.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="status">Why: infeasible, no finite optimum, or not converged.</param>
    /// <param name="message">The reason as a sentence.</param>
    public static Solution NotFound(Problem problem, SolutionStatus status, string message) =>
        status is SolutionStatus.Infeasible or SolutionStatus.NoFiniteOptimum or SolutionStatus.NotConverged
            ? new Solution(Guard.NotNull(problem), status, null, Guard.NotNull(message))
            {
                // Nothing says how far such a runaway goes, so it could beat any plan.
                Approached = status == SolutionStatus.NoFiniteOptimum ? double.PositiveInfinity : double.NegativeInfinity,
            }
            : throw Guard.BadField($"status must be Infeasible, NoFiniteOptimum or NotConverged, but was {status}.", nameof(status));

    /// <summary>The verdict.</summary>
    public SolutionStatus Status { get; }

    /// <summary>Whether there is a <see cref="Plan"/> to read.</summary>
    public bool HasPlan => plan is not null;

    /// <summary>The policy found, and everything that follows from it.</summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public Plan Plan => plan ?? throw NoPlan();

    /// <summary>The problem that was solved.</summary>
    /// <exception cref="InvalidOperationException">The input was too wrong to pose one.</exception>
    public Problem Problem => problem ?? throw NoPlan();

    /// <summary>The plan's cost rate or profit rate, whichever was the objective, in money per unit time.</summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public double ObjectiveValue => Problem.ValueOf(Plan);

    /// <summary>The value chosen for the problem's extra decision; null if it has none, or there is no plan.</summary>
    public double? ExtraValue { get; internal init; }

    /// <summary>The verdict as a sentence that a planner can act on.</summary>
    public string Message => message ??= Verdicts.Optimal(this, BindingsOf(CancellationToken.None));

    /// <summary>
    /// The limits that hold an optimal plan back: easing any one of them helps. Finding them solves again for each limit that the plan is
    /// on or near.
    /// </summary>
    public IReadOnlyList<BindingLimit> BindingLimits => FindBindingLimits(CancellationToken.None);

    /// <summary>For an infeasible problem, limits that cannot all be met, though they can without any one of them.</summary>
    public IReadOnlyList<Limit> ClashingLimits { get; internal init; } = [];

    /// <summary>For a problem with no finite optimum, what runs away.</summary>
    public Runaway Runaway { get; internal init; }

    /// <summary>For a genetic solver, the best objective value so far in each generation that had a feasible plan.</summary>
    public IReadOnlyList<Generation> History { get; internal init; } = [];

    /// <summary>The steps spent: one for each policy tried and each step of an integral.</summary>
    public long Work { get; internal init; }

    /// <summary>For a problem with no finite optimum, the further terms without each of which it would have one.</summary>
    internal IReadOnlyList<string> TermsToBlame { get; init; } = [];

    /// <summary>The plan in words, or else the verdict.</summary>
    internal string Brief => plan?.ToString() ?? Message;

    /// <summary>The work limit for each solve that answers a follow-up question.</summary>
    internal long WorkLimit { get; init; } = WorkBudget.DefaultLimit;

    /// <summary>For a problem with no finite optimum, the value that the objective approaches, signed so that more is better.</summary>
    internal double Approached { get; init; } = double.NegativeInfinity;

    /// <summary>The gradient and the Hessian's leading minors at the plan, and whether they confirm a local optimum.</summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public Curvature CheckCurvature() => CurvatureProbe.At(this);

    /// <summary>Finds the <see cref="BindingLimits"/>, after which they and the <see cref="Message"/> are read at once.</summary>
    /// <param name="cancellationToken">Ends the solves with an <see cref="OperationCanceledException"/>.</param>
    public IReadOnlyList<BindingLimit> FindBindingLimits(CancellationToken cancellationToken) =>
        Status == SolutionStatus.Optimal ? BindingsOf(cancellationToken).Alone : [];

    /// <summary>The plan, if there is one, and the verdict.</summary>
    public override string ToString() => plan is null ? Message : $"{plan} {Message}";

    internal static Solution Invalid(Problem? problem, string reason) => new(problem, SolutionStatus.Invalid, null, reason);

    /// <summary>The answer to a choice between problems. One that failed could hide the best plan, so its failure stands for all.</summary>
    internal static Solution BestOf(IEnumerable<Solution> alternatives) =>
        alternatives.MaxBy(solution =>
            solution switch
            {
                { HasPlan: true } => solution.Problem.MeritOf(solution.Plan),
                { Status: SolutionStatus.NotConverged } => double.PositiveInfinity,
                _ => solution.Approached,
            }
        )!;

    private Bindings BindingsOf(CancellationToken cancellationToken) => bindings ??= new Bindings(this, cancellationToken);

    private InvalidOperationException NoPlan() => new($"There is no plan. {Message}");
}
