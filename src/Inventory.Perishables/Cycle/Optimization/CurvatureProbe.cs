using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Inventory.Perishables.Optimization;

/// <summary>Measures the gradient and Hessian at a solution.</summary>
/// <remarks>MathNet's NumericalHessian takes a fixed tiny step, which rounding swamps when the objective is large.</remarks>
internal sealed class CurvatureProbe(Problem problem, Plan plan, Decision[] free, double[] steps)
{
    /// <summary>The share of a decision by which it is moved: enough for a second difference to stand clear of rounding.</summary>
    private const double Step = 4e-3;

    /// <summary>The gradient is level if Newton's step would move no decision by more than this share.</summary>
    private const double AtTop = 1e-4;

    /// <summary>The relative distance within which a plan counts as sitting on a kink or an edge.</summary>
    private const double Near = 1e-5;

    /// <summary>At least this many steps fit between the plan and the nearest bound, so that no probe crosses it.</summary>
    private const double StepsToBound = 8;

    /// <summary>Where the objective is smooth, halving the step changes a second difference by less than this share.</summary>
    private const double Smooth = 0.1;

    public static Curvature At(Solution solution)
    {
        (Plan plan, Problem problem) = (solution.Plan, solution.Problem);
        Limits limits = problem.Limits;
        bool mayRunOut = plan.Model.Shortage is not null;
        Decision[] free =
        [
            .. mayRunOut && !limits.StockoutTime.IsFixed ? [Decision.StockoutTime] : Array.Empty<Decision>(),
            .. !limits.CycleLength.IsFixed && (mayRunOut || !limits.StockoutTime.IsFixed)
                ? [Decision.CycleLength]
                : Array.Empty<Decision>(),
            .. problem.ChoosesPrice ? [Decision.Price] : Array.Empty<Decision>(),
        ];
        (double distance, string place) = Edges(plan).Append((Distance: 1, Place: string.Empty)).MinBy(edge => edge.Distance);
        string[] binding =
        [
            .. solution.BindingLimits.Select(limit => limit.Limit).Where(HoldsAFreeDecision).Select(limit => limit.ToString()),
        ];
        if (free.Length == 0)
        {
            return NotApplicable("every decision is fixed");
        }

        if (binding.Length > 0 || distance < Near)
        {
            return NotApplicable(binding.Length > 0 ? $"the plan is held by {Words.List(binding)}" : place);
        }

        double share = Math.Min(Step, distance / StepsToBound);
        double[] steps = [.. free.Select(decision => share * (decision == Decision.Price ? plan.Price : plan.StockoutTime))];
        try
        {
            return new CurvatureProbe(problem, plan, free, steps).Measure();
        }
        catch (ArgumentException)
        {
            return NotApplicable("the plan is at the edge of what the model allows");
        }
    }

    private static Curvature NotApplicable(string reason) => new($"The Hessian test does not apply: {reason}.");

    private static bool HoldsAFreeDecision(Limit limit) =>
        limit.Kind is not (LimitKind.ExtraDecision or LimitKind.Leftover or LimitKind.PreservationSpend or LimitKind.MaxSpend)
        && !(limit.Relation == LimitRelation.Exactly && limit.Kind is LimitKind.StockoutTime or LimitKind.CycleLength);

