using static Inventory.Perishables.Fitting.SellingDays;

namespace Inventory.Perishables.Fitting;

/// <summary>How each weekday's demand compares with the level of the week around it.</summary>
internal static class WeekdayFactors
{
    /// <summary>The weight of a day against the next. A weekly pattern changes slowly, so half a year ago still counts a third.</summary>
    private const double Memory = 0.994;

    /// <summary>Weekdays that differ by less than this F ratio are taken as alike. Chance alone passes it on one item in forty.</summary>
    private const double LeastEvidence = 2.4;

    /// <summary>In the second pass a day is held within this many standard deviations of what the first expects.</summary>
    private const double Reach = 2.5;

    /// <summary>Factors that average 1, drawn toward 1 as far as noise could explain them.</summary>
    /// <param name="demand">The demand of each selling day.</param>
    /// <param name="weekdays">The weekday of each.</param>
    /// <param name="seenShare">The share of the variation in demand that was seen, and not hidden by selling out.</param>
    public static double[] Of(double[] demand, int[] weekdays, double seenShare)
    {
        double[] factors = [.. Enumerable.Repeat(1.0, Week)];
        if (demand.Length < 2 * weekdays.Distinct().Count())
        {
            return factors;
        }

        double[] levels = LevelsAround(demand, weekdays, factors);
        factors = Fit(demand, weekdays, levels, seenShare);
        double[] held = HeldIn(demand, [.. levels.Select((level, day) => level * factors[weekdays[day]])]);
        return Fit(held, weekdays, LevelsAround(held, weekdays, factors), seenShare);
    }

    private static double[] LevelsAround(double[] demand, int[] weekdays, double[] factors)
    {
        double[] levels = new double[demand.Length];
        for (int day = 0; day < demand.Length; day++)
        {
            (double sum, double weight) = (0, 0);
            int first = Math.Clamp(day - (Week / 2), 0, Math.Max(0, demand.Length - Week));
            for (int near = first; near < Math.Min(demand.Length, first + Week); near++)
            {
                (sum, weight) = (sum + demand[near], weight + factors[weekdays[near]]);
            }

            levels[day] = weight > 0 ? sum / weight : 0;
        }

        return levels;
    }

    private static double[] HeldIn(double[] demand, double[] expected)
    {
        var noise = new NoiseScale(demand);
        double dispersion = demand.Select((value, day) => noise.Squared(value, expected[day])).Average();
        return
        [
            .. demand.Select(
                (value, day) =>
                {
                    double reach = Reach * Math.Sqrt(dispersion * noise.At(expected[day]));
                    return Math.Clamp(value, expected[day] - reach, expected[day] + reach);
                }
            ),
        ];
    }

    private static double[] Fit(double[] demand, int[] weekdays, double[] levels, double seenShare)
    {
        (double[] sold, double[] usual, double weight) = (new double[Week], new double[Week], 1);
        for (int day = demand.Length - 1; day >= 0; day--, weight *= Memory)
        {
            sold[weekdays[day]] += weight * demand[day];
            usual[weekdays[day]] += weight * levels[day];
        }

        double[] ratios = [.. usual.Select((level, weekday) => level > 0 ? sold[weekday] / level : 1)];
        double[] seen = [.. ratios.Where((_, weekday) => usual[weekday] > 0)];
        double mean = seen.Average(),
            spread = seen.Sum(ratio => (ratio - mean) * (ratio - mean)),
            doubt = LeastEvidence * Noise(demand, weekdays, levels, ratios, usual) / seenShare,
            trust = spread > doubt ? 1 - Math.Pow(doubt / spread, 3) : 0;
        return [.. ratios.Select((ratio, weekday) => usual[weekday] > 0 ? 1 + (trust * ((ratio / mean) - 1)) : 1)];
    }

    /// <summary>The variances that chance gives the ratios, added up.</summary>
    private static double Noise(double[] demand, int[] weekdays, double[] levels, double[] ratios, double[] usual)
    {
        (double missed, double squaredLevels, double weight) = (0, 0, 1);
        for (int day = demand.Length - 1; day >= 0; day--, weight *= Memory)
        {
            double share = levels[day] > 0 ? weight / usual[weekdays[day]] : 0,
                miss = share * (demand[day] - (ratios[weekdays[day]] * levels[day]));
            (missed, squaredLevels) = (missed + (miss * miss), squaredLevels + (share * levels[day] * share * levels[day]));
        }

        // A slow mover's few sales may all fall on one weekday and leave no miss at all, so its idle days set a floor.
        double idleOdds = (double)demand.Count(value => value == 0) / demand.Count(value => value > 0),
            absorbed = (double)usual.Count(level => level > 0) / demand.Length;
        return Math.Max(missed / (1 - absorbed), idleOdds * squaredLevels);
    }
}
