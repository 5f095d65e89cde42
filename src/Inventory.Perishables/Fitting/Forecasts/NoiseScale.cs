namespace Inventory.Perishables.Fitting;

/// <summary>Puts busy and quiet days on one scale, by taking the variance of demand as proportional to its mean.</summary>
internal readonly struct NoiseScale(double[] demand)
{
    /// <summary>
    /// This share of the average is added to every mean, so that a sale on a day expected to have none is no boundless miss.
    /// </summary>
    private const double FloorShare = 0.1;

    /// <summary>Until errors have been seen, a day's demand is taken to vary by this share of its mean, as fresh goods often do.</summary>
    private const double UsualVariation = 0.35;

    public double Average { get; } = demand.Average();

    /// <summary>The variance over <see cref="At"/> to assume before any error has been seen.</summary>
    public double UsualDispersion => UsualVariation * UsualVariation * Average;

    /// <summary>What the variance of a day with this mean is proportional to.</summary>
    public double At(double mean) => mean + (FloorShare * Average);

    /// <summary>A squared miss, on the common scale.</summary>
    public double Squared(double actual, double mean) => (actual - mean) * (actual - mean) / At(mean);
}
