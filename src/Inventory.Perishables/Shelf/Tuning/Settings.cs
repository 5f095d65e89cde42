namespace Inventory.Perishables.Shelves;

/// <summary>The numbers of a rule on one day of the pattern.</summary>
/// <param name="Level">The stock to order up to.</param>
/// <param name="Trigger">An order is placed only if the stock is below this.</param>
/// <param name="Cover">The periods that an order is meant to last.</param>
/// <param name="IsSkipped">Whether no order is placed, whatever the stock.</param>
internal record struct DaySettings(float Level, float Trigger, int Cover, bool IsSkipped);

/// <summary>The numbers of a rule that are tuned. An order-up-to rule uses only the days.</summary>
internal sealed record Settings(DaySettings[] Days)
{
    /// <summary>How much less is ordered for each unit that will be left.</summary>
    public float Slope { get; init; } = 1;

    /// <summary>How much less than a fresh unit one on its last day counts, as a share.</summary>
    public float Staleness { get; init; }

    /// <summary>How far short of a discount an order may be and still be raised to it, as a share.</summary>
    public float Stretch { get; init; }

    /// <summary>How far the weights are from counting every unit in full.</summary>
    public double Oddness => ((Slope - 1) * (Slope - 1)) + (Staleness * Staleness);

    public bool IsSameAs(Settings other) =>
        (Slope, Staleness, Stretch) == (other.Slope, other.Staleness, other.Stretch) && Days.AsSpan().SequenceEqual(other.Days);

    /// <summary>A copy in which each day is changed.</summary>
    public Settings With(Func<DaySettings, int, DaySettings> change)
    {
        var days = new DaySettings[Days.Length];
        for (int day = 0; day < days.Length; day++)
        {
            days[day] = change(Days[day], day);
        }

        return this with
        {
            Days = days,
        };
    }
}
