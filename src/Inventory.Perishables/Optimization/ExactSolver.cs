using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>
/// The deterministic solver. It needs no starting guess: it scans each decision on a scale taken from the model,
/// refines every peak, and compares the best with the limits at 0 and infinity.
/// </summary>
public sealed record ExactSolver : ISolver
{
    /// <summary>The most steps that one solve may spend, counted as in <see cref="Solution.Work"/>. The default is 50 million.</summary>
    public long WorkLimit
    {
        get;
        init => field = value > 0 ? value : throw Guard.Refuse(nameof(WorkLimit), value, "1 or more");
    } = WorkBudget.DefaultLimit;

    internal static ExactSolver Default { get; } = new();

    /// <inheritdoc/>
    public Solution Solve(Problem problem, CancellationToken cancellationToken = default) =>
        BudgetedSolve.Run(problem, WorkLimit, Decide, cancellationToken);

    /// <summary>
    /// The optimum of a problem with a limit relaxed, or null if it has none or reaches where the model's parts do not hold.
    /// </summary>
    internal Plan? BestPlan(Problem relaxed)
    {
        try
        {
            return
                Search(relaxed, new WorkBudget(WorkLimit, CancellationToken.None)) is { Sample.IsFeasible: true, RunsAway: false } outcome
                ? outcome.Plan
                : null;
        }
        catch (Exception failure) when (failure is NotConvergedException or ArgumentException)
        {
            return null;
        }
    }

    private Solution Decide(Problem problem, WorkBudget budget)
    {
        Outcome outcome = Search(problem, budget);
        if (!outcome.Sample.IsFeasible)
        {
            List<Limit> clash = Clash(problem, budget);
            return new Solution(problem, SolutionStatus.Infeasible, null, Verdicts.Infeasible(problem, clash, outcome.SearchedUpTo))
            {
                ClashingLimits = clash,
                Work = budget.Spent,
            };
        }

        if (outcome.RunsAway)
        {
            Runaway runaway =
                outcome.Sample.Cause != Outcome.BeyondReach
                    ? (Runaway)outcome.Sample.Cause
                    : throw new NotConvergedException(
                        "The objective is still improving at the edge of what can be computed, short of the limit or cost that would stop it. "
                            + "Set tighter limits."
                    );
            return new Solution(problem, SolutionStatus.NoFiniteOptimum, null, Verdicts.NoFiniteOptimum(problem, runaway, outcome.Sample))
            {
                Runaway = runaway,
                Approached = outcome.Sample.Limit,
                Work = budget.Spent,
            };
        }

        return new Solution(problem, SolutionStatus.Optimal, outcome.Plan, null)
        {
            ExtraValue = outcome.ExtraValue,
            Work = budget.Spent,
            Solver = this,
        };
    }

    private static Outcome Search(Problem problem, WorkBudget budget) =>
        problem.ExtraDecision is { } extra
            ? new ExtraSearch(problem, extra, budget).Run()
            : new TierSearch(new Engine(problem.Model, budget), problem).Run(double.NegativeInfinity);

    /// <summary>Drops each limit in turn, for good if the problem stays infeasible without it. What is left clashes.</summary>
    private static List<Limit> Clash(Problem problem, WorkBudget budget)
    {
        List<Limit> clash = [];
        foreach (Limit limit in Limit.In(problem).Where(limit => limit.Kind != LimitKind.ExtraDecision))
        {
            Problem without = limit.Ease(problem, null);
            if (IsInfeasible(without, budget))
            {
                problem = without;
            }
            else
            {
                clash.Add(limit);
            }
        }

        return clash;
    }

    private static bool IsInfeasible(Problem problem, WorkBudget budget)
    {
        try
        {
            return !Search(problem, budget).Sample.IsFeasible;
        }
        catch (Exception failure) when (failure is NotConvergedException or ArgumentException)
        {
            // Without the limit the search goes where the model does not hold, so the limit stays on the list.
            return false;
        }
    }
}
