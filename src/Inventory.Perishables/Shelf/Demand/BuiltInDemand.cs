namespace Inventory.Perishables.Shelves;

internal enum DemandFamily
{
    Known,
    Poisson,
    NegativeBinomial,
    Gamma,
    Normal,
}

/// <summary>A demand of the library's own, which has a law ready for each period.</summary>
internal abstract class BuiltInDemand : IDailyDemand
{
    public abstract IReadOnlyList<DemandLaw> Laws { get; }

    public int RepeatsEvery => Laws.Count;

    public double Quantile(int period, double probability) => LawOf(period).Quantile(Guard.OpenShare(probability));

    public DemandLaw LawOf(int period) => Laws[Guard.AtLeast(period, 0) % Laws.Count];
}

/// <summary>A family of laws, by its means and standard deviations.</summary>
internal sealed class MomentDemand : BuiltInDemand
{
    /// <summary>A variance this close to the mean, as a share of it, is the rounded square of a square root: the law is Poisson.</summary>
    private const double RoundedRoot = 1e-9;

    /// <summary>A spread below this share of the mean moves no figure, and would overflow the shape of a gamma law.</summary>
    private const double NoSpread = 1e-12;

    public MomentDemand(DemandFamily family, Pattern<double> mean, Pattern<double> standardDeviation)
    {
        (Family, Means, StandardDeviations) = (family, ShelfGuard.Amounts(mean), ShelfGuard.Amounts(standardDeviation));
        int length = ShelfGuard.CommonLength((nameof(mean), mean.Count), (nameof(standardDeviation), standardDeviation.Count));
        Laws = [.. Enumerable.Range(0, length).Select(period => LawWith(mean[period], standardDeviation[period]))];
    }

    public DemandFamily Family { get; }

    public Pattern<double> Means { get; }

    public Pattern<double> StandardDeviations { get; }

    public bool HasSpread => Family is not (DemandFamily.Known or DemandFamily.Poisson);

    public override IReadOnlyList<DemandLaw> Laws { get; }

    public override bool Equals(object? obj) =>
        obj is MomentDemand other
        && Family == other.Family
        && Means.Equals(other.Means)
        && StandardDeviations.Equals(other.StandardDeviations);

    public override int GetHashCode() => HashCode.Combine(Family, Means, StandardDeviations);

    public override string ToString() => HasSpread ? $"{Family}, mean {Means}, sd {StandardDeviations}" : $"{Family}, mean {Means}";

    private static DemandLaw NegativeBinomial(double mean, double standardDeviation)
    {
        double variance = standardDeviation * standardDeviation;
        if (variance < mean * (1 - RoundedRoot))
        {
            string least = $"at least {Words.Number(Math.Sqrt(mean))}, the square root of the mean {Words.Exact(mean)}";
            throw Guard.Refuse(nameof(standardDeviation), standardDeviation, $"{least} (a gamma demand may have less)");
        }

        return CountLaw.With(mean, variance > mean * (1 + RoundedRoot) ? variance : mean);
    }

    private DemandLaw LawWith(double mean, double standardDeviation)
    {
        bool isSteady = standardDeviation <= NoSpread * mean;
        return Family switch
        {
            DemandFamily.Normal when !isSteady => new NormalLaw(mean, standardDeviation),
            _ when mean == 0 => new KnownLaw(0),
            DemandFamily.Poisson => CountLaw.With(mean, mean),
            DemandFamily.NegativeBinomial => NegativeBinomial(mean, standardDeviation),
            DemandFamily.Gamma when !isSteady => new GammaLaw(mean, standardDeviation),
            _ => new KnownLaw(mean),
        };
    }
}

internal sealed class TableDemand(ValueList<double> probabilities) : BuiltInDemand
{
    public ValueList<double> Probabilities => probabilities;

    public override IReadOnlyList<DemandLaw> Laws { get; } = [CountLaw.Of([.. probabilities])];

    public override bool Equals(object? obj) => obj is TableDemand other && probabilities.Equals(other.Probabilities);

    public override int GetHashCode() => probabilities.GetHashCode();

    public override string ToString() => $"Table of {probabilities.Count}, mean {Words.Number(Laws[0].Mean)}";
}
