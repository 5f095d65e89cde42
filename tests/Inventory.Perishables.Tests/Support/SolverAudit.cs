using System.Diagnostics;

namespace Inventory.Perishables.Tests;

/// <summary>
/// Tries to prove a solver wrong on one item. It needs no oracle: every plan that turns up, on a grid, in a genetic search or under other
/// limits, is a rival for every problem whose limits it meets.
/// </summary>
/// <param name="item">The item.</param>
/// <param name="seed">Chooses among the other limits.</param>
/// <param name="solver">The solver to audit.</param>
internal sealed class SolverAudit(AuditItem item, int seed, ISolver solver)
{
    /// <summary>The share of a plan's turnover by which a rival must beat it.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>A rival must meet the limits this closely, so that it gains nothing from their leeway.</summary>
    private const double Strictly = 1e-11;

    private readonly Random random = new(seed);

    public SolutionStatus Status { get; private set; }

    public double Milliseconds { get; private set; }

    private Problem Problem => item.Problem;

    /// <summary>What is wrong with the solver's answers, or null if nothing was found.</summary>
    public string? FindFault()
    {
        long start = Stopwatch.GetTimestamp();
        Solution solution = solver.Solve(Problem);
        (Status, Milliseconds) = (solution.Status, Stopwatch.GetElapsedTime(start).TotalMilliseconds);

        GeneticSolver genetic = seed % 2 == 0 ? new RealGeneticSolver() : new BinaryGeneticSolver { MutationRate = 0.03 };
        Solution evolved = (genetic with { Seed = seed, Population = 30, Generations = 25 }).Solve(Problem);
        Solution[] all = [solution, .. OtherLimits(solution).Distinct().Select(limits => solver.Solve(Problem with { Limits = limits }))];
        Plan[] rivals = [.. RivalPlans.Grid(item), .. all.Append(evolved).Where(each => each.HasPlan).Select(each => each.Plan)];
        return all.Append(evolved).Select(each => FaultIn(each, rivals)).FirstOrDefault(fault => fault is not null)
            ?? FaultInOtherUnits(solution)
            ?? FaultInBinding(solution)
            ?? (Status == SolutionStatus.NoFiniteOptimum ? FaultInRunaway(solution.Runaway, BestWithin(Problem.Limits, rivals)) : null);
    }

    private static Bounds Capped(Bounds bounds, double max) =>
        Bounds.Between(bounds.Min, Math.Max(bounds.Min ?? 0, Math.Min(bounds.Max ?? max, max)));

    private static Bounds Floored(Bounds bounds, double min) =>
        Bounds.Between(Math.Min(bounds.Max ?? min, Math.Max(bounds.Min ?? 0, min)), bounds.Max);

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private double Merit(Plan plan) => plan.Merit(Problem.Objective);

    private bool Beats(Plan rival, Plan plan) => Merit(rival) > Merit(plan) + (Tolerance * Math.Max(plan.Turnover(), rival.Turnover()));

    /// <summary>Past a million packs, a quantity can be whole to within the tolerance by chance.</summary>
    private Plan? BestWithin(Limits limits, Plan[] rivals) =>
        rivals.Where(plan => plan.Breaches(limits, Strictly).Count == 0 && !(plan.OrderQuantity > 1e6 * limits.PackSize)).MaxBy(Merit);

    /// <summary>Each bound lifted or pressed against, and limits that the plan meets exactly, only just, or not quite.</summary>
    private IEnumerable<Limits> OtherLimits(Solution solution)
    {
        Limits limits = Problem.Limits;
        Limits[] near =
        [
            limits with
            {
                CycleLength = Bounds.Between(null, limits.CycleLength.Max),
            },
            limits with
            {
                CycleLength = limits.CycleLength.Max ?? limits.CycleLength,
            },
            limits with
            {
                OrderQuantity = Bounds.Free,
            },
            limits with
            {
                PeakStock = Bounds.Free,
                MinFillRate = null,
            },
            limits with
            {
                MinFillRate = Problem.Model.Shortage is null ? limits.MinFillRate : 1,
            },
        ];
        IEnumerable<Limits> around =
            solution is { HasPlan: true, Plan: { OrderQuantity: > 0, StockoutTime: > 0 } plan }
            && plan.PeakStock > Tolerance * plan.OrderQuantity
                ? [Around(plan, Any(0, 1e-6, 1e-4)), Around(plan, Any(1e-3, 3e-3, 0.01)), Around(plan, Any(-0.003, -0.15, 0.3))]
                : [];
        return near.Concat(around).Concat(Pinned(solution)).Where(other => other != limits);
    }

    /// <summary>Each further decision fixed at its least, and a little to one side of the plan's own.</summary>
    private IEnumerable<Limits> Pinned(Solution solution)
    {
        (Limits limits, InventoryModel model, Plan? plan) = (Problem.Limits, Problem.Model, solution.HasPlan ? solution.Plan : null);
        double Beside(double? own, double size) => own > 0 ? own.Value * Any(0.9, 0.99, 1.01, 1.1) : size * Any(0.003, 0.05, 0.3);
        if (model.Clearance is not null)
        {
            yield return limits with
            {
                Leftover = limits.Leftover.Min ?? 0,
            };
            yield return limits with
            {
                Leftover = Beside(plan?.Leftover, item.Quantity),
            };
        }

        if (model.Preservation is { Effect: var effect })
        {
            yield return limits with
            {
                PreservationSpend = limits.PreservationSpend.Min ?? 0,
            };
            yield return limits with
            {
                PreservationSpend = Beside(plan?.PreservationSpend, 1 / effect),
            };
        }
    }

