using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The sentences of a solution.</summary>
internal static class Verdicts
{
    /// <summary>A limit within this share of its terms of the bare overhead earns nothing, as far as extrapolation can tell.</summary>
    private const double NoEarnings = 1e-6;

    public static string Optimal(Solution solution, Bindings bindings)
    {
        (Problem problem, Limit[] binding) = (solution.Problem, [.. bindings.Alone.Select(each => each.Limit)]);
        string alone = binding.Length switch
        {
            0 when bindings.Together.Count + bindings.Unknown.Count > 0 => string.Empty,
            0 => " No limit binds.",
            1 => $" One limit binds: {Names(binding, problem)}.",
            _ => $" These limits bind: {Names(binding, problem)}.",
        },
            together = bindings.Together.Count > 0
                ? $" Easing {Names(bindings.Together, problem)} helps only if done together."
                : string.Empty,
            unknown = bindings.Unknown.Count > 0
                ? $" It is not known if easing {Names(bindings.Unknown, problem)} would help: that solve did not converge."
                : string.Empty;
        return $"This is the best policy.{alone}{together}{unknown}{Remarks(problem, solution.Plan, solution.ExtraValue)}";
    }

    /// <summary>What a planner should know about any plan, each sentence after a space.</summary>
    public static string Remarks(Problem problem, Plan plan, double? extraValue)
    {
        bool losesMoney = problem.Objective == Objective.Profit && plan.ProfitRate < 0,
            hasIdleInterest = plan is { Price: 0, Model.Credit: { Period: > 0, InterestEarned: > 0 } },
            hasIdleCredit = plan.Model is { Credit: { Period: > 0, HasInterest: false }, DiscountRate: 0 },
            overlooksSales = problem.Objective == Objective.Cost && TurnsCustomersAway(plan);
        return string.Concat(
            extraValue is { } value ? $" It sets {problem.ExtraDecision?.Name} to {Words.Number(value)}." : null,
            plan.SoldFromStock + plan.Backlogged == 0 ? " It sells nothing." : null,
            losesMoney ? $" It loses money: {Words.Money(-plan.ProfitRate)} per unit time." : null,
            hasIdleInterest ? " With no price, it earns no interest." : null,
            hasIdleCredit ? " With no interest and no discountRate, the credit changes nothing." : null,
            overlooksSales ? " Its cost does not count the sales that ageing stock turns away: maximise profit to weigh them." : null
        );
    }

    public static string NoFiniteOptimum(Problem problem, Runaway runaway, in Sample best, IReadOnlyList<string> causes)
    {
        string? blame = causes.Count > 0 ? $" It would have one without the {string.Join(", or without the ", causes)}." : null;
        return $"There is no finite optimum: {WhyItRunsAway(problem, runaway, best)}{blame}";
    }

    public static string WhyItRunsAway(Problem problem, Runaway runaway, in Sample best)
    {
        string improves = problem.Objective == Objective.Cost ? "cost keeps falling" : "profit keeps rising";
        bool losing =
            problem is { ChoosesPrice: true, Limits.Price.Max: null }
            && runaway is Runaway.LongerStock or Runaway.LongerShortage or Runaway.HigherPrice
            && best.Limit
                <= (NoEarnings * best.Size) - problem.Model.Overhead + (problem.Model.Carbon?.Price * problem.Model.Carbon?.Allowance ?? 0);
        return losing
            ? "the item loses money at every price, and the loss shrinks as the price rises and orders stop. Drop the item, or fix the price."
            : $"{improves} as {Course(problem, runaway)}";
    }

    public static string Infeasible(Problem problem, Clash clash, double? searchedUpTo) =>
        Infeasible(problem, clash.Limits, searchedUpTo)
        + LimitsOfModel(problem)
        + (
            clash.Doubtful.Count > 0
                ? $" The list may be too long, since no solve without {Names(clash.Doubtful, problem)} converged."
                : null
        );

    /// <summary>The limits that come with the model and cannot be relaxed, each sentence after a space.</summary>
    public static string LimitsOfModel(Problem problem)
    {
        (double life, RentedStore? store) = (problem.Model.Deterioration.Life, problem.Model.RentedStore);
        double rentedLife = store?.Deterioration.Life ?? double.PositiveInfinity;
        return string.Concat(
            double.IsFinite(life) ? $" Stock is never kept past the deterioration's life of {Words.Exact(life)}." : null,
            double.IsFinite(rentedLife) ? $" The rentedStore must be empty by its own life of {Words.Exact(rentedLife)}." : null,
            store is not null && problem.Limits.Leftover.Min > 0
                ? $" A leftover must come from the ownCapacity of {Words.Exact(store.OwnCapacity)}."
                : null
        );
    }

