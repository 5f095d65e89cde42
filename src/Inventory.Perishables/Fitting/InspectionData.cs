using Inventory.Perishables.Numerics;
using MathNet.Numerics;

namespace Inventory.Perishables.Fitting;

/// <summary>Lot inspections: at each age, a binomial count of the units spoiled.</summary>
internal sealed class InspectionData : DecayData
{
    /// <summary>
    /// The rate lies between those at which the hazard is e to the minus this at the last age, and e to this at the first.
    /// </summary>
    private const double Bracket = 50;

    /// <summary>The slope of the likelihood is 0 within this share of the units that spoiled.</summary>
    private const double SlopeTolerance = 1e-11;

    /// <summary>A hazard is cut off here, so that a slope stays finite.</summary>
    private const double LargestHazard = 1e30;

    /// <summary>Pearson's test needs this many spoiled and good units expected in each pool, and this many units.</summary>
    private const double FewestExpected = 5;
    private const double FewestUnits = 30;

    /// <summary>The chance below which a miss is not put down to chance.</summary>
    private const double Significance = 0.01;

    private readonly (double Age, double Spoiled, double Units)[] groups;
    private readonly double logOrderings;

    public InspectionData(Inspection[] inspections)
    {
        groups =
        [
            .. inspections
                .GroupBy(lot => lot.Age)
                .OrderBy(group => group.Key)
                .Select(group => (group.Key, group.Sum(lot => (double)lot.UnitsSpoiled), group.Sum(lot => (double)lot.UnitsChecked))),
        ];
        (double units, Spoiled) = (groups.Sum(group => group.Age > 0 ? group.Units : 0), groups.Sum(group => group.Spoiled));
        string? fault = Spoiled switch
        {
            _ when units < 3 => $"cover at least 3 units older than 0, but cover {units}.",
            0 => $"find a unit that spoiled, but none of the {units} had. Check older lots, or use Deterioration.None with a shelf life.",
            _ when Spoiled == units => $"find a unit that was still good, but all {units} had spoiled. Check younger lots.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ArgumentException($"inspections must {fault}", nameof(inspections));
        }

        // Only the ages at which good and spoiled units overlap tell the curve's shape.
        (FirstSpoiled, double lastGood) = (
            groups.First(group => group.Spoiled > 0).Age,
            groups.Last(group => group.Spoiled < group.Units).Age
        );
        Ages = groups.Count(group => group.Age >= FirstSpoiled && group.Age <= lastGood);
        logOrderings = inspections.Sum(lot => SpecialFunctions.BinomialLn(lot.UnitsChecked, lot.UnitsSpoiled));
    }

    public override double Spoiled { get; }

    public override double FirstSpoiled { get; }

    public override int Ages { get; }

    public override bool AgesAreExact => false;

    public override double LogLikelihood(Hazard hazard)
    {
        double sum = logOrderings;
        foreach ((double age, double spoiled, double units) in groups)
        {
            double cumulative = hazard.At(age);
            sum +=
                (spoiled > 0 ? spoiled * Math.Log(Hazard.ShareFor(cumulative)) : 0)
                - (units > spoiled ? (units - spoiled) * cumulative : 0);
        }

        return sum;
    }

    /// <summary>The likelihood is concave in the logarithm of the rate, so its slope has one root.</summary>
    public override double BestLogRate(double shape, double freshFor)
    {
        double low = -Math.Log(groups[^1].Age - freshFor) - (Bracket / shape),
            high = -Math.Log(FirstSpoiled - freshFor) + (Bracket / shape);
        return Roots.Find(0, (_, logRate) => Slope(logRate), low, Slope(low), high, Slope(high), SlopeTolerance * Spoiled);

        double Slope(double logRate) =>
            groups.Sum(group =>
            {
                double cumulative = Math.Min(LargestHazard, new Hazard(logRate, shape, freshFor).At(group.Age));
                (double left, double first, _) = Remainders.OfExp(-cumulative);
                return (group.Spoiled * left / first) - ((group.Units - group.Spoiled) * cumulative);
            });
    }

    /// <summary>Pearson's test, over runs of ages that are pooled until they are large enough.</summary>
    public override (double Gap, bool IsPoor) Compare(Hazard hazard, int parameters)
    {
        List<(double Seen, double Expected, double Units)> pools = [];
        foreach ((double age, double spoiled, double units) in groups)
        {
            if (pools is not [.., var last] || IsLargeEnough(last.Expected, last.Units))
            {
                pools.Add(default);
            }

            pools[^1] = (pools[^1].Seen + spoiled, pools[^1].Expected + (units * hazard.ShareSpoiledAt(age)), pools[^1].Units + units);
        }

        double statistic = pools.Sum(pool =>
            Math.Pow(pool.Seen - pool.Expected, 2) / Math.Max(1, pool.Expected * (1 - (pool.Expected / pool.Units)))
        );
        int freedom = pools.Count - parameters;
        return (
            pools.Max(pool => Math.Abs(pool.Seen - pool.Expected) / pool.Units),
            freedom > 0 && SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2) < Significance
        );
    }

    private static bool IsLargeEnough(double expected, double units) =>
        Math.Min(expected, units - expected) >= FewestExpected && units >= FewestUnits;
}
