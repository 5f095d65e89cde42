namespace Inventory.Perishables.Tests;

/// <summary>
/// Tries to prove the exact solver wrong on a random item, with a dense grid, a genetic search and tighter and looser limits.
/// </summary>
internal sealed class SolverAudit(int seed)
{
    private const double Tolerance = 1e-9;

    private readonly RandomItem item = new(seed);

    public SolutionStatus Status { get; private set; }

    private Problem Problem => item.Problem;

    /// <summary>What is wrong with the solver's answer, or null if nothing was found.</summary>
    public string? FindFault()
    {
        Solution solution = Problem.Solve();
        Status = solution.Status;
        GeneticSolver genetic = seed % 2 == 0 ? new RealGeneticSolver() : new BinaryGeneticSolver { MutationRate = 0.03 };
        Solution evolved = (genetic with { Seed = seed, Population = 30, Generations = 25 }).Solve(Problem);
        Plan? rival = Grid().Concat(evolved.HasPlan ? [evolved.Plan] : []).Where(IsFeasible).MaxBy(Merit);
        return solution.Status switch
        {
            _ when evolved.HasPlan && evolved.Plan.Breaches(Problem.Limits) is [var broken, ..] => $"the genetic plan breaks {broken}",
            SolutionStatus.Optimal when solution.Plan.Breaches(Problem.Limits) is [var broken, ..] => $"the plan breaks {broken}",
            SolutionStatus.Optimal when rival is not null && Beats(rival, solution.Plan) =>
                $"{rival.Policy} gives {Merit(rival)}, beating {solution.Plan.Policy} with {Merit(solution.Plan)}",
            SolutionStatus.Optimal => FaultWhenTightened(solution.Plan),
            SolutionStatus.Infeasible => rival is null ? null : $"called infeasible, but {rival.Policy} is feasible",
            SolutionStatus.NoFiniteOptimum => FaultInRunaway(solution.Runaway, rival),

            // Not converging is an honest answer, which the caller counts.
            _ => null,
        };
    }

    private static IEnumerable<double> Steps(double low, double high, int count) =>
        Enumerable.Range(0, count).Select(i => low * Math.Pow(high / low, i / (count - 1.0)));

    private static IEnumerable<double> Within(Bounds bounds, IEnumerable<double> values) =>
        values.Select(value => Math.Clamp(value, bounds.Min ?? 0, bounds.Max ?? double.MaxValue)).Distinct();

    private static IEnumerable<double> Rounded(double? step, IEnumerable<double> values) =>
        step is { } size ? values.Select(value => size * Math.Max(1, Math.Round(value / size))).Distinct() : values;

    private static Bounds Capped(Bounds bounds, double max) =>
        Bounds.Between(bounds.Min, Math.Max(bounds.Min ?? 0, Math.Min(bounds.Max ?? max, max)));

    private static Plan? Try(Func<Plan> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (Exception error) when (error is ArgumentException or NotConvergedException)
        {
            // Production cannot keep up with this policy, or its stock overflows.
            return null;
        }
    }

    /// <summary>Past a million packs, a quantity can be whole to within the tolerance by chance.</summary>
    private bool IsFeasible(Plan plan) =>
        plan.Breaches(Problem.Limits, 1e-11).Count == 0 && !(plan.OrderQuantity > 1e6 * Problem.Limits.PackSize);

    private double Merit(Plan plan) => plan.Merit(Problem.Objective);

    private bool Beats(Plan rival, Plan plan) => Merit(rival) > Merit(plan) + (Tolerance * Math.Max(plan.Turnover(), rival.Turnover()));

