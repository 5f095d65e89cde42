using Inventory.Perishables.Fitting;

namespace Inventory.Perishables;

/// <summary>The forms of decay that can be fitted. In each, the share left at age t is exp(−(rate·(t − freshFor))^shape).</summary>
public enum DecayCurve
{
    /// <summary>A constant rate: shape 1 and no fresh period.</summary>
    Constant,

    /// <summary>A Weibull curve with no fresh period.</summary>
    Weibull,

    /// <summary>A fresh period, then a constant rate.</summary>
    FreshThenConstant,

    /// <summary>A fresh period, then a Weibull curve whose shape is above 1.</summary>
    FreshThenWeibull,
}

/// <summary>One decay curve fitted to records. The share left at age t is exp(−(rate·(t − freshFor))^shape), as in a catalogue.</summary>
public sealed class DecayFit
{
    internal DecayFit(DecayCurve curve, IDeterioration deterioration, Estimate rate, Estimate shape, Estimate freshFor) =>
        (Curve, Deterioration, Rate, Shape, FreshFor) = (curve, deterioration, rate, shape, freshFor);

    /// <summary>The form that was fitted.</summary>
    public DecayCurve Curve { get; }

    /// <summary>The part, ready for a model.</summary>
    public IDeterioration Deterioration { get; }

    /// <summary>The rate, per unit time.</summary>
    public Estimate Rate { get; }

    /// <summary>1/rate: the time after the fresh period by which 63% has spoiled.</summary>
    public Estimate CharacteristicLife => new(1 / Rate.Value, Rate.StandardError / (Rate.Value * Rate.Value));

    /// <summary>The Weibull shape; exactly 1 for a constant rate.</summary>
    public Estimate Shape { get; }

    /// <summary>The time before decay starts; exactly 0 for a curve with no fresh period.</summary>
    public Estimate FreshFor { get; }

    /// <summary>The logarithm of the likelihood of the records under the curve.</summary>
    public double LogLikelihood { get; internal init; }

    /// <summary>Akaike's criterion: twice the number of parameters less twice the log-likelihood. Lower is better.</summary>
    public double Aic { get; internal init; }

    /// <summary>
    /// The widest gap between the share spoiled by the curve and in the records (for lifetimes, by Kaplan and Meier's estimate), from 0 to
    /// 1.
    /// </summary>
    public double LargestGap { get; internal init; }

    /// <summary>The reasons to doubt the fit.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; internal init; } = [];

    /// <summary>The estimates, then each warning on a line of its own.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"{Curve}: rate {Rate}"
                    + (Curve.HasShape() ? $", shape {Shape}" : string.Empty)
                    + (Curve.HasFreshPeriod() ? $", fresh for {FreshFor}" : string.Empty)
                    + $", AIC {Words.Money(Aic)}.",
                .. Warnings.Select(warning => warning.Message),
            ]
        );
}

/// <summary>The decay curves that the records support, compared by AIC.</summary>
public sealed class DecayFits
{
    private readonly IReadOnlyDictionary<DecayCurve, FitWarning> leftOut;

    internal DecayFits(IEnumerable<DecayFit> fits, IReadOnlyDictionary<DecayCurve, FitWarning> leftOut) =>
        (All, this.leftOut) = ([.. fits.OrderBy(fit => fit.Aic)], leftOut);

    /// <summary>The curve with the lowest AIC.</summary>
    public DecayFit Best => All[0];

    /// <summary>Every curve that could be fitted, best first.</summary>
    public IReadOnlyList<DecayFit> All { get; }

    /// <summary>The best curve's warnings, and why any curve is missing.</summary>
    public IReadOnlyList<FitWarning> Warnings => [.. Best.Warnings, .. leftOut.Values];

    /// <summary>The fit of one curve.</summary>
    /// <param name="curve">The form.</param>
    /// <exception cref="InvalidOperationException">The records do not support that curve. The exception says why.</exception>
    public DecayFit this[DecayCurve curve] =>
        All.FirstOrDefault(fit => fit.Curve == curve) ?? throw new InvalidOperationException(leftOut[Guard.Defined(curve)].Message);

    /// <summary>Every fit, best first, and why any curve is missing.</summary>
    public override string ToString() =>
        string.Join('\n', [.. All.Select(fit => fit.ToString()), .. leftOut.Values.Select(warning => warning.Message)]);
}
