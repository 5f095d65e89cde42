using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>The answer to a problem: a verdict, and a plan if there is one.</summary>
public sealed class Solution
{
    private readonly Problem? problem;
    private readonly Plan? plan;
    private string? message;
    private IReadOnlyList<BindingLimit>? bindingLimits;

    internal Solution(Problem? problem, SolutionStatus status, Plan? plan, string? message) =>
        (this.problem, Status, this.plan, this.message) = (problem, status, plan, message);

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
    public string Message => message ??= Verdicts.Optimal(this);

    /// <summary>
    /// The limits that hold an optimal plan back. With a pack size or a calendar, finding them solves again once for each limit.
    /// </summary>
    public IReadOnlyList<BindingLimit> BindingLimits => bindingLimits ??= Status == SolutionStatus.Optimal ? BindingLimit.Of(this) : [];

    /// <summary>For an infeasible problem, limits that cannot all be met, though they can without any one of them.</summary>
    public IReadOnlyList<Limit> ClashingLimits { get; internal init; } = [];

    /// <summary>For a problem with no finite optimum, what runs away.</summary>
    public Runaway Runaway { get; internal init; }

    /// <summary>For a genetic solver, the best objective value so far in each generation that had a feasible plan.</summary>
    public IReadOnlyList<Generation> History { get; internal init; } = [];

    /// <summary>The steps spent: one for each policy tried and each step of an integral.</summary>
    public long Work { get; internal init; }

    /// <summary>The plan in words, or else the verdict.</summary>
    internal string Brief => plan?.ToString() ?? Message;

    /// <summary>The solver to use for follow-up questions, so that they keep to the same work limit.</summary>
    internal ExactSolver Solver { get; init; } = ExactSolver.Default;

    /// <summary>For a problem with no finite optimum, the value that the objective approaches, signed so that more is better.</summary>
    internal double Approached { get; init; } = double.NegativeInfinity;

    /// <summary>The gradient and the Hessian's leading minors at the plan, and whether they confirm a local optimum.</summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public Curvature CheckCurvature() => CurvatureProbe.At(this);

    /// <summary>The plan, if there is one, and the verdict.</summary>
    public override string ToString() => plan is null ? Message : $"{plan} {Message}";

    internal static Solution Invalid(Problem? problem, string reason) => new(problem, SolutionStatus.Invalid, null, reason);

    /// <summary>The answer to a choice between problems. One that failed could hide the best plan, so its failure stands for all.</summary>
    internal static Solution BestOf(IEnumerable<Solution> alternatives) =>
        alternatives.MaxBy(solution =>
            solution.HasPlan ? solution.Problem.MeritOf(solution.Plan)
            : solution.Status == SolutionStatus.NotConverged ? double.PositiveInfinity
            : solution.Approached
        )!;

    private InvalidOperationException NoPlan() => new($"There is no plan. {Message}");
}
