using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>
/// Why a group has no plan: an item's own limits, one capacity, the capacities together, or cycles that share no base period.
/// </summary>
internal static class GroupClash
{
    /// <summary>How far a limit must move is found to this share, and looked for up to this many times the limit.</summary>
    private const double Precision = 1e-6;
    private const double Furthest = 1e9;

    /// <summary>The most items whose own clash is spelled out.</summary>
    private const int MostExplained = 3;

    public static GroupSolution Explain(Members members, GroupSearch search)
    {
        (ItemGroup group, Effort effort) = (members.Group, members.Effort);
        Beat beat = group.BasePeriodStep is { } step ? Beat.At(step) : Beat.Any;
        (GroupItem Item, Problem? Problem)[] stuck =
        [
            .. group
                .Items.Select(item => (Item: item, Problem: beat.IsPoint ? GroupItem.OnStep(item.Problem, beat.Low) : item.Problem))
                .Where(each => each.Problem is null || !IsFeasible(each.Problem, effort.Budget)),
        ];
        if (stuck.Length > 0)
        {
            return GroupWords.ItemsClash(
                [.. stuck.Select(each => each.Item.Id)],
                [.. stuck.Take(MostExplained).Select(each => ClashOf(each.Item, each.Problem, effort.Budget))]
            );
        }

        (Capacity Capacity, (string Id, double Need)[] Needs)[] overfull =
        [
            .. group
                .Capacities.Select(capacity =>
                    (
                        Capacity: capacity,
                        Needs: members.Indices.Select(i => (group.Items[i].Id, Need: LeastUse(members[i], beat, capacity, i))).ToArray()
                    )
                )
                .Where(each => each.Needs.Sum(item => item.Need) > each.Capacity.Limit * (1 + Tolerance.Leeway)),
        ];
        if (overfull.Length > 0)
        {
            return GroupWords.Overfull(overfull, group.BasePeriodStep);
        }

        if (group.Capacities.Count > 0 && CapacitiesClash(group with { OrderCost = 0 }, effort.Budget) is { } together)
        {
            return together;
        }

        IReadOnlyList<int> rigid = search.Trials.Rigid;
        bool isHopeless = search.Failure is null && rigid.Count(i => members[i].KeepsItsOwnTime) > 1;
        return rigid.Count > 1
            ? GroupWords.NoCommonPeriod([.. rigid.Order().Select(i => group.Items[i].Id)], isHopeless, search.Failure)
            : GroupWords.NotConverged(search.Failure ?? "No plan was found that fits all the limits together.");
    }

    private static bool IsFeasible(Problem problem, WorkBudget budget) => new BranchSearch(problem, new Compiler(budget)).IsFeasible();

    private static string ClashOf(GroupItem item, Problem? onStep, WorkBudget budget)
    {
        if (onStep is null)
        {
            return $"'{item.Id}' has a cycleStep of {Words.Exact(item.Problem.Limits.CycleStep!.Value)}, which has no common multiple with the basePeriodStep.";
        }

        bool isStepsFault = IsFeasible(item.Problem, budget);
        Problem problem = isStepsFault ? onStep : item.Problem;
        List<Limit> limits = new Clash(problem, new Compiler(budget)).Limits;
        bool IsEnough(Limit limit, double by)
        {
            try
            {
                return IsFeasible(limit.Ease(onStep, by), budget);
            }
            catch (ArgumentException)
            {
                // So much easing leads to where the model does not hold.
                return false;
            }
        }

        (Limit Limit, double? By)[] easings =
        [
            .. limits
                .Where(limit => limit.Relation != LimitRelation.MultipleOf)
                .Select(limit => (limit, Least(by => IsEnough(limit, by), limit.Value > 0 ? limit.Value : 1))),
        ];
        return GroupWords.Clash(item, limits, isStepsFault, easings);
    }

    /// <summary>The least amount that is enough, to the digits of a message, or null if none is.</summary>
    private static double? Least(Func<double, bool> isEnough, double scale)
    {
        (double low, double high) = (0, scale);
        while (!isEnough(high))
        {
            if (high > Furthest * scale)
            {
                return null;
            }

            (low, high) = (high, 4 * high);
        }

        while (high - low > Precision * high && high > Tolerance.Leeway * scale)
        {
            double middle = (low + high) / 2;
            (low, high) = isEnough(middle) ? (low, middle) : (middle, high);
        }

        return isEnough(Words.RoundedUp(low)) ? Words.RoundedUp(low) : Words.RoundedUp(high);
    }

    /// <summary>The least that an item can take of a capacity. It is 0 where that is not known.</summary>
    private static double LeastUse(Member member, Beat beat, Capacity capacity, int index)
    {
        double weight = capacity.WeightOf(index);
        if (weight == 0)
        {
            return 0;
        }

        Pick? At(double stake) => Choice.Of(member, beat, Box.Any, default(Load).With(capacity.Of, stake * weight / capacity.Limit))?.Top;
        double turnover = Math.Clamp(At(1)?.Turnover ?? 0, 1, Furthest * Furthest);
        return capacity.Take(index, At(Pricing.Ruinous * turnover)?.Load ?? default);
    }

    /// <summary>
    /// The capacities that cannot all hold, though they can without any one of them, and the share by which they must grow.
    /// </summary>
    private static GroupSolution? CapacitiesClash(ItemGroup group, WorkBudget budget)
    {
        // Only a search that ends with no node left has shown that there is no plan.
        bool MayHavePlan(IEnumerable<Capacity> capacities) =>
            !double.IsNegativeInfinity(
                new GroupSearch(new Members(group with { Capacities = [.. capacities] }, budget)) { TakesAnyPlan = true }
                    .Run()
                    .Bound
            );

        if (MayHavePlan(group.Capacities))
        {
            return null;
        }

        List<Capacity> clashing = [.. group.Capacities];
        foreach (Capacity capacity in group.Capacities)
        {
            clashing = MayHavePlan(clashing.Except([capacity])) ? clashing : [.. clashing.Except([capacity])];
        }

        return clashing.Count > 0
            ? GroupWords.CapacitiesClash(
                clashing,
                Least(share => MayHavePlan(clashing.Select(each => each with { Limit = each.Limit * (1 + share) })), 1)
            )
            : null;
    }
}
