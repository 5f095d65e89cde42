using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>
/// The demand of the days that follow a history of sales. Day 0 is the first of them. Each of the next seven has a law of its own, and
/// later weeks repeat those.
/// </summary>
public sealed class Forecast
{
    private readonly MomentDemand laws;

    internal Forecast(MomentDemand laws) => this.laws = laws;

    /// <summary>The laws, ready for a <see cref="Shelf"/> whose period 0 is day 0.</summary>
    public IDailyDemand Demand => laws;

    /// <summary>The mean demand of an average day of the coming week, with closed days counted as 0.</summary>
    public double DailyMean => laws.Means.Average();

    /// <summary>The number of open days behind the forecast.</summary>
    public int DaysUsed { get; internal init; }

    /// <summary>The reasons to doubt the forecast, and what was set aside to make it.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; internal init; } = [];

    /// <summary>Whether the item has only sold in whole units.</summary>
    internal bool IsWhole { get; init; }

    /// <summary>A gamma law is never quite 0. For an item that has days with no sale, less than this stands for none.</summary>
    internal double LeastSale { get; init; }

    /// <summary>The mean demand of a day.</summary>
    /// <param name="day">The day, from 0.</param>
    public double Mean(int day) => laws.Means[Guard.AtLeast(day, 0)];

    /// <summary>The standard deviation of a day's demand, from the errors that the method made as far ahead on this item.</summary>
    /// <param name="day">The day, from 0.</param>
    public double StandardDeviation(int day) => laws.StandardDeviations[Guard.AtLeast(day, 0)];

    /// <summary>The range that holds a day's demand with a given chance, and misses it as often above as below.</summary>
    /// <param name="day">The day, from 0.</param>
    /// <param name="chance">The chance, above 0 and below 1, such as 0.8.</param>
    public DemandRange Range(int day, double chance)
    {
        Guard.OpenShare(chance);

        // A law of its own, since a law keeps its table, and thousands of forecasts may be held at once.
        DemandLaw law = new MomentDemand(laws.Family, Mean(day), StandardDeviation(day)).Laws[0];
        (double low, double high) = (law.Quantile((1 - chance) / 2), law.Quantile((1 + chance) / 2));
        return IsWhole ? new DemandRange(Math.Round(low), Math.Round(high)) : new DemandRange(low < LeastSale ? 0 : low, high);
    }

    /// <summary>The means of the coming week, then each warning on a line of its own.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"The next 7 days: {string.Join(", ", laws.Means.Select(Words.Rough))}, from the sales of {Words.Count(DaysUsed, "day")}.",
                .. Warnings.Select(warning => warning.Message),
            ]
        );
}

/// <summary>A range for one day's demand. Both ends belong to it.</summary>
public readonly record struct DemandRange
{
    internal DemandRange(double low, double high) => (Low, High) = (low, high);

    /// <summary>The lower end, in units.</summary>
    public double Low { get; }

    /// <summary>The upper end, in units.</summary>
    public double High { get; }

    /// <summary>Such as "24 to 37".</summary>
    public override string ToString() => $"{Words.Rough(Low)} to {Words.Rough(High)}";
}
