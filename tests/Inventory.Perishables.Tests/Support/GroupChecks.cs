namespace Inventory.Perishables.Tests;

/// <summary>Checks on a group's plan that use only its public figures, and a brute force that does not use the group's search.</summary>
internal static class GroupChecks
{
    private const double Leeway = 1e-9;

    public static Objective ObjectiveOf(this ItemGroup group) => group.Items[0].Problem.Objective;

    /// <summary>An amount of the group's objective, signed so that more is better.</summary>
    public static double Signed(this ItemGroup group, double amount) => group.ObjectiveOf() == Objective.Cost ? -amount : amount;

    public static double Merit(this ItemGroup group, GroupPlan plan) =>
        plan.Items.Sum(item => item.Plan.Merit(group.ObjectiveOf())) - (group.OrderCost / plan.BasePeriod ?? 0);

    public static double Turnover(this ItemGroup group, GroupPlan plan) =>
        plan.Items.Sum(item => item.Plan.Turnover()) + (group.OrderCost / plan.BasePeriod ?? 0);

    /// <summary>Everything about a plan that is against the rules, or does not add up.</summary>
    public static IEnumerable<string> Breaches(this ItemGroup group, GroupPlan plan)
    {
        (double merit, double turnover, double steps) = (
            group.Merit(plan),
            group.Turnover(plan),
            plan.BasePeriod / group.BasePeriodStep ?? 1
        );
        Plan[] plans =
        [
            .. group.Items.Zip(plan.Items, (item, own) =>
                (item.Problem.ExtraDecision?.ModelAt(own.ExtraValue!.Value) ?? item.Problem.Model).Evaluate(own.Plan.Policy)
            ),
        ];
        (string Name, bool Holds)[] all =
        [
            (
                "the objective",
                Math.Abs((group.ObjectiveOf() == Objective.Cost ? -plan.CostRate : plan.ProfitRate) - merit) <= Leeway * turnover
            ),
            (
                "the items' money",
                Math.Abs(plans.Sum(own => own.ProfitRate) - plan.Items.Sum(item => item.Plan.ProfitRate)) <= 10 * Leeway * turnover
            ),
            ("the bound", group.Signed(plan.Bound) >= merit),
            ("basePeriodStep", Math.Abs(steps - Math.Round(steps)) <= Leeway * steps),
            .. plan.Items.Select(item =>
                ($"the multiple of {item.Id}", !(Math.Abs((item.Multiple * plan.BasePeriod / item.Plan.CycleLength ?? 1) - 1) > Leeway))
            ),
            .. group
                .Items.Zip(plan.Items)
                .SelectMany(each =>
                    each.Second.Plan.Breaches(each.First.Problem.Limits).Select(limit => ($"{limit} of {each.First.Id}", false))
                ),
            .. group.Capacities.Zip(plan.Capacities, (capacity, use) =>
                (
                    capacity.Name,
                    use.Used <= capacity.Limit * (1 + Leeway)
                        && use.MarginalValue >= 0
                        && Math.Abs(plans.Select((own, i) => Use(capacity, i, own)).Sum() - use.Used) <= 10 * Leeway * capacity.Limit
                )
            ),
        ];
        return all.Where(check => !check.Holds).Select(check => check.Name);
    }

    /// <summary>The best merit of all ways to take one plan from each item's menu within the capacities, or minus infinity.</summary>
    public static double BruteForce(this ItemGroup group, IEnumerable<IEnumerable<Plan>> menus)
    {
        (double Merit, double[] Used)[] ways = [(0, new double[group.Capacities.Count])];
        foreach ((int i, IEnumerable<Plan> menu) in menus.Index())
        {
            ways = Undominated(
                from plan in menu
                where plan.Breaches(@group.Items[i].Problem.Limits, Leeway / 100).Count == 0
                from way in ways
                let used = way.Used.Zip(@group.Capacities, (so, capacity) => so + Use(capacity, i, plan)).ToArray()
                where used.Zip(@group.Capacities).All(each => each.First <= each.Second.Limit)
                select (way.Merit + plan.Merit(@group.ObjectiveOf()), used)
            );
        }

        return ways.Select(way => way.Merit).DefaultIfEmpty(double.NegativeInfinity).Max();
    }