    /// <summary>Whether the last of the stock sells more slowly than an empty shelf is asked.</summary>
    private static bool TurnsCustomersAway(Plan plan)
    {
        (IDemand demand, double time) = (plan.Model.Demand, plan.StockoutTime);
        return demand.StockBreakpoints.Contains(0) && demand.Rate(time, double.Epsilon, plan.Price) < demand.Rate(time, 0, plan.Price);
    }

    /// <summary>What runs away, and how to stop it.</summary>
    private static string Course(Problem problem, Runaway runaway)
    {
        (InventoryModel model, Limits limits) = (problem.Model, problem.Limits);
        bool isMade = model.ProductionRate is not null,
            sellsNothing =
                limits.Price is { IsFixed: true, Min: { } price }
                && model.Demand is { DependsOnTime: false, StockResponse: StockResponse.None, StockBreakpoints: [] }
                && model.Demand.Rate(0, 0, price) == 0;
        return runaway switch
        {
            Runaway.LongerStock or Runaway.LongerShortage when sellsNothing =>
                "the cycle lengthens without end, because nothing sells. Check the demand and the price, or set a maximum cycleLength.",
            Runaway.LongerStock when isMade =>
                $"the production run lengthens without end. Set {(model.Shortage is null ? "a shelfLife or " : null)}a maximum cycleLength or orderQuantity.",
            Runaway.LongerStock =>
                $"the stock-out time and the cycle lengthen without end. Set a shelfLife, or a maximum cycleLength{(limits.PeakStock.Max is null ? " or peakStock" : null)}.",
            Runaway.LongerShortage when model.DiscountRate > 0 =>
                "the shortage lengthens without end, because under the discountRate a delay costs less than serving customers. Set a maximum cycleLength or a minFillRate.",
            Runaway.MoreLeftover =>
                $"the leftover grows without end, because stock pays for itself at the clearance price of {Words.Exact(model.Clearance?.Price ?? 0)}. "
                    + $"Lower that price, or set a maximum leftover{(limits is { CycleLength.Min: > 0 } or { CycleStep: not null } ? null : " and a minimum cycleLength")}.",
            Runaway.ShorterCycle when model is { Clearance.Price: > 0, OrderCost: > 0 } =>
                "the cycle shortens toward 0, because the clearance of each order's leftover pays for the order. Set a minimum cycleLength, or lower the clearance price.",
            Runaway.LongerShortage when isMade =>
                "the shortage lengthens without end, because either the line can run flat out, or not serving customers costs less than serving them. Set a maximum cycleLength.",
            Runaway.LongerShortage => "the shortage lengthens without end, because not serving customers costs less than serving them. "
                + $"Set a maximum cycleLength or a minFillRate, or raise the {(model.Shortage is { LosesSales: true } ? "lostSaleCost or " : null)}backlogCost.",
            Runaway.ShorterCycle => "the cycle shortens toward 0. Set an orderCost, or a minimum cycleLength or orderQuantity.",
            Runaway.HigherPrice => "the price rises. Fix the price, or set a maximum price at which the item still sells.",
            Runaway.LowerPrice => "the price falls toward 0. Set a minimum price.",
            _ => $"{problem.ExtraDecision?.Name} grows without end. Give it an upper bound.",
        };
    }

    private static string Names(IEnumerable<Limit> limits, Problem problem) => Words.List(limits.Select(limit => Name(limit, problem)));

    private static string Infeasible(Problem problem, IReadOnlyList<Limit> clash, double? searchedUpTo)
    {
        string limits = Names(clash, problem);
        string range = searchedUpTo is { } quantity ? $" Orders of up to {Words.Number(quantity)} were tried." : string.Empty;
        return clash switch
        {
            [{ Kind: LimitKind.ProductionRate }] =>
                $"No policy is feasible: {limits} is below the demand. Raise it{(problem.Model.Demand.DependsOnPrice ? ", or raise the price to lower the demand" : null)}.",
            _ when clash.Any(limit => limit.Kind == LimitKind.PackSize)
                    && clash.Any(limit =>
                        limit is { Kind: LimitKind.CycleStep } or { Kind: LimitKind.CycleLength, Relation: LimitRelation.Exactly }
                    ) => "No policy meets these limits together: "
                + $"{limits}.{range} Each cycle must use up its order exactly, so drop one of them, "
                + "or allow a shortage to take up the slack.",
            [_] => $"No policy meets {limits} with this model.{range} Relax it.",
            _ => $"No policy meets these limits together: {limits}.{range} Relax one of them.",
        };
    }

    public static string Name(Limit limit, Problem problem) =>
        limit.Kind == LimitKind.ExtraDecision
            ? limit.ToString().Replace("extraDecision", problem.ExtraDecision?.Name, StringComparison.Ordinal)
            : limit.ToString();
}
