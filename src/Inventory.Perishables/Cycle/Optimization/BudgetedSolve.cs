using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// What every solver does around its own search: keeps to the work limit, and turns a failure to converge into a verdict.
/// </summary>
internal static class BudgetedSolve
{
    public static Solution Run(
        Problem problem,
        long workLimit,
        Func<Problem, WorkBudget, Solution> solve,
        CancellationToken cancellationToken
    )
    {
        Guard.NotNull(problem);
        cancellationToken.ThrowIfCancellationRequested();
        var budget = new WorkBudget(workLimit, cancellationToken);
        try
        {
            return solve(problem, budget);
        }
        catch (NotConvergedException failure)
        {
            return new Solution(problem, SolutionStatus.NotConverged, null, $"The solve did not converge. {failure.Message}")
            {
                Work = budget.Spent,
            };
        }
    }
}
