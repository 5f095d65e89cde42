namespace Inventory.Perishables.Fitting;

/// <summary>Lifetimes with right-censoring.</summary>
/// <remarks>MathNet's Weibull.Estimate has no censoring and no cap on its iterations.</remarks>
internal sealed class LifetimeData : DecayData
{
    /// <summary>
    /// The half-width of Hall and Wellner's band, in its own units. It is below the 1.36 of a known curve, since a fitted one lies closer.
    /// </summary>
    private const double BandWidth = 1.1;

    /// <summary>A miss below this share of the units is not worth a warning, however many records show it.</summary>
    private const double LeastMiss = 0.02;

    private readonly (double Age, double Spoiled, double Units)[] groups;

    public LifetimeData(Lifetime[] lifetimes)
    {
        groups =
        [
            .. lifetimes
                .GroupBy(life => life.Age)
                .OrderBy(group => group.Key)
                .Select(group => (group.Key, group.Sum(life => life.HasSpoiled ? life.Units : 0.0), group.Sum(life => (double)life.Units))),
        ];
        (double units, Spoiled) = (groups.Sum(group => group.Units), groups.Sum(group => group.Spoiled));
        if (units < 3 || Spoiled == 0)
        {
            throw new ArgumentException(
                units < 3
                    ? $"lifetimes must cover at least 3 units, but cover {units}."
                    : $"lifetimes must include a unit that spoiled, but none of the {units} did. "
                        + "Watch for longer, or use Deterioration.None with a shelf life.",
                nameof(lifetimes)
            );
        }

        (FirstSpoiled, Ages) = (groups.First(group => group.Spoiled > 0).Age, groups.Count(group => group.Spoiled > 0));
    }

    public override double Spoiled { get; }

    public override double FirstSpoiled { get; }

    public override int Ages { get; }

    public override bool AgesAreExact => true;

    /// <summary>The wait for the first of n units to spoil is exponential, with mean and deviation 1/(n·rate).</summary>
    public override double? FirstSpoiledError(double rate) =>
        1 / (rate * groups.Where(group => group.Age >= FirstSpoiled).Sum(group => group.Units));

    public override double LogLikelihood(Hazard hazard)
    {
        double sum = Spoiled * (Math.Log(hazard.Shape) + (hazard.Shape * hazard.LogRate));
        foreach ((double age, double spoiled, double units) in groups)
        {
            sum +=
                (spoiled > 0 && hazard.Shape != 1 ? spoiled * (hazard.Shape - 1) * Math.Log(age - hazard.FreshFor) : 0)
                - (units * hazard.At(age));
        }

        return sum;
    }

    /// <summary>The rate at which the hazard of all units adds up to the number that spoiled.</summary>
    public override double BestLogRate(double shape, double freshFor)
    {
        var unit = new Hazard(-Math.Log(groups[^1].Age - freshFor), shape, freshFor);
        return unit.LogRate + (Math.Log(Spoiled / groups.Sum(group => group.Units * unit.At(group.Age))) / shape);
    }

    /// <summary>Against Kaplan and Meier's curve, where at least ten units, or half of all, are still watched.</summary>
    public override (double Gap, bool IsPoor) Compare(Hazard hazard, int parameters)
    {
        double total = groups.Sum(group => group.Units),
            watched = total,
            left = 1,
            gap = 0,
            variance = 0;
        bool isPoor = false;
        foreach ((double age, double spoiled, double units) in groups.TakeWhile(_ => watched >= Math.Min(10, total / 2)))
        {
            (double before, double fitted) = (left, 1 - hazard.ShareSpoiledAt(age));
            left *= 1 - (spoiled / watched);
            variance += spoiled / (watched * watched);

            // Tied ages are rounded ones, so the curve is only off where it misses the whole step.
            double miss = Math.Max(0, Math.Max(fitted - before, left - fitted));
            isPoor |= miss > BandWidth * (1 + (total * variance)) * left / Math.Sqrt(total) && miss > LeastMiss;
            (gap, watched) = (Math.Max(gap, miss), watched - units);
        }

        return (gap, isPoor);
    }
}
