namespace Inventory.Perishables.Shelves;

/// <summary>The moves of levels and triggers. Their steps are in the scales of each day of a plan.</summary>
internal sealed class DayMoves(LaneTerms terms, CoverPlan plan)
{
    /// <summary>A longer pattern has too many days to tune each, and too few sightings of each in a sample.</summary>
    private const int MostDaysTuned = 31;

    private const float FirstStep = 0.4f;

    /// <summary>A level goes no further than this many times its planned cover, plus this many standard deviations.</summary>
    private const float FarthestCovers = 4;
    private const float FarthestScales = 40;

    /// <summary>A trigger of this share of its scale orders only for an empty shelf.</summary>
    private const float NearlyEmpty = 0.01f;

    /// <summary>Where salvage is worth more than the goods, the best level is as high as the caps allow.</summary>
    private readonly bool wasteEarns = -terms.Shelf.WasteCost > terms.Days.Min(day => day.Tiers[^1].Price);

    /// <summary>More or less safety stock on every day.</summary>
    public Move Safety =>
        OfAll(FirstStep, (it, day, step) => Shift(day, it, step * plan.Days[day].LevelScale, step * plan.Days[day].TriggerScale));

    public IEnumerable<Move> ForAllDays()
    {
        yield return Safety;
        if (!terms.IsLumpy)
        {
            yield break;
        }

        yield return OfAll(FirstStep, (it, day, step) => Shift(day, it, 0, step * plan.Days[day].TriggerScale));

        // Under a steady demand, what matters to an order's size is the periods that it lasts, and not the spread.
        yield return OfAll(FirstStep, (it, day, step) =>
            Shift(day, it, step * Math.Max(plan.Days[day].LevelScale, FirstStep * plan.Days[day].Settings.Level), 0)
        );
        yield return OfAll(0, (it, day, _) => plan.Recover(day, it, 1));
        yield return OfAll(0, (it, day, _) => plan.Recover(day, it, -1));
    }

    public IEnumerable<Move> ForEachDay()
    {
        int[] days = [.. Enumerable.Range(0, terms.Days.Length).Where(day => plan.Days[day].LevelScale > 0)];
        return days.Length is < 2 or > MostDaysTuned ? [] : days.SelectMany(ForDay);
    }

    private static Move OfAll(float firstStep, Func<DaySettings, int, float, DaySettings> change) =>
        new(firstStep, (settings, step) => settings.With((it, day) => change(it, day, step)));

    private static Move OfOne(int day, float firstStep, Func<DaySettings, float, DaySettings> change) =>
        OfAll(firstStep, (it, other, step) => other == day ? change(it, step) : it);

    private DaySettings Shift(int day, DaySettings settings, float level, float trigger)
    {
        if (settings.IsSkipped)
        {
            return settings;
        }

        // A search that strays far from its plan finds orders so rare that a sample never pays for one.
        PlannedDay planned = plan.Days[day];
        float usual = Math.Abs(planned.Settings.Level) + (planned.Settings.Cover * (float)terms.MeanDemand),
            year = Math.Max(planned.Settings.Level, CoverPricing.LongestCover * (float)terms.MeanDemand),
            reach = Math.Min(FarthestCovers * usual, year) + planned.LeadTimeDemand + (FarthestScales * planned.TriggerScale),
            highest = wasteEarns ? float.MaxValue : Math.Max(reach + (FarthestCovers * planned.LevelScale), settings.Level),
            lowest = terms.HasBacklog || plan.MaySkip(day) ? -reach : Math.Min(settings.Trigger, NearlyEmpty * planned.TriggerScale);
        return settings with { Level = Math.Min(settings.Level + level, highest), Trigger = Math.Max(settings.Trigger + trigger, lowest) };
    }

    private IEnumerable<Move> ForDay(int day)
    {
        PlannedDay planned = plan.Days[day];
        if (planned.Settings.IsSkipped || (terms.IsLumpy && plan.MaySkip(day)))
        {
            yield return OfOne(day, 0, (it, _) => it with { IsSkipped = !it.IsSkipped });
        }

        yield return OfOne(day, FirstStep, (it, step) => Shift(day, it, step * planned.LevelScale, 0));
        if (terms.IsLumpy)
        {
            yield return OfOne(day, FirstStep, (it, step) => Shift(day, it, 0, step * planned.TriggerScale));
            yield return OfOne(day, 0, (it, _) => plan.Recover(day, it, 1));
            yield return OfOne(day, 0, (it, _) => plan.Recover(day, it, -1));
        }
    }
}
