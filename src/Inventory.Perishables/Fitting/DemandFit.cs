namespace Inventory.Perishables;

/// <summary>The forms of demand against price that can be fitted.</summary>
public enum DemandCurve
{
    /// <summary>D = scale − response·p.</summary>
    Linear,

    /// <summary>D = scale·p^−response. The response is the elasticity.</summary>
    Isoelastic,

    /// <summary>D = scale·e^(−response·p).</summary>
    Exponential,
}

/// <summary>A price curve fitted to sales.</summary>
public sealed class DemandFit
{
    internal DemandFit(DemandCurve curve, IDemand demand, Estimate scale, Estimate response, Estimate elasticity) =>
        (Curve, Demand, Scale, Response, Elasticity) = (curve, demand, scale, response, elasticity);

    /// <summary>The form that was fitted.</summary>
    public DemandCurve Curve { get; }

    /// <summary>The part, ready for a model. It gives the mean sales: the fitted curve times <see cref="MeanOverMedian"/>.</summary>
    public IDemand Demand { get; }

    /// <summary>The curve's intercept or scale, in units per unit time.</summary>
    public Estimate Scale { get; }

    /// <summary>
    /// The mean ratio of the sales to the fitted curve, which on logarithms runs through their median. It is 1 for the linear curve.
    /// </summary>
    public double MeanOverMedian { get; internal init; }

    /// <summary>The curve's slope, elasticity or sensitivity. It is positive when sales fall as the price rises.</summary>
    public Estimate Response { get; }

    /// <summary>The percentage of sales lost for each 1% added to the price, at the mean price seen.</summary>
    public Estimate Elasticity { get; }

    /// <summary>R², the share of the variation explained: in sales for the linear curve, and in their logarithm for the others.</summary>
    public double RSquared { get; internal init; }

    /// <summary>The lowest and highest price seen. The fit says nothing beyond them, so use this as <see cref="Limits.Price"/>.</summary>
    public Bounds PriceRange { get; internal init; }

    /// <summary>The reasons to doubt the fit.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; internal init; } = [];

    /// <summary>The estimates, then each warning on a line of its own.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"{Curve} demand: scale {Scale}, response {Response}, R² {Words.Number(RSquared)}, for prices {PriceRange}.",
                .. Warnings.Select(warning => warning.Message),
            ]
        );
}
