namespace Inventory.Perishables;

/// <summary>What a <see cref="Limit"/> applies to.</summary>
public enum LimitKind
{
    /// <summary><see cref="Limits.Price"/>.</summary>
    Price,

    /// <summary><see cref="Limits.CycleLength"/>.</summary>
    CycleLength,

    /// <summary><see cref="Limits.StockoutTime"/>.</summary>
    StockoutTime,

    /// <summary><see cref="Limits.OrderQuantity"/>.</summary>
    OrderQuantity,

    /// <summary><see cref="Limits.PeakStock"/>.</summary>
    PeakStock,

    /// <summary><see cref="Limits.ShelfLife"/>.</summary>
    ShelfLife,

    /// <summary><see cref="Limits.PackSize"/>.</summary>
    PackSize,

    /// <summary><see cref="Limits.CycleStep"/>.</summary>
    CycleStep,

    /// <summary><see cref="Limits.MinFillRate"/>.</summary>
    MinFillRate,

    /// <summary><see cref="InventoryModel.ProductionRate"/>, which must keep up with demand.</summary>
    ProductionRate,

    /// <summary>The bounds of <see cref="Problem.ExtraDecision"/>.</summary>
    ExtraDecision,

    /// <summary><see cref="Limits.Leftover"/>.</summary>
    Leftover,

    /// <summary><see cref="Limits.PreservationSpend"/>.</summary>
    PreservationSpend,

    /// <summary><see cref="Preservation.MaxSpend"/>.</summary>
    MaxSpend,

    /// <summary>The life of a <see cref="Deterioration.Expiry"/>, past which stock is never kept.</summary>
    ExpiryLife,

    /// <summary>The same life in a <see cref="RentedStore"/>, which must be empty by then.</summary>
    RentedExpiryLife,
}

/// <summary>How a <see cref="Limit"/> holds what it applies to.</summary>
public enum LimitRelation
{
    /// <summary>At or above the value.</summary>
    AtLeast,

    /// <summary>At or below the value.</summary>
    AtMost,

    /// <summary>At the value.</summary>
    Exactly,

    /// <summary>At a whole multiple of the value.</summary>
    MultipleOf,
}
