namespace Inventory.Perishables.IO;

/// <summary>What stock systems and tills call the columns, the surest name first. A name with two meanings is left out.</summary>
internal static class Synonyms
{
    /// <summary>Headers of an item's name, which is its sku if it has no code.</summary>
    public const string ItemNames =
        "item|article|artikel|product|material|item name|product name|article name|name|item description|product description|description";

    /// <summary>Headers that are taken for the units sold only for want of a better, since they may be money.</summary>
    public const string DoubtfulQuantities = "sold|sales";

    private const string Sku =
        "sku code|sku id|sku no|sku number|item code|item no|item nr|item number|item id|item #|article no|article nr|article number|"
        + "article code|article id|art no|art nr|product code|product id|product no|product number|material no|material number|part no|"
        + $"part number|stock code|artikelnummer|artikel nr|plu|ean|upc|gtin|barcode|code|{ItemNames}";

    private const string OnHand =
        "stock on hand|quantity on hand|qty on hand|on hand quantity|on hand qty|soh|qoh|current stock|in stock|stock level|stock quantity";

    public static Dictionary<Column, string> OfCatalogue { get; } =
        new()
        {
            [Column.Sku] = Sku,
            [Column.Demand] = "demand rate|forecast demand|sales rate|rate of sale",
            [Column.OrderCost] = "ordering cost|cost per order|fixed order cost|setup cost|order fee",
            [Column.UnitCost] =
                "cost per unit|cost price|unit cost price|purchase price|purchase cost|buying price|buy price|item cost|"
                + "landed cost|standard cost|cost",
            [Column.PriceBreaks] = "price tiers|quantity breaks|quantity discounts",
            [Column.HoldingCost] = "carrying cost|storage cost",
            [Column.HoldingRate] = "carrying rate|holding cost rate|carrying cost rate",
            [Column.Price] =
                "selling price|sales price|sale price|sell price|retail price|unit selling price|shelf price|unit price|price per unit",
            [Column.Elasticity] = "price elasticity",
            [Column.MinPrice] = "minimum price",
            [Column.MaxPrice] = "maximum price",
            [Column.DecayRate] = "deterioration rate|spoilage rate|decay",
            [Column.SpoilageCost] = "disposal cost|waste cost",
            [Column.SalvageValue] = "salvage|salvage price",
            [Column.BacklogCost] = "backorder cost",
            [Column.LostSaleCost] = "lost sales cost",
            [Column.ShelfLife] = "product life|life|days to expiry|days to expire",
            [Column.MinOrder] = "moq|minimum order|minimum order quantity|minimum order qty|min order quantity|min order qty",
            [Column.MaxOrder] = "maximum order|maximum order quantity|maximum order qty|max order quantity|max order qty",
            [Column.PackSize] =
                "case pack|case size|case quantity|case qty|case pack size|case pack qty|units per case|qty per case|units per pack|"
                + "pack quantity|pack qty|carton quantity|carton qty|units per carton|order multiple",
            [Column.MaxStock] = "maximum stock|max stock level|maximum stock level|storage capacity",
            [Column.OrderEvery] = "order interval|review period|order cycle",
            [Column.MinFillRate] = "minimum fill rate|target fill rate|fill rate target",
            [Column.LeadTime] = "supplier lead time|delivery lead time|replenishment lead time|planned delivery time",
            [Column.DemandSd] = "demand std|demand std dev|demand stdev|demand standard deviation|sd demand|sd of demand",
            [Column.OrderDays] = "ordering days|order weekdays",
            [Column.OnHand] = OnHand,
            [Column.CreditDays] = "credit period|days of credit",
            [Column.InterestEarned] = "interest earned rate",
            [Column.InterestPaid] = "interest paid rate|interest charged",
            [Column.OwnCapacity] = "own store capacity|own warehouse capacity",
            [Column.RentedHoldingCost] = "rented holding|rented storage cost",
            [Column.Supplier] =
                "supplier name|vendor|vendor name|lieferant|supplier code|supplier no|supplier id|vendor code|vendor no|vendor id",
            [Column.DeliveryCost] = "cost per delivery|delivery charge|delivery fee",
        };

    /// <summary>Names that are clear only with a unit of time: "Sales" alone may be money, and "Expiry" a date.</summary>
    public static Dictionary<Column, string> OfCatalogueWithTime { get; } =
        new()
        {
            [Column.Demand] = "units sold|unit sales|sales|usage|consumption",
            [Column.ShelfLife] = "expiry|expiration|best before|use by",
            [Column.LeadTime] = "lead",
        };

    public static Dictionary<Column, string> OfSales { get; } =
        new()
        {
            [Column.Date] =
                "sale date|sales date|date of sale|business date|trading date|transaction date|receipt date|invoice date|posting date|"
                + "date time|date / time|timestamp|datum|dt|day|time",
            [Column.Sku] = Sku,
            [Column.Quantity] =
                "qty|quantity sold|qty sold|sold quantity|sold qty|net quantity|net qty|units sold|items sold|sales quantity|sales qty|"
                + $"sales units|unit sales|units|menge|anzahl|count|demand|{DoubtfulQuantities}",
            [Column.SoldOut] = "stockout|out of stock|oos|is sold out|ran out|ausverkauft",
        };

    public static Dictionary<Column, string> OfStock { get; } =
        new()
        {
            [Column.Sku] = Sku,
            [Column.Quantity] = $"qty|on hand|{OnHand}|counted|count|stock|units|menge|bestand",
            [Column.Expires] =
                "expiry|expiry date|expiration|expiration date|expires on|exp date|sell by|sell by date|use by|use by date|"
                + "best before|best before date|bbd|mhd",
            [Column.Received] = "received date|date received|received on|receipt date|goods receipt date|delivered|arrived",
            [Column.Due] = "due date|due on|eta|expected|expected date|expected delivery|arrives",
        };

    public static bool Lists(string names, string header) => names.Split('|').Any(name => ColumnNames.Key(name) == ColumnNames.Key(header));
}