    /// <summary>The kinks and edges of the objective, each with its relative distance from the plan.</summary>
    private static IEnumerable<(double Distance, string Place)> Edges(Plan plan)
    {
        (double stockoutTime, double cycleLength) = (plan.StockoutTime, plan.CycleLength);
        var model = new CompiledModel(plan.Model, WorkBudget.Standard());
        (double, string)[] bounds = plan.Model.Shortage is null
            ? []
            :
            [
                (1 - (stockoutTime / cycleLength), "the plan has no shortage, so it lies on the bound t1 = T"),
                (stockoutTime > 0 ? 1 : 0, "the plan holds no stock, so it lies on the bound t1 = 0"),
            ];
        return
        [
            .. bounds,
            .. model.Breakpoints.Select(time =>
                (Math.Abs(1 - (stockoutTime / time)), $"the stock runs out at the kink at time {Words.Number(time)}")
            ),
            .. model.DemandBreakpoints.Select(time =>
                (Math.Abs(1 - (cycleLength / time)), $"the cycle ends at the kink at time {Words.Number(time)}")
            ),
            .. model.Levels.Select(level =>
                (Math.Abs(1 - (plan.PeakStock / level)), $"the stock peaks at the kink at {Words.Number(level)} units")
            ),
            .. plan
                .Model.UnitCost.Tiers.Skip(1)
                .Select(tier =>
                    (Math.Abs(1 - (plan.OrderQuantity / tier.From)), $"the order is at the price break at {Words.Number(tier.From)} units")
                ),
        ];
    }

    private Curvature Measure()
    {
        int count = free.Length;
        Matrix<double> wide = Matrix<double>.Build.Dense(count, count, (i, j) => Second(i, j, 1)),
            narrow = Matrix<double>.Build.Dense(count, count, (i, j) => Second(i, j, 0.5));
        if (Enumerable.Range(0, count).Any(i => Math.Abs(wide[i, i] - narrow[i, i]) > Smooth * Math.Abs(narrow[i, i])))
        {
            return NotApplicable("the objective has a kink at the plan, or is too flat there to measure");
        }

        // Richardson extrapolation of each pair of step lengths.
        Matrix<double> hessian = ((4 * narrow) - wide) / 3;
        double[] gradient = [.. Enumerable.Range(0, count).Select(i => ((4 * First(i, 0.5)) - First(i, 1)) / 3)];
        double[] minors = [.. Enumerable.Range(1, count).Select(size => hessian.SubMatrix(0, size, 0, size).Determinant())];
        bool isProfit = problem.Objective == Objective.Profit;
        bool level = Enumerable
            .Range(0, count)
            .All(i =>
                Math.Abs(gradient[i]) <= AtTop * Math.Abs(hessian[i, i]) * (free[i] == Decision.Price ? plan.Price : plan.CycleLength)
            );
        bool definite = minors.Select((minor, i) => isProfit && i % 2 == 0 ? -minor : minor).All(minor => minor > 0);
        string verdict = (level, definite) switch
        {
            (false, _) => "The gradient is not 0, so the plan is not a stationary point.",
            (_, true) =>
                $"The gradient is 0 and the minors {(isProfit ? "alternate from negative: a local maximum" : "are positive: a local minimum")}.",
            _ => "The gradient is 0, but the signs of the minors do not confirm a local optimum.",
        };
        return new Curvature(
            $"{string.Join(", ", minors.Select((minor, i) => FormattableString.Invariant($"H{i + 1} = {minor:G4}")))}. {verdict}"
        )
        {
            Decisions = free,
            Gradient = gradient,
            LeadingMinors = minors,
            ConfirmsOptimum = level && definite,
        };
    }

    private double First(int i, double size) => (Value(i, size, i, 0) - Value(i, -size, i, 0)) / (2 * size * steps[i]);

    private double Second(int i, int j, double size) =>
        (Value(i, size, j, size) - Value(i, size, j, -size) - Value(i, -size, j, size) + Value(i, -size, j, -size))
        / (4 * size * size * steps[i] * steps[j]);

    private double Value(int i, double alongI, int j, double alongJ)
    {
        double Shift(Decision decision) => (free[i] == decision ? alongI * steps[i] : 0) + (free[j] == decision ? alongJ * steps[j] : 0);
        Policy at = plan.Policy;
        double? stockoutTime = plan.Model.Shortage is null ? null : at.StockoutTime + Shift(Decision.StockoutTime);
        return problem.ValueOf(
            plan.Model.Evaluate(at.Moved(at.CycleLength + Shift(Decision.CycleLength), stockoutTime, at.Price + Shift(Decision.Price)))
        );
    }
}
