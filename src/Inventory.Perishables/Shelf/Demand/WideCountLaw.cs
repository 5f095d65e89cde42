using Inventory.Perishables.Numerics;
using MathNet.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// A Poisson or negative binomial law too wide for a table: the shifted gamma law with its mean, variance and skew, rounded.
/// </summary>
internal sealed class WideCountLaw : DemandLaw
{
    private readonly GammaLaw excess;
    private readonly double shift;
    private readonly double variance;

    public WideCountLaw(double mean, double variance)
    {
        (Mean, this.variance, shift) = (mean, variance, -mean * mean / ((2 * variance) - mean));
        excess = new GammaLaw(mean - shift, Math.Sqrt(variance));
    }

    public override double Mean { get; }

    public override bool IsWhole => true;

    public override double Quantile(double probability) => Count(excess.Quantile(probability));

    /// <summary>From the Poisson or negative binomial law itself, and not from the gamma law that stands in for it.</summary>
    public override double AtMost(long count) =>
        variance > Mean
            ? SpecialFunctions.BetaRegularized(Mean * Mean / (variance - Mean), count + 1, Mean / variance)
            : SpecialFunctions.GammaUpperRegularized(count + 1, Mean);

    public override double Draw(RandomStream random) => Count(excess.Draw(random));

    public override void Slice(Span<float> slices)
    {
        excess.Slice(slices);
        foreach (ref float slice in slices)
        {
            slice = (float)Count(slice);
        }
    }

    private double Count(double value) => Math.Max(0, Math.Round(shift + value));
}
