using System.Text.Json;

namespace Inventory.Perishables.IO;

/// <summary>The columns of a catalogue. Each header is its name in snake case.</summary>
internal enum Column
{
    Sku,
    Demand,
    OrderCost,
    UnitCost,
    PriceBreaks,
    HoldingCost,
    HoldingRate,
    Price,
    Elasticity,
    MinPrice,
    MaxPrice,
    DecayRate,
    DecayShape,
    FreshFor,
    SpoilageCost,
    SalvageValue,
    BacklogCost,
    LostSaleCost,
    Impatience,
    ProductionRate,
    ShelfLife,
    MinOrder,
    MaxOrder,
    PackSize,
    MaxStock,
    OrderEvery,
    MinFillRate,
    LeadTime,
}

/// <summary>What each column measures.</summary>
internal static class Columns
{
    public static readonly Column[] All = Enum.GetValues<Column>();

    public static readonly Column[] Required = [Column.Sku, Column.Demand, Column.OrderCost];

    private static readonly string[] Names = [.. All.Select(column => JsonNamingPolicy.SnakeCaseLower.ConvertName(column.ToString()))];

    public static string Name(this Column column) => Names[(int)column];

    public static bool IsPerTime(this Column column) =>
        column
            is Column.Demand
                or Column.HoldingCost
                or Column.HoldingRate
                or Column.DecayRate
                or Column.BacklogCost
                or Column.Impatience
                or Column.ProductionRate;

    public static bool IsDuration(this Column column) =>
        column is Column.FreshFor or Column.ShelfLife or Column.OrderEvery or Column.LeadTime;

    public static bool IsShare(this Column column) =>
        column is Column.HoldingRate or Column.DecayRate or Column.MinFillRate or Column.Impatience;

    public static bool IsMoney(this Column column) =>
        column
            is Column.OrderCost
                or Column.UnitCost
                or Column.PriceBreaks
                or Column.HoldingCost
                or Column.Price
                or Column.MinPrice
                or Column.MaxPrice
                or Column.SpoilageCost
                or Column.SalvageValue
                or Column.BacklogCost
                or Column.LostSaleCost;

    public static bool MustBePositive(this Column column) =>
        column is Column.DecayShape or Column.ProductionRate or Column.ShelfLife or Column.MaxOrder or Column.PackSize or Column.OrderEvery;

    /// <summary>The column that sets a limit.</summary>
    public static Column Behind(Limit limit) =>
        (limit.Kind, limit.Relation) switch
        {
            (LimitKind.Price, LimitRelation.AtLeast) => Column.MinPrice,
            (LimitKind.Price, _) => Column.MaxPrice,
            (LimitKind.OrderQuantity, LimitRelation.AtMost) => Column.MaxOrder,
            (LimitKind.OrderQuantity, _) => Column.MinOrder,
            (LimitKind.PeakStock, _) => Column.MaxStock,
            (LimitKind.PackSize, _) => Column.PackSize,
            (LimitKind.CycleStep or LimitKind.CycleLength, _) => Column.OrderEvery,
            (LimitKind.MinFillRate, _) => Column.MinFillRate,
            (LimitKind.ProductionRate, _) => Column.ProductionRate,
            _ => Column.ShelfLife,
        };
}
