using System.Diagnostics;
using System.Text.Json;

namespace Inventory.Perishables.IO;

/// <summary>The columns of catalogues, sales and stock. Each header is its name in snake case.</summary>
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
    DemandSd,
    OrderDays,
    OnHand,
    FreshestFirst,
    DiscountRate,
    CreditDays,
    InterestEarned,
    InterestPaid,
    OwnCapacity,
    RentedHoldingCost,
    ClearancePrice,
    Supplier,
    DeliveryCost,
    Date,
    Quantity,
    SoldOut,
    Expires,
    Received,
    Due,
}

/// <summary>What each column measures.</summary>
internal static class Columns
{
    public static readonly Column[] All = Enum.GetValues<Column>();

    /// <summary>The columns of a catalogue that only the shelf has a use for.</summary>
    public static readonly Column[] OfShelf = [Column.DemandSd, Column.OrderDays, Column.OnHand, Column.FreshestFirst];

    /// <summary>The columns of the cycle's further terms.</summary>
    public static readonly Column[] OfTerms =
    [
        Column.DiscountRate,
        Column.CreditDays,
        Column.InterestEarned,
        Column.InterestPaid,
        Column.OwnCapacity,
        Column.RentedHoldingCost,
        Column.ClearancePrice,
    ];

    /// <summary>The columns of a stock file that date a lot.</summary>
    public static readonly Column[] OfLots = [Column.Expires, Column.Received, Column.Due];

    private static readonly string[] Names = [.. All.Select(column => JsonNamingPolicy.SnakeCaseLower.ConvertName(column.ToString()))];

    public static string Name(this Column column) => Names[(int)column];

    public static bool IsNumber(this Column column) =>
        column is not (Column.Sku or Column.Supplier or Column.PriceBreaks or Column.OrderDays or Column.SoldOut) && !column.IsDate();

    public static bool IsDate(this Column column) => column is Column.Date or Column.Expires or Column.Received or Column.Due;

    /// <summary>Whether it is a share of money per unit of time, which may be a year or a day.</summary>
    public static bool IsInterest(this Column column) =>
        column is Column.HoldingRate or Column.DiscountRate or Column.InterestEarned or Column.InterestPaid;

    public static bool IsPerTime(this Column column) =>
        column.IsInterest()
        || column
            is Column.Demand
                or Column.DemandSd
                or Column.HoldingCost
                or Column.RentedHoldingCost
                or Column.DecayRate
                or Column.BacklogCost
                or Column.Impatience
                or Column.ProductionRate;

    public static bool IsDuration(this Column column) =>
        column is Column.FreshFor or Column.ShelfLife or Column.OrderEvery or Column.LeadTime or Column.CreditDays;

    public static bool IsShare(this Column column) =>
        column.IsInterest() || column is Column.DecayRate or Column.MinFillRate or Column.Impatience or Column.FreshestFirst;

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
                or Column.LostSaleCost
                or Column.RentedHoldingCost
                or Column.ClearancePrice
                or Column.DeliveryCost;

    /// <summary>Whether its values count goods.</summary>
    public static bool IsGoods(this Column column) =>
        column
            is Column.Demand
                or Column.DemandSd
                or Column.ProductionRate
                or Column.MinOrder
                or Column.MaxOrder
                or Column.PackSize
                or Column.MaxStock
                or Column.OwnCapacity
                or Column.OnHand
                or Column.Quantity;

    public static bool MustBePositive(this Column column) =>
        column is Column.DecayShape or Column.ProductionRate or Column.ShelfLife or Column.MaxOrder or Column.PackSize or Column.OrderEvery;

    /// <summary>Returns are negative sales, and stock systems go below 0 when a delivery was not booked.</summary>
    public static bool MayBeNegative(this Column column) => column is Column.Quantity or Column.OnHand;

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
            (LimitKind.ShelfLife, _) => Column.ShelfLife,
            _ => throw new UnreachableException($"No column sets {limit}."),
        };

    /// <summary>The column that brings in a further term, by its name in scenario JSON.</summary>
    public static Column Behind(string term) =>
        term switch
        {
            "credit" => Column.CreditDays,
            "rentedStore" => Column.OwnCapacity,
            "clearance" => Column.ClearancePrice,
            "discountRate" => Column.DiscountRate,
            _ => throw new UnreachableException($"No column brings in {term}."),
        };
}