    /// <summary>The best of every plan of a <see cref="RandomGroup.Countable"/> group.</summary>
    public static double BestOfAll(this ItemGroup group)
    {
        const int MostDays = 60,
            MostPacks = 60;
        return group.BasePeriodStep is null
            ? group.BruteForce(
                group.Items.Select(item =>
                    Enumerable
                        .Range(1, MostPacks)
                        .Select(packs => item.Problem.Model.Evaluate(new Order(packs * item.Problem.Limits.PackSize!.Value)))
                )
            )
            : Enumerable
                .Range(1, MostDays / 2)
                .Max(days =>
                    group.BruteForce(
                        group.Items.Select(item =>
                            Enumerable
                                .Range(1, MostDays / days)
                                .Select(multiple => item.Problem.Model.Evaluate(new Policy(multiple * days)))
                        )
                    ) - (group.OrderCost / days)
                );
    }

    /// <summary>The best of many plans of any group: on a grid, from each item's own solver, and close around a given plan.</summary>
    public static double BestRival(this ItemGroup group, AuditItem[] items, GroupPlan? near)
    {
        if (group is { OrderCost: 0, BasePeriodStep: null })
        {
            return group.BruteForce(
                items.Select((item, i) => RivalPlans.Grid(item).Concat(Solved(item, item.Problem.Limits, near?.Items[i].Plan)))
            );
        }

        double[] periods = group.BasePeriodStep is { } step
            ? [.. Enumerable.Range(1, 8).Select(count => count * step)]
            :
            [
                .. Enumerable.Range(0, 8).Select(rung => 0.7 * Math.Pow(1.45, rung)),
                .. from ratio in (double[])[0.5, 0.95, 0.995, 1, 1.005, 1.05, 2]
                where near is not null
                select ratio * near!.BasePeriod!.Value,
                .. from item in items
                where
                    item.Problem
                        is { Limits.PackSize: not null, Model.Shortage: null, Limits.Price.IsFixed: true }
                            or { Limits.PackSize: not null, Objective: Objective.Cost, Model.Shortage: null }
                from plan in Solved(item, item.Problem.Limits, null)
                from multiple in (int[])[1, 2, 3]
                select plan.CycleLength / multiple,
            ];
        IEnumerable<Plan> Menu(int i, double period) =>
            Enumerable
                .Range(1, 6)
                .SelectMany(multiple =>
                    Solved(items[i], items[i].Problem.Limits with { CycleLength = multiple * period }, near?.Items[i].Plan)
                );
        return periods.Distinct().Max(period => group.BruteForce(items.Select((_, i) => Menu(i, period))) - (group.OrderCost / period));
    }

    private static double Use(Capacity capacity, int item, Plan plan) =>
        (capacity.Weights?[item] ?? 1)
        * (capacity.Of == CapacityMeasure.PeakStock ? plan.PeakStock : plan.Model.UnitCost.CostOf(plan.OrderQuantity));

    /// <summary>An item's best plan under some limits, and under caps on its stock and on its order besides.</summary>
    private static IEnumerable<Plan> Solved(AuditItem item, Limits limits, Plan? near)
    {
        Bounds Capped(Bounds bounds, double cap) =>
            Bounds.Between(bounds.Min, Math.Max(bounds.Min ?? 0, Math.Min(bounds.Max ?? cap, Math.Max(cap, 1e-6))));
        double[] ratios = [0.6, 0.99, 1.01];
        Limits[] all =
        [
            limits,
            .. ratios.Select(ratio => limits with { PeakStock = Capped(limits.PeakStock, ratio * (near?.PeakStock ?? item.Quantity / 3)) }),
            .. ratios.Select(ratio =>
                limits with
                {
                    OrderQuantity = Capped(limits.OrderQuantity, ratio * (near?.OrderQuantity ?? item.Quantity / 3)),
                }
            ),
        ];
        var solver = new ExactSolver { WorkLimit = 100_000 };
        return all.Select(each => solver.Solve(item.Problem with { Limits = each }))
            .Where(solution => solution.HasPlan)
            .Select(solution => solution.Plan);
    }

    private static (double Merit, double[] Used)[] Undominated(IEnumerable<(double Merit, double[] Used)> ways)
    {
        List<(double Merit, double[] Used)> kept = [];
        foreach ((double merit, double[] used) in ways.OrderByDescending(way => way.Merit))
        {
            if (kept.FindLastIndex(better => better.Used.Zip(used).All(each => each.First <= each.Second)) < 0)
            {
                kept.Add((merit, used));
            }
        }

        return [.. kept];
    }
}
