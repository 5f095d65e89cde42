using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>The sentences of a group's plan and verdict.</summary>
internal static class GroupWords
{
    /// <summary>A longer list of items is cut short, or only counted.</summary>
    private const int MostNamed = 5;

    /// <summary>Items with rarer rhythms than this many are counted together.</summary>
    private const int MostRhythms = 6;

    /// <summary>An item that needs less than this share of a capacity is not worth naming.</summary>
    private const double Slight = 1e-4;

    public static string Plan(GroupPlan plan)
    {
        string money =
            plan.Objective == Objective.Profit
                ? $"Profit {Words.Money(plan.ProfitRate)} and cost {Words.Money(plan.CostRate)} per unit time."
                : $"Cost {Words.Money(plan.CostRate)} per unit time.";
        if (plan.BasePeriod is not { } period)
        {
            IEnumerable<string> orders = plan.Items.Select(item =>
                $"{Words.Number(item.Plan.OrderQuantity)} of {item.Id} every {Words.Number(item.Plan.CycleLength)}"
            );
            return $"Order {Some([.. orders])}. {money}";
        }

        return $"Take a delivery every {Words.Number(period)}: {plan.Rhythm}. {money}";
    }

    /// <summary>Which items come on which deliveries.</summary>
    public static string Rhythm(IEnumerable<GroupItemPlan> items)
    {
        IGrouping<int, string>[] rhythms = [.. items.GroupBy(item => item.Multiple!.Value, item => item.Id).OrderBy(rhythm => rhythm.Key)];
        IEnumerable<string> named = rhythms
            .Take(MostRhythms)
            .Select(rhythm =>
                $"{(rhythm.Count() > MostNamed ? Words.Count(rhythm.Count(), "item") : Words.List(rhythm))} on {Words.Every(rhythm.Key)}"
            );
        int rarer = rhythms.Skip(MostRhythms).Sum(rhythm => rhythm.Count());
        string?[] last = [rarer > 0 ? $"{Words.Count(rarer, "item")} less often" : null, rhythms[0].Key > 1 ? "nothing on some" : null];
        return string.Join("; ", named.Concat(last.OfType<string>()));
    }

    public static string Use(CapacityUse use)
    {
        string worth =
            use.MarginalValue > 0
                ? $"one more unit is worth {Words.Money(use.MarginalValue)} per unit time"
                : "more helps only if it lets in another pack, tier or multiple";
        return !CapacityUse.IsFull(use.Used, use.Limit)
            ? $"Of '{use.Name}', {Words.Number(use.Used)} of {Words.Exact(use.Limit)} is used."
            : $"'{use.Name}' is full at {Words.Exact(use.Limit)}, and {worth}.";
    }

    public static GroupSolution Found(GroupPlan plan, bool isOptimal, string? failure)
    {
        string?[] sentences =
        [
            isOptimal
                ? "This is the best plan."
                : $"This plan is not proven best, but none is better by more than {Words.Money(plan.Gap)} per unit time.",
            isOptimal || failure is null ? null : $"The search was cut short. {failure}",
            plan.SavingOverAlone is { } saving ? Saving(saving) : null,
            .. plan.Capacities.Select(Use),
            plan is { Objective: Objective.Profit, ProfitRate: < 0 }
                ? $"It loses money: {Words.Money(-plan.ProfitRate)} per unit time."
                : null,
        ];
        return new GroupSolution(
            isOptimal ? SolutionStatus.Optimal : SolutionStatus.Recommended,
            string.Join(' ', sentences.OfType<string>()),
            plan
        );
    }

    public static GroupSolution NotConverged(string reason) => new(SolutionStatus.NotConverged, $"The solve did not converge. {reason}");

    public static GroupSolution RunsAway((GroupItem Item, Sample Best)[] runaways, bool isProven)
    {
        (GroupItem item, Sample best) = runaways[0];
        string reason = Verdicts.WhyItRunsAway(item.Problem, (Runaway)best.Cause, best),
            others = runaways.Length > 1
                ? $" There is none for {Some([.. runaways.Skip(1).Select(each => $"'{each.Item.Id}'")])} either."
                : string.Empty;
        return isProven
            ? new GroupSolution(SolutionStatus.NoFiniteOptimum, $"There is no finite optimum: for '{item.Id}', {reason}{others}")
            : NotConverged($"The best that was found has no finite optimum: for '{item.Id}', {reason}{others}");
    }

