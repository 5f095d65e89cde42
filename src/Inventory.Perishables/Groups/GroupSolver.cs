using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Groups;

/// <summary>Runs a group's search, and turns its end into a verdict and a plan.</summary>
internal static class GroupSolver
{
    private const long StepsPerItem = 50_000;

    /// <summary>The items alone are only a yardstick, and are not worth a long proof.</summary>
    private const long PatienceAlone = 5000;

    public static GroupSolution Solve(ItemGroup group, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var budget = new WorkBudget(
            group.WorkLimit ?? Math.Max(WorkBudget.DefaultLimit, StepsPerItem * group.Items.Count),
            cancellationToken
        );
        var members = new Members(group, budget);
        GroupSearch search = new GroupSearch(members).Run();
        long work = budget.Spent;

        // Each question that follows has the work limit anew.
        budget.Renew();
        GroupSolution solution = Conclude(members, search);
        solution.Work = work;
        return solution;
    }

    private static GroupSolution Conclude(Members members, GroupSearch search)
    {
        try
        {
            return search.Trials.Winner is { } winner ? Found(members, search, winner) : GroupClash.Explain(members, search);
        }
        catch (NotConvergedException failure)
        {
            return GroupWords.NotConverged(search.Failure ?? failure.Message);
        }
    }

    private static GroupSolution Found(Members members, GroupSearch search, Tuning winner)
    {
        if (search.PeriodRunsAway)
        {
            return GroupWords.PeriodRunsAway();
        }

        winner.Finish();
        (ItemGroup group, Candidate best) = (members.Group, winner.Best!);
        int[] runaways = [.. members.Indices.Where(i => best.Picks[i].Plan is null)];
        if (runaways.Length > 0)
        {
            return GroupWords.RunsAway([.. runaways.Select(i => (group.Items[i], best.Picks[i].Sample))], search.IsSettled);
        }

        (double? period, int?[] multiples) = Rhythm(group, best);
        GroupItemPlan[] items =
        [
            .. best.Picks.Select((pick, i) => new GroupItemPlan(group.Items[i].Id, multiples[i], pick.Plan!, pick.ExtraValue)),
        ];
        double merit = best.Picks.Sum(pick => pick.Merit) - (group.OrderCost / period ?? 0),
            bound = Math.Max(search.Bound, merit + (Tolerance.Flat * best.Turnover));
        CapacityUse[] uses =
        [
            .. group.Capacities.Select((capacity, c) => new CapacityUse(capacity, best.Used[c], winner.MarginalValue(c))),
        ];
        double? saving = merit - MeritAlone(group, members.Effort.Budget);
        var plan = new GroupPlan(group, period, items)
        {
            Bound = group.Objective == Objective.Cost ? -bound : bound,
            Capacities = uses,
            SavingOverAlone = saving is { } amount && Math.Abs(amount) <= Tolerance.Leeway * best.Turnover ? 0 : saving,
        };
        return GroupWords.Found(plan, search.IsOptimal, search.Failure);
    }

    /// <summary>The longest base period of which all cycles are multiples, and those multiples.</summary>
    private static (double? Period, int?[] Multiples) Rhythm(ItemGroup group, Candidate best)
    {
        if (!group.HasDeliveries)
        {
            return (null, new int?[best.Picks.Length]);
        }

        double[] counts = [.. best.Picks.Select(pick => Math.Round(pick.Plan!.CycleLength / best.Period))];
        if (counts.Max() > int.MaxValue)
        {
            throw new NotConvergedException(
                $"A cycle would be {Words.Number(counts.Max())} base periods long. Check that all items use the same unit of time."
            );
        }

        long common = MathNet.Numerics.Euclid.GreatestCommonDivisor([.. counts.Select(count => (long)count)]);
        return (common * best.Period, [.. counts.Select(count => (int?)(count / common))]);
    }

    /// <summary>The merit when each item pays for deliveries of its own, or null if there is no such plan.</summary>
    private static double? MeritAlone(ItemGroup group, WorkBudget budget)
    {
        if (group.OrderCost == 0)
        {
            return null;
        }

        GroupItem Alone(GroupItem item) =>
            new(item.Id, item.Problem.WithModels(model => model with { OrderCost = model.OrderCost + group.OrderCost }));
        budget.Renew();
        GroupSearch search = new GroupSearch(new Members(group with { OrderCost = 0, Items = [.. group.Items.Select(Alone)] }, budget))
        {
            Patience = PatienceAlone,
        }.Run();
        return search.Trials.Winner?.Best is { RunsAway: false } best ? best.Merit : null;
    }
}
