using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>
/// Makes laws of demand for a shelf, in units a period. A mean or a standard deviation is one number, or a list that repeats.
/// </summary>
public static class DailyDemand
{
    /// <summary>Probabilities that are rounded in a file may miss a sum of 1 by this much.</summary>
    private const double RoundedSum = 1e-6;

    private const int LongestTable = 1_000_000;

    /// <summary>Demand that is known in advance.</summary>
    /// <param name="mean">The units asked for.</param>
    public static IDailyDemand Known(Pattern<double> mean) => new MomentDemand(DemandFamily.Known, mean, 0);

    /// <summary>Whole units, from many customers who each take one. The variance equals the mean.</summary>
    /// <param name="mean">The mean.</param>
    public static IDailyDemand Poisson(Pattern<double> mean) => new MomentDemand(DemandFamily.Poisson, mean, 0);

    /// <summary>Whole units, with more spread than Poisson. Most counts of real sales are like this.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="standardDeviation">The standard deviation, at least the square root of the mean.</param>
    public static IDailyDemand NegativeBinomial(Pattern<double> mean, Pattern<double> standardDeviation) =>
        new MomentDemand(DemandFamily.NegativeBinomial, mean, standardDeviation);

    /// <summary>Any quantity above 0, such as a weight, with a longer tail upward.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="standardDeviation">The standard deviation.</param>
    public static IDailyDemand Gamma(Pattern<double> mean, Pattern<double> standardDeviation) =>
        new MomentDemand(DemandFamily.Gamma, mean, standardDeviation);

    /// <summary>The bell curve. A negative draw is 0, which raises the true mean if the spread is wide.</summary>
    /// <param name="mean">The mean before negative draws are raised.</param>
    /// <param name="standardDeviation">The standard deviation before negative draws are raised.</param>
    public static IDailyDemand Normal(Pattern<double> mean, Pattern<double> standardDeviation) =>
        new MomentDemand(DemandFamily.Normal, mean, standardDeviation);

    /// <summary>Whole units, by their probabilities.</summary>
    /// <param name="probabilities">The probabilities of a demand of 0, 1, 2 and so on. They sum to 1.</param>
    public static IDailyDemand Table(params IEnumerable<double> probabilities)
    {
        ValueList<double> all = Guard.NotEmpty(Guard.NotNull(probabilities).Take(LongestTable + 1), nameof(probabilities));
        if (all.Count > LongestTable)
        {
            throw Guard.BadField($"{nameof(probabilities)} must have at most {LongestTable} entries, but has more.", nameof(probabilities));
        }

        double sum = all.Sum(probability => Guard.Share(probability, nameof(probabilities)));
        return Math.Abs(sum - 1) <= RoundedSum
            ? new TableDemand(all)
            : throw Guard.BadField($"{nameof(probabilities)} must sum to 1, but sum to {Words.Exact(sum)}.", nameof(probabilities));
    }

    /// <summary>Your own law, by its quantiles.</summary>
    /// <param name="quantile">For a period and a probability, the least quantity that demand stays within with that probability.</param>
    /// <param name="repeatsEvery">The number of periods after which the laws repeat.</param>
    public static IDailyDemand From(Func<int, double, double> quantile, int repeatsEvery = 1) =>
        new CustomDailyDemand(Guard.NotNull(quantile), Guard.Between(repeatsEvery, 1, ShelfGuard.LongestPattern));

    /// <summary>The mean demand of a period. For a law of your own it is integrated from the quantiles.</summary>
    /// <param name="demand">The law.</param>
    /// <param name="period">The period, from 0.</param>
    public static double Mean(this IDailyDemand demand, int period = 0) =>
        (Guard.NotNull(demand) is BuiltInDemand builtIn ? builtIn.LawOf(period) : new OwnLaw(demand, Guard.AtLeast(period, 0))).Mean;

    private sealed record CustomDailyDemand(Func<int, double, double> Function, int RepeatsEvery) : IDailyDemand
    {
        public double Quantile(int period, double probability) => Function(period, probability);

        public override string ToString() => "a law of your own";
    }
}
