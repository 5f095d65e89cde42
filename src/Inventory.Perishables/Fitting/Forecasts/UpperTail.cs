using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.Fitting;

/// <summary>The mean and variance of demand, given that it reached some quantity.</summary>
internal static class UpperTail
{
    /// <summary>Above this count a gamma law stands in well for the negative binomial, and takes no sum.</summary>
    private const int FewUnits = 12;

    /// <summary>A tail with less chance than this would be lost in the rounding of one less the rest.</summary>
    private const double SmallestTail = 1e-6;

    /// <summary>A variance within this share of the mean is Poisson's.</summary>
    private const double NearlyPoisson = 1e-6;

    /// <summary>This many standard deviations out, the normal tail underflows, and its hazard is the distance itself.</summary>
    private const double FarTail = 30;

    public static (double Mean, double Variance) OfCount(double least, double mean, double variance)
    {
        // A count of 30 stands for the quantities from 29.5 up.
        if (least > FewUnits || (mean > FewUnits && variance < mean))
        {
            return OfGamma(Math.Max(0, least - 0.5), mean, variance);
        }

        variance = Math.Max(variance, mean * (1 + NearlyPoisson));
        (double excess, double lead) = (1 - (mean / variance), mean * mean / variance);
        (double chance, double tail, double sum, double squares) = (Math.Pow(1 - excess, lead / excess), 1, mean, variance + (mean * mean));
        for (int count = 0; count < least; count++)
        {
            (tail, sum, squares) = (tail - chance, sum - (count * chance), squares - (count * count * chance));
            chance *= (lead + (excess * count)) / (count + 1);
        }

        return tail > SmallestTail ? (sum / tail, Math.Max(0, (squares / tail) - (sum / tail * sum / tail))) : (least, 0);
    }

    /// <summary>By Wilson and Hilferty's cube root, since the incomplete gamma function would take most of a forecast's time.</summary>
    public static (double Mean, double Variance) OfGamma(double least, double mean, double variance)
    {
        (double shape, double root) = (mean * mean / variance, Math.Cbrt(least / mean));
        double z = 3 * Math.Sqrt(shape) * (root - 1 + (1 / (9 * shape))),
            hazard = z < FarTail ? Normal.PDF(0, 1, z) / Normal.CDF(0, 1, -z) : z,
            approximate = Math.Sqrt(variance) * root * hazard;

        // The cube root fails far out in a very skewed law, where the exact mean is known to be within this bound.
        double excess = Math.Min(approximate, Math.Max(0, least - mean) + Math.Max(Math.Sqrt(variance), variance / mean));
        return (mean + excess, Math.Clamp(variance + (excess * (least + (variance / mean) - mean - excess)), 0, variance));
    }
}