    /// <summary>One more limit, which leaves the plan a share of room, or cuts it off if that is negative.</summary>
    private Limits Around(Plan plan, double room)
    {
        Limits limits = Problem.Limits;
        return Any(
            limits with
            {
                CycleLength = Floored(limits.CycleLength, (1 - room) * plan.CycleLength),
            },
            limits with
            {
                CycleLength = Capped(limits.CycleLength, (1 + room) * plan.CycleLength),
            },
            limits with
            {
                OrderQuantity = Floored(limits.OrderQuantity, (1 - room) * plan.OrderQuantity),
            },
            limits with
            {
                OrderQuantity = Capped(limits.OrderQuantity, (1 + room) * plan.OrderQuantity),
            },
            limits with
            {
                PeakStock = Floored(limits.PeakStock, (1 - room) * plan.PeakStock),
            },
            limits with
            {
                PeakStock = Capped(limits.PeakStock, (1 + room) * plan.PeakStock),
            },
            limits with
            {
                ShelfLife = Math.Min(limits.ShelfLife ?? double.MaxValue, (1 + room) * plan.StockoutTime),
            },
            limits with
            {
                MinFillRate = Math.Clamp((1 - room) * plan.FillRate, limits.MinFillRate ?? 0, 1),
            },
            limits with
            {
                Price = Floored(limits.Price, (1 - room) * plan.Price),
            }
        );
    }

    private string? FaultIn(Solution solution, Plan[] rivals)
    {
        Limits limits = solution.Problem.Limits;
        Plan? rival = BestWithin(limits, rivals);
        return solution.Status switch
        {
            _ when solution.HasPlan && solution.Plan.Breaches(limits) is [var broken, ..] => $"under {limits}, the plan breaks {broken}",
            SolutionStatus.Optimal when rival is not null && Beats(rival, solution.Plan) =>
                $"under {limits}, {rival.Policy} gives {Merit(rival)}, beating {solution.Plan.Policy} with {Merit(solution.Plan)}",
            SolutionStatus.Infeasible when rival is not null => $"{limits} is called infeasible, but allows {rival.Policy}",

            // Not converging is an honest answer, which the caller counts.
            _ => null,
        };
    }

    private string? FaultInOtherUnits(Solution solution)
    {
        if (item.InOtherUnits is not ({ } problem, var factor) || !solution.HasPlan)
        {
            return null;
        }

        Solution other = solver.Solve(problem);
        bool isSame =
            other.HasPlan
            && Math.Abs((other.ObjectiveValue / factor) - solution.ObjectiveValue) <= 2 * Tolerance * solution.Plan.Turnover();
        return isSame || other.Status == SolutionStatus.NotConverged ? null : $"{solution.Plan} In other units it is: {other}";
    }

    private string? FaultInBinding(Solution solution) =>
        solution.BindingLimits.FirstOrDefault(binding =>
            binding.GainIfLifted == 0 && !(binding.MarginalValue > 0) && !IsTooSlow(binding.Limit, solution.Plan)
        )
            is { } idle
            ? $"{idle.Limit} is said to bind under {Problem.Limits}, but lifting it gains nothing"
            : null;

    /// <summary>A line that makes a few more packs can help even where a delivery all at once, with its higher stock, would not.</summary>
    private bool IsTooSlow(Limit limit, Plan plan)
    {
        double share = 2 * Math.Max(Problem.Limits.PackSize / plan.OrderQuantity ?? 0, Problem.Limits.CycleStep / plan.CycleLength ?? 0);
        Problem faster = Problem with { Model = Problem.Model with { ProductionRate = limit.Value * (1 + Math.Max(0.01, share)) } };
        return limit.Kind == LimitKind.ProductionRate
            && solver.Solve(faster) is var other
            && (!other.HasPlan || Merit(other.Plan) > Merit(plan));
    }

    /// <summary>
    /// A real runaway shows as a plan, under wide enough caps, that is as good as any on the grid and is pressed far out against them.
    /// </summary>
    private string? FaultInRunaway(Runaway runaway, Plan? rival)
    {
        if (Problem.Limits is { PackSize: not null, CycleStep: not null })
        {
            // The two may coincide only beyond any cap.
            return null;
        }

        foreach (double reach in (double[])[30, 10, 100, 1e3, 1e4, 1e6])
        {
            Limits limits = Problem.Limits;
            Limits capped = limits with
            {
                CycleLength = Capped(
                    Problem.Model.Clearance is null ? limits.CycleLength : Floored(limits.CycleLength, item.Time / reach),
                    reach * item.Time
                ),
                Price = Capped(limits.Price, reach * item.Money),
                Leftover = Capped(limits.Leftover, reach * item.Quantity),
            };
            Solution solution = solver.Solve(Problem with { Limits = capped });
            if (solution.Status == SolutionStatus.NotConverged && reach > 30)
            {
                return null;
            }

            if (
                solution.HasPlan
                && (rival is null || rival.Policy.CycleLength > reach * item.Time || !Beats(rival, solution.Plan))
                && (
                    solution.Plan.CycleLength > 4 * Math.Sqrt(reach) * item.Time
                    || (runaway is Runaway.ShorterCycle or Runaway.MoreLeftover && solution.Plan.CycleLength < 2 * item.Time / reach)
                    || solution.Plan.CycleLength * Problem.Model.DiscountRate > 20
                    || solution.Plan.Leftover > 0.5 * reach * item.Quantity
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
