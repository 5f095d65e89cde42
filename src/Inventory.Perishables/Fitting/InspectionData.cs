using Inventory.Perishables.Numerics;
using MathNet.Numerics;

namespace Inventory.Perishables.Fitting;

/// <summary>Lot inspections: at each age, a binomial count of the units spoiled.</summary>
internal sealed class InspectionData : DecayData
{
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
        if (units < 3 || Spoiled == 0 || Spoiled == units)
        {
            throw new ArgumentException(
                units < 3 ? $"inspections must cover at least 3 units older than 0, but cover {units}."
                    : Spoiled == 0
                        ? $"inspections must find a unit that spoiled, but none of the {units} had. "
                            + "Check older lots, or use Deterioration.None with a shelf life."
                    : $"inspections must find a unit that was still good, but all {units} had spoiled. Check younger lots.",
                nameof(inspections)
            );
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
        double low = -Math.Log(groups[^1].Age - freshFor) - (50 / shape),
            high = -Math.Log(FirstSpoiled - freshFor) + (50 / shape);
        return Roots.Find(0, (_, logRate) => Slope(logRate), low, Slope(low), high, Slope(high), 1e-11 * Spoiled);

        double Slope(double logRate) =>
            groups.Sum(group =>
            {
                double cumulative = Math.Min(1e30, new Hazard(logRate, shape, freshFor).At(group.Age));
                (double left, double first, _) = Remainders.OfExp(-cumulative);
                return (group.Spoiled * left / first) - ((group.Units - group.Spoiled) * cumulative);
            });
    }

    /// <summary>Pearson's test at the 1% level, over runs of ages pooled until five spoiled and five good units are expected.</summary>
    public override (double Gap, bool IsPoor) Compare(Hazard hazard, int parameters)
    {
        List<(double Seen, double Expected, double Units)> pools = [];
        foreach ((double age, double spoiled, double units) in groups)
        {
            bool joins = pools is [.., var last] && (Math.Min(last.Expected, last.Units - last.Expected) < 5 || last.Units < 30);
            (double seen, double expected, double count) = joins ? pools[^1] : default;
            pools.RemoveRange(pools.Count - (joins ? 1 : 0), joins ? 1 : 0);
            pools.Add((seen + spoiled, expected + (units * hazard.ShareSpoiledAt(age)), count + units));
        }

        double statistic = pools.Sum(pool =>
            Math.Pow(pool.Seen - pool.Expected, 2) / Math.Max(1, pool.Expected * (1 - (pool.Expected / pool.Units)))
        );
        int freedom = pools.Count - parameters;
        return (
            pools.Max(pool => Math.Abs(pool.Seen - pool.Expected) / pool.Units),
            freedom > 0 && SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2) < 0.01
        );
    }
}
