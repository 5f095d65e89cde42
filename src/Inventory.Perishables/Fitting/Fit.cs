using Inventory.Perishables.Fitting;
using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>
/// Makes parts and forecasts from records. Data that cannot be fitted get an <see cref="ArgumentException"/> that says why.
/// </summary>
public static class Fit
{
    /// <summary>Fits every <see cref="DecayCurve"/> to lifetimes by maximum likelihood.</summary>
    /// <param name="lifetimes">When units spoiled, or were last seen good.</param>
    public static DecayFits Decay(IEnumerable<Lifetime> lifetimes) =>
        DecayFitter.FitAll(new LifetimeData(Listed(lifetimes, nameof(lifetimes))));

    /// <summary>Fits every <see cref="DecayCurve"/> to lot inspections by maximum likelihood.</summary>
    /// <param name="inspections">How many units had spoiled at each age.</param>
    public static DecayFits Decay(IEnumerable<Inspection> inspections) =>
        DecayFitter.FitAll(new InspectionData(Listed(inspections, nameof(inspections))));

    /// <summary>Fits a price curve by least squares: on sales for the linear curve, and on their logarithm for the others.</summary>
    /// <param name="records">Prices, and the sales at each.</param>
    /// <param name="curve">The form to fit.</param>
    public static DemandFit Demand(IEnumerable<SalesRecord> records, DemandCurve curve) =>
        DemandFitter.Fit(Listed(records, nameof(records)), Guard.Defined(curve));

    /// <summary>Forecasts the days that follow a history, by its level and its weekdays.</summary>
    /// <param name="days">One entry for each day of the calendar, oldest first and ending yesterday.</param>
    public static Forecast Forecast(IEnumerable<SalesDay> days) => Forecaster.Of(Guard.NotEmpty(days).ToArray());

    /// <summary>Forecasts the days that follow a history in which the shop was never closed and never sold out.</summary>
    /// <param name="sales">The units sold on each day, oldest first and ending yesterday.</param>
    public static Forecast Forecast(IEnumerable<double> sales) =>
        Forecaster.Of([.. Guard.NotEmpty(sales).Select((quantity, day) => new SalesDay(ShelfGuard.Amount(quantity, $"sales[{day}]")))]);

    /// <summary>The same, for sales that are counted in whole units.</summary>
    /// <param name="sales">The units sold on each day, oldest first and ending yesterday.</param>
    public static Forecast Forecast(IEnumerable<int> sales) => Forecast(Guard.NotNull(sales).Select(quantity => (double)quantity));

    private static T[] Listed<T>(IEnumerable<T> items, string name)
        where T : class =>
        [
            .. Guard
                .NotNull(items, name)
                .Select((item, index) => item ?? throw new ArgumentException($"{name}[{index}] must not be null.", name)),
        ];
}