    /// <summary>Plans on a grid of times, and, for limits that such a grid would never meet, on a grid of quantities.</summary>
    private IEnumerable<Plan> Grid()
    {
        (Limits limits, InventoryModel model) = (Problem.Limits, Problem.Model);
        double[] prices = [.. Within(limits.Price, Steps(0.8 * item.Money, 12 * item.Money, 14))];
        double[] shares = model.Shortage is null ? [1] : [0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.96, 1];
        int count = Math.Max(16, 400 / (prices.Length * shares.Length));
        IEnumerable<Plan?> byTime =
            from price in prices
            from cycle in Rounded(limits.CycleStep, Within(limits.CycleLength, Steps(item.Time / 20, item.Time * 20, count)))
            from stockout in model.Shortage is null ? [cycle] : Within(limits.StockoutTime, shares.Select(share => share * cycle))
            where stockout <= cycle && !(stockout > limits.ShelfLife)
            select Try(() => model.Evaluate(new Policy(cycle, stockout, price)));
        IEnumerable<Plan?> byQuantity =
            from price in prices.Where((_, i) => i % 2 == 0)
            where limits.PackSize is not null || limits.OrderQuantity.IsFixed
            from quantity in Rounded(limits.PackSize, Within(limits.OrderQuantity, Steps(item.Quantity / 10, item.Quantity * 10, count)))
            from share in shares.Where((_, i) => i % 3 == 0)
            select Try(() => model.Evaluate(new Order(quantity, share < 1 ? share * quantity : null, price)));
        return byTime.Concat(byQuantity).OfType<Plan>();
    }

    private string? FaultWhenTightened(Plan plan)
    {
        (Limits limits, double factor) = (Problem.Limits, seed % 3 == 0 ? 1.05 : 0.85);
        Limits tighter = (seed % 5) switch
        {
            0 when plan.StockoutTime > 0 => limits with
            {
                ShelfLife = Math.Min(limits.ShelfLife ?? double.MaxValue, factor * plan.StockoutTime),
            },
            1 when plan.OrderQuantity > 0 => limits with { OrderQuantity = Capped(limits.OrderQuantity, factor * plan.OrderQuantity) },
            2 => limits with { PeakStock = Capped(limits.PeakStock, factor * plan.PeakStock) },
            3 => limits with { MinFillRate = Math.Clamp(plan.FillRate / factor, limits.MinFillRate ?? 0, 1) },
            _ => limits with { CycleLength = Capped(limits.CycleLength, factor * plan.CycleLength) },
        };
        Solution second = (Problem with { Limits = tighter }).Solve();
        return second.HasPlan && Beats(second.Plan, plan) ? $"tightening to {tighter} improves {plan.Policy} to {second.Plan.Policy}"
            : second.HasPlan && second.Plan.Breaches(tighter) is [var broken, ..] ? $"tightened to {tighter}, the plan breaks {broken}"
            : plan.Breaches(tighter, 1e-11).Count == 0 && (!second.HasPlan || Beats(plan, second.Plan))
                ? $"{tighter} allows {plan.Policy}, but gives: {second}"
            : second.Status == SolutionStatus.NotConverged ? $"tightened to {tighter}: {second.Message}"
            : null;
    }

    /// <summary>
    /// A real runaway shows as a plan, under wide enough caps, that is as good as any on the grid and is pressed far out against them.
    /// </summary>
    private string? FaultInRunaway(Runaway runaway, Plan? rival)
    {
        foreach (double reach in (double[])[30, 10, 100, 1e3, 1e4, 1e6])
        {
            Limits limits = Problem.Limits;
            Limits capped = limits with
            {
                CycleLength = Capped(limits.CycleLength, reach * item.Time),
                Price = Capped(limits.Price, reach * item.Money),
            };
            Solution solution = (Problem with { Limits = capped }).Solve();
            if (solution.Status == SolutionStatus.NotConverged && reach > 30)
            {
                return null;
            }

            if (
                solution.HasPlan
                && (rival is null || rival.Policy.CycleLength > reach * item.Time || !Beats(rival, solution.Plan))
                && (
                    solution.Plan.CycleLength > 4 * Math.Sqrt(reach) * item.Time
                    || solution.Plan.Price > 0.5 * reach * item.Money
                    || solution.Plan.SoldFromStock + solution.Plan.Backlogged < 1e-3 * item.Quantity
                )
            )
            {
                return null;
            }
        }

        return $"called {runaway}, but no capped problem shows it";
    }
}
