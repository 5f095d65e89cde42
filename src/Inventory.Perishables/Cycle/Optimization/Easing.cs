using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>What solving with looser limits gave.</summary>
/// <param name="OfPlan">The gain of the new optimum, or null if there is none.</param>
/// <param name="Helps">Whether the objective improves, even if only toward a runaway. It is null if the solve did not converge.</param>
internal readonly record struct Gain(double? OfPlan, bool? Helps);

/// <summary>Solves an optimal solution's problem again with looser limits. Each solve has the first one's work limit.</summary>
internal sealed class Easing(Solution solution, CancellationToken cancellationToken)
{
    /// <summary>The share by which a limit is eased a little: its gain is then clear of the noise, and still nearly linear.</summary>
    public const double Slight = 1e-4;

    private readonly Compiler compiler = new(new WorkBudget(solution.WorkLimit, cancellationToken));

    /// <summary>The size against which a limit is eased: its own, unless that is 0.</summary>
    public double ScaleOf(Limit limit)
    {
        return limit switch
        {
            { Value: > 0 } => limit.Value,
            { Kind: LimitKind.PeakStock or LimitKind.Leftover } => solution.Plan.OrderQuantity,
            { Kind: LimitKind.PreservationSpend or LimitKind.MaxSpend } => solution.Plan.Model.Preservation
                is { Effect: > 0 and var effect }
                ? 1 / effect
                : 1,
            _ => solution.Plan.CycleLength,
        };
    }

    /// <summary>What the looser limits gain.</summary>
    /// <param name="eased">The problem with looser limits.</param>
    /// <param name="isNew">Whether a plan needs the looser limits. One that does not can gain only the error of the search.</param>
    public Gain Gain(Problem eased, Func<Plan, bool>? isNew = null)
    {
        cancellationToken.ThrowIfCancellationRequested();
        compiler.Budget.Renew();
        try
        {
            Outcome outcome = new BranchSearch(eased, compiler).Run();
            (double before, double size) = (eased.MeritOf(solution.Plan), solution.Plan.TurnoverRate);
            if (outcome is not { RunsAway: false, Plan: { } plan })
            {
                return new Gain(null, outcome.Sample.Height(ofLimit: true) > before + (Tolerance.Noise * size));
            }

            double gain = isNew?.Invoke(plan) == false ? 0 : eased.MeritOf(plan) - before;
            return new Gain(gain > Tolerance.Tie * size ? gain : 0, gain > 2 * Tolerance.Climb * size);
        }
        catch (NotConvergedException)
        {
            return new Gain(null, null);
        }
        catch (ArgumentException)
        {
            // The looser limit lets in times or prices at which the model does not hold, so there is nothing to gain there.
            return new Gain(null, false);
        }
    }
}
