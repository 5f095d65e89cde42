using System.Runtime.CompilerServices;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables;

/// <summary>
/// A limit that holds an optimal plan back, and what relaxing it is worth. Each worth is found by solving again, when first read.
/// </summary>
public sealed class BindingLimit
{
    private readonly Solution solution;
    private readonly bool isTouched;
    private StrongBox<double?>? marginalValue;
    private StrongBox<double?>? gainIfLifted;

    internal BindingLimit(Solution solution, Limit limit, bool isTouched) =>
        (this.solution, Limit, this.isTouched) = (solution, limit, isTouched);

    /// <summary>The limit.</summary>
    public Limit Limit { get; }

    /// <summary>
    /// The shadow price: the gain in the objective, in money per unit time, for each unit by which the limit is eased a little. It is null
    /// where only a whole step would help, as with a pack size or a limit that bars the next pack, and for an expiry date or the bounds of
    /// an extra decision, beyond which there is no model.
    /// </summary>
    public double? MarginalValue => FindMarginalValue(CancellationToken.None);

    /// <summary>
    /// The gain in the objective, in money per unit time, without this limit. It is null if no optimum is then found, and for an
    /// expiry date or the bounds of an extra decision.
    /// </summary>
    public double? GainIfLifted => FindGainIfLifted(CancellationToken.None);

    /// <summary>The limit and its worth.</summary>
    public override string ToString() =>
        Verdicts.Name(Limit, solution.Problem)
        + (MarginalValue is > 0 and var slope ? $"; easing it gains {Words.Money(slope)} per unit time for each unit" : string.Empty)
        + (GainIfLifted is { } gain ? $"; lifting it gains {Words.Money(gain)} per unit time" : string.Empty);

    /// <summary>Finds the <see cref="MarginalValue"/>.</summary>
    /// <param name="cancellationToken">Ends the solves with an <see cref="OperationCanceledException"/>.</param>
    public double? FindMarginalValue(CancellationToken cancellationToken) =>
        (marginalValue ??= new(isTouched && Limit.CanBeEased ? Slope(new Easing(solution, cancellationToken)) : null)).Value;

    /// <summary>Finds the <see cref="GainIfLifted"/>.</summary>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    public double? FindGainIfLifted(CancellationToken cancellationToken) =>
        (
            gainIfLifted ??= new(
                Limit.CanBeEased ? new Easing(solution, cancellationToken).Gain(Limit.Ease(solution.Problem, null)).OfPlan : null
            )
        ).Value;

    /// <summary>Two one-sided differences, combined so that the curvature cancels.</summary>
    private double? Slope(Easing easing)
    {
        double step = Easing.Slight * easing.ScaleOf(Limit);
        double? Gain(double by) => easing.Gain(Limit.Ease(solution.Problem, by)).OfPlan;
        return ((4 * Gain(step / 2)) - Gain(step)) / step is { } slope ? Math.Max(0, slope) : null;
    }
}