    public static GroupSolution PeriodRunsAway() =>
        new(
            SolutionStatus.NoFiniteOptimum,
            "There is no finite optimum: the base period lengthens without end, because a delivery costs more than its items gain from it. "
                + "Lower the group's orderCost, or give an item a maximum cycleLength or a minFillRate."
        );

    public static GroupSolution ItemsClash(string[] ids, string[] reasons) =>
        Infeasible(
            string.Join(' ', reasons)
                + (
                    ids.Length > reasons.Length
                        ? $" The limits of {Some([.. ids.Skip(reasons.Length).Select(id => $"'{id}'")])} clash too."
                        : null
                )
        );

    /// <summary>One item's clashing limits, and how far each would have to move alone.</summary>
    public static string Clash(GroupItem item, IReadOnlyList<Limit> limits, bool isStepsFault, (Limit Limit, double? By)[] easings)
    {
        string Name(Limit limit) =>
            isStepsFault && limit.Kind == LimitKind.CycleStep && limit.Value != item.Problem.Limits.CycleStep
                ? $"a cycle in steps of {Words.Exact(limit.Value)}, for the basePeriodStep"
                : Verdicts.Name(limit, item.Problem);
        string[] cures =
        [
            .. easings
                .Where(each => each.By is not null)
                .Select(each => $"{LimitField.NameOf(each.Limit.Kind)} by {Words.Number(each.By!.Value)}"),
        ];
        string otherwise = limits.Any(limit => limit.Kind == LimitKind.PackSize) && limits.Count > 1
                ? "Each cycle must use up its order exactly, so drop one of them, or allow a shortage or a clearance."
                : $"Relax {(limits.Count > 1 ? "one of them" : "it")}.",
            cure = cures.Length > 0 ? $"Ease {string.Join(", or ", cures)}." : otherwise;
        return $"'{item.Id}' cannot meet {Words.List(limits.OrderBy(limit => limit.Kind == LimitKind.CycleStep).Select(Name))}. {cure}{Verdicts.LimitsOfModel(item.Problem)}";
    }

    public static GroupSolution Overfull((Capacity Capacity, (string Id, double Need)[] Needs)[] capacities, double? step)
    {
        string Sentence((Capacity Capacity, (string Id, double Need)[] Needs) each)
        {
            (double need, double limit) = (Words.RoundedUp(each.Needs.Sum(item => item.Need)), each.Capacity.Limit);
            IEnumerable<string> largest = each
                .Needs.Where(item => item.Need > Slight * need)
                .OrderByDescending(item => item.Need)
                .Select(item => $"{Words.Number(item.Need)} for '{item.Id}'");
            return $"'{each.Capacity.Name}' has a limit of {Words.Exact(limit)}, which is {Words.Number(need - limit)} too little: "
                + $"the items' own limits{(step is null ? null : " and the basePeriodStep")} need {Words.Number(need)}, with {Some([.. largest])}.";
        }

        return Infeasible(string.Join(' ', capacities.Select(Sentence)));
    }

    public static GroupSolution CapacitiesClash(IReadOnlyList<Capacity> capacities, double? share)
    {
        string names = Words.List(capacities.Select(capacity => $"'{capacity.Name}'")),
            cure = share is { } more
                ? $" {(capacities.Count > 1 ? "Each" : "It")} would have to be {Words.Number(100 * more)}% larger."
                : string.Empty;
        return Infeasible($"{names} cannot {(capacities.Count > 1 ? "hold together" : "be met")}.{cure}");
    }

    public static GroupSolution NoCommonPeriod(string[] ids, bool isHopeless, string? failure) =>
        new(
            isHopeless ? SolutionStatus.Infeasible : SolutionStatus.NotConverged,
            $"No base period was found that suits {Some([.. ids.Select(id => $"'{id}'")])}. An item whose packs or limits fix its cycle must use up its order exactly on a delivery. "
                + $"Allow a shortage or a clearance, or drop those limits. {failure}".TrimEnd()
        );

    private static GroupSolution Infeasible(string reason) => new(SolutionStatus.Infeasible, $"No plan is feasible: {reason}");

    private static string Saving(double saving) =>
        saving >= 0
            ? $"It saves {Words.Money(saving)} per unit time over ordering each item alone."
            : $"Ordering each item alone would gain {Words.Money(-saving)} per unit time.";

    private static string Some(string[] items) => Words.Some(items, MostNamed);
}
