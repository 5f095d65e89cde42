namespace Inventory.Perishables.Numerics;

/// <summary>A bell curve that is quick to work with: the logistic law that is nearest to the normal.</summary>
internal static class Bell
{
    private const double Steepness = 1.7;

    /// <summary>Beyond this many standard deviations the tail is below rounding.</summary>
    private const double Far = 20;

    /// <summary>The chance of a value below a number of standard deviations.</summary>
    public static double Chance(double score) => 1 / (1 + Math.Exp(-Steepness * score));

    /// <summary>The mean of a quantity with its negative values raised to 0.</summary>
    public static double MeanAbove(double mean, double spread) =>
        Math.Abs(mean) >= Far * spread ? Math.Max(0, mean) : spread / Steepness * Math.Log(1 + Math.Exp(Steepness * mean / spread));

    /// <summary>The mean at which <see cref="MeanAbove"/> has a value, which must be above 0.</summary>
    public static double MeanFor(double value, double spread) =>
        value >= Far * spread ? value : spread / Steepness * Math.Log(Math.Exp(Steepness * value / spread) - 1);
}
