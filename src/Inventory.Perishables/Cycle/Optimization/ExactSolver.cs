using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>
/// The deterministic solver. It needs no starting guess: it scans each decision on a scale taken from the model, refines every peak, and
/// compares the best with the limits at 0 and infinity.
/// </summary>
public sealed record ExactSolver : ISolver
{
    /// <summary>The most steps that one solve may spend, counted as in <see cref="Solution.Work"/>. The default is 50 million.</summary>
    public long WorkLimit
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(WorkLimit));
    } = WorkBudget.DefaultLimit;

    internal static ExactSolver Default { get; } = new();

    /// <inheritdoc/>
    public Solution Solve(Problem problem, CancellationToken cancellationToken = default) =>
        BudgetedSolve.Run(problem, WorkLimit, Decide, cancellationToken);

    private Solution Decide(Problem problem, WorkBudget budget)
    {
        var compiler = new Compiler(budget);
        Outcome outcome = new BranchSearch(problem, compiler).Run();
        if (!outcome.Sample.IsFeasible)
        {
            var clash = new Clash(problem, compiler);
            return new Solution(problem, SolutionStatus.Infeasible, null, Verdicts.Infeasible(problem, clash, outcome.SearchedUpTo))
            {
                ClashingLimits = clash.Limits,
                Work = budget.Spent,
            };
        }

        if (!outcome.RunsAway)
        {
            return new Solution(problem, SolutionStatus.Optimal, outcome.Plan, null)
            {
                ExtraValue = outcome.ExtraValue,
                Work = budget.Spent,
                WorkLimit = WorkLimit,
            };
        }

        (var runaway, string[] blamed) = ((Runaway)outcome.InReach().Sample.Cause, TermsToBlame(problem, compiler));
        return new Solution(
            problem,
            SolutionStatus.NoFiniteOptimum,
            null,
            Verdicts.NoFiniteOptimum(problem, runaway, outcome.Sample, blamed)
        )
        {
            Runaway = runaway,
            TermsToBlame = blamed,
            Approached = outcome.Sample.Limit,
            Work = budget.Spent,
        };
    }

    /// <summary>The further terms without each of which the problem has a finite optimum.</summary>
    private static string[] TermsToBlame(Problem problem, Compiler compiler)
    {
        bool IsToBlame(FurtherTerm term)
        {
            try
            {
                return new BranchSearch(problem.WithModels(term.Without), compiler).Run() is { RunsAway: false, Plan: not null };
            }
            catch (Exception error) when (error is NotConvergedException or ArgumentException)
            {
                // The verdict stands without this remark.
                return false;
            }
        }

        return [.. FurtherTerm.In(problem.Model).Where(IsToBlame).Select(term => term.Name)];
    }
}
