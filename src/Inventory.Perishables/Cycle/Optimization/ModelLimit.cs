namespace Inventory.Perishables;

/// <summary>A limit that comes with the model, and is not among the <see cref="Limits"/>. Each is a ceiling.</summary>
/// <param name="Kind">Which it is.</param>
/// <param name="Words">What a report calls it.</param>
/// <param name="Measure">The value in a plan that it applies to.</param>
/// <param name="Get">Reads it.</param>
/// <param name="Raise">Raises it by an amount, or lifts it if that is null. It is null if there is no model beyond the limit.</param>
internal sealed record ModelLimit(
    LimitKind Kind,
    string Words,
    Func<Plan, double> Measure,
    Func<InventoryModel, double?> Get,
    Func<InventoryModel, double?, InventoryModel>? Raise
)
{
    public static IReadOnlyList<ModelLimit> All { get; } =
    [
        new(
            LimitKind.ProductionRate,
            "production rate of",
            p => p.OrderQuantity / p.CycleLength,
            m => m.ProductionRate,
            (m, by) => m with { ProductionRate = m.ProductionRate + by }
        ),
        new(
            LimitKind.MaxSpend,
            "preservation spend at most",
            p => p.PreservationSpend,
            m => m.Preservation?.MaxSpend,
            (m, by) => m with { Preservation = m.Preservation is { } given ? given with { MaxSpend = given.MaxSpend + by } : null }
        ),
        new(LimitKind.ExpiryLife, "expiry at", p => p.StockoutTime, m => LifeOf(m.Deterioration), Raise: null),
        new(
            LimitKind.RentedExpiryLife,
            "expiry in the rented store at",
            p => p.RentedUntil,
            m => LifeOf(m.RentedStore?.Deterioration),
            Raise: null
        ),
    ];

    public static ModelLimit? Of(LimitKind kind) => All.FirstOrDefault(limit => limit.Kind == kind);

    private static double? LifeOf(IDeterioration? curve) => curve?.Life < double.PositiveInfinity ? curve.Life : null;
}
