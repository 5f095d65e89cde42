namespace Inventory.Perishables.Numerics;

/// <summary>The standard error of the mean of a correlated series, from the means of long batches of it.</summary>
internal static class BatchMeans
{
    /// <summary>With fewer batches, the error of the standard error itself passes a quarter.</summary>
    public const int Fewest = 8;

    /// <summary>Batches whose neighbours correlate by more than this many standard errors are too short, and are joined in pairs.</summary>
    private const double Significant = 1.5;

    /// <summary>The standard error, or null if there are too few batches to tell.</summary>
    /// <param name="means">The means of batches of equal length, in order.</param>
    public static double? StandardError(IReadOnlyList<double> means)
    {
        if (means.Count < Fewest)
        {
            return null;
        }

        double centre = means.Average(),
            squares = means.Sum(mean => (mean - centre) * (mean - centre)),
            products = means.Zip(means.Skip(1), (mean, next) => (mean - centre) * (next - centre)).Sum();
        bool areCorrelated = products > squares * Significant / Math.Sqrt(means.Count);
        return areCorrelated && means.Count >= 2 * Fewest
            ? StandardError([.. means.Chunk(2).Where(pair => pair.Length == 2).Select(pair => pair.Average())])
            : Math.Sqrt(squares / (means.Count - 1) / means.Count);
    }
}
