namespace Inventory.Perishables.Fitting;

/// <summary>A jump to a new level in the last weeks, as when a rival opens or a price changes.</summary>
/// <param name="Chance">The chance that there was one.</param>
/// <param name="Level">The mean demand of an average weekday since then.</param>
internal readonly record struct LevelStep(double Chance, double Level)
{
    /// <summary>A shorter run may be a holiday, and after a longer one the averages have caught up.</summary>
    private const int FewestDays = 7;
    private const int MostDays = 56;

    /// <summary>
    /// The odds of a jump on a given day to a level within a day's noise of a given one: about one jump a year, of any size.
    /// </summary>
    private const double PriorOdds = 3e-4;

    /// <summary>Misses below this share of the usual spread are rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>Weighs each day on which a jump could have come by how much better a new level explains the days since.</summary>
    public static LevelStep Find(Day[] days, NoiseScale noise, double seenShare)
    {
        if (days.Length <= FewestDays)
        {
            return default;
        }

        Day[] lately = [.. days.TakeLast(2 * MostDays)];
        double dispersion =
            (lately.Sum(day => day.Factor * noise.Squared(day.Demand, day.Forecast)) / Math.Max(1, lately.Sum(day => day.Factor)))
            + (Rounding * noise.UsualDispersion);
        (double demand, double factors) = (0, 0);
        List<(double LogOdds, double Level)> steps = [];
        for (int since = 1; since <= Math.Min(MostDays, days.Length); since++)
        {
            (demand, factors) = (demand + days[^since].Demand, factors + days[^since].Factor);
            if (since >= FewestDays && factors > 0)
            {
                double gain = Gain(days.AsSpan(^since), demand / factors, noise),
                    evidence = seenShare * (gain + (gain > 0 ? SteadyGain(days.AsSpan(..^since), noise) : 0)) / (2 * dispersion);
                steps.Add((evidence + Math.Log(PriorOdds / Math.Sqrt(since)), demand / factors));
            }
        }

        double best = steps.Select(step => step.LogOdds).Append(0).Max(),
            odds = steps.Sum(step => Math.Exp(step.LogOdds - best));
        return odds > 0
            ? new LevelStep(odds / (odds + Math.Exp(-best)), steps.Sum(step => Math.Exp(step.LogOdds - best) * step.Level) / odds)
            : default;
    }

    /// <summary>A forecast that allows for the jump.</summary>
    public double Applied(double mean, double weekdayFactor) => mean + (Chance * ((Level * weekdayFactor) - mean));

    /// <summary>Averages that are quick enough to follow a jump are noisy on a steady level before it, which speaks for the jump.</summary>
    private static double SteadyGain(ReadOnlySpan<Day> before, NoiseScale noise)
    {
        before = before[Math.Max(0, before.Length - MostDays)..];
        (double demand, double factors) = (0, 0);
        foreach (Day day in before)
        {
            (demand, factors) = (demand + day.Demand, factors + day.Factor);
        }

        return factors > 0 ? Math.Max(0, Gain(before, demand / factors, noise)) : 0;
    }

    /// <summary>
    /// How much a level lessens the squared misses of some days. Both misses of a day are scaled halfway between its two means.
    /// </summary>
    private static double Gain(ReadOnlySpan<Day> days, double level, NoiseScale noise)
    {
        double gain = 0;
        foreach (Day day in days)
        {
            (double before, double after) = (day.Demand - day.Forecast, day.Demand - (level * day.Factor));
            gain += ((before * before) - (after * after)) / noise.At((day.Forecast + (level * day.Factor)) / 2);
        }

        return gain;
    }

    /// <summary>A day's demand, what the averages had expected of it, and its weekday's factor.</summary>
    internal readonly record struct Day(double Demand, double Forecast, double Factor);
}
