using Inventory.Perishables.Fitting;

namespace Inventory.Perishables;

/// <summary>
/// Makes parts from records. Every record is used; data that cannot be fitted get an <see cref="ArgumentException"/> that says why.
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

    private static T[] Listed<T>(IEnumerable<T> items, string name)
        where T : class =>
        [
            .. Guard
                .NotNull(items, name)
                .Select((item, index) => item ?? throw new ArgumentException($"{name}[{index}] must not be null.", name)),
        ];
}
