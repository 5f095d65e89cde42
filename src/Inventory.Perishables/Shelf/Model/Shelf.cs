using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>
/// One item, period by period: stock in lots by age, deliveries on set days and in cases, and demand that varies. A period is usually a
/// day. In each, an order is placed, a delivery arrives, demand is served, and overnight the stock ages. Money is 0 unless set.
/// </summary>
public sealed record Shelf
{
    /// <summary>The law of each period's demand. <see cref="DailyDemand"/> makes the common kinds.</summary>
    public required IDailyDemand Demand
    {
        get;
        init => field = Guard.NotNull(value, nameof(Demand));
    }

    /// <summary>The number of periods in which a lot can be sold, counted from its delivery, or null if it never expires.</summary>
    public int? ShelfLife
    {
        get;
        init => field = value is { } periods ? Guard.Between(periods, 1, ShelfGuard.LongestLife, nameof(ShelfLife)) : null;
    }

    /// <summary>The rate of gradual spoilage θ, by each lot's own age in periods. By default nothing spoils.</summary>
    public IDeterioration Deterioration
    {
        get;
        init => field = Guard.NotNull(value, nameof(Deterioration));
    } = Perishables.Deterioration.None;

    /// <summary>The holding cost h, in money per unit per period, by each lot's own age. It is paid on what lasts the night.</summary>
    public IHoldingCost Holding
    {
        get;
        init => field = Guard.NotNull(value, nameof(Holding));
    } = HoldingCost.Constant(0);

    /// <summary>The periods from an order to its delivery. With 0, an order arrives before that period's demand.</summary>
    public int LeadTime
    {
        get;
        init => field = Guard.Between(value, 0, ShelfGuard.LongestLeadTime, nameof(LeadTime));
    }

    /// <summary>The periods in which an order may be placed, such as <c>[true, false]</c> for every other. By default, all.</summary>
    public Pattern<bool> OrderDays
    {
        get;
        init => field = ShelfGuard.Each(value, nameof(OrderDays));
    } = true;

    /// <summary>The selling price, in money per unit. It is earned when a unit is handed over.</summary>
    public double Price
    {
        get;
        init => field = ShelfGuard.Amount(value, nameof(Price));
    }

    /// <summary>What the goods cost, paid when they are ordered: one tariff, or one for each period.</summary>
    public Pattern<UnitCost> UnitCost
    {
        get;
        init => field = ShelfGuard.Each(value, nameof(UnitCost), CheckTariff);
    } = Perishables.UnitCost.Free;

    /// <summary>The money spent on each order whatever its size: one amount, or one for each period.</summary>
    public Pattern<double> OrderCost
    {
        get;
        init => field = ShelfGuard.Amounts(value, nameof(OrderCost));
    } = 0;

    /// <summary>The cost of disposal, in money per unit that spoils or expires, on top of the purchase already paid.</summary>
    public double SpoilageCost
    {
        get;
        init => field = ShelfGuard.Amount(value, nameof(SpoilageCost));
    }

    /// <summary>The money recovered for each unit that spoils or expires.</summary>
    public double SalvageValue
    {
        get;
        init => field = ShelfGuard.Amount(value, nameof(SalvageValue));
    }

    /// <summary>The cost of each unit of lost demand, on top of the lost price. It is unused with a <see cref="BacklogCost"/>.</summary>
    public double LostSaleCost
    {
        get;
        init => field = ShelfGuard.Amount(value, nameof(LostSaleCost));
    }

    /// <summary>
    /// The cost of keeping a customer waiting, in money per unit per period. When it is set, even to 0, unmet demand waits. By default
    /// it is lost.
    /// </summary>
    public double? BacklogCost
    {
        get;
        init => field = ShelfGuard.OptionalAmount(value, nameof(BacklogCost));
    }

    /// <summary>The share of demand that takes the freshest stock, from 0 (a kitchen; the default) to 1 (all pick by date).</summary>
    public double FreshestFirst
    {
        get;
        init => field = Guard.Share(value, nameof(FreshestFirst));
    }

    /// <summary>The units in a case. Every order is a whole multiple of this.</summary>
    public double? PackSize
    {
        get;
        init => field = ShelfGuard.OptionalAmount(Guard.Positive(value, nameof(PackSize)), nameof(PackSize));
    }

    /// <summary>The least that an order may be, unless it is 0.</summary>
    public double? MinOrder
    {
        get;
        init => field = ShelfGuard.OptionalAmount(value, nameof(MinOrder));
    }

    /// <summary>The most that an order may be.</summary>
    public double? MaxOrder
    {
        get;
        init => field = ShelfGuard.OptionalAmount(value, nameof(MaxOrder));
    }

    /// <summary>The storage space. An order is at most MaxStock − max(0, position − mean demand over the lead time).</summary>
    public double? MaxStock
    {
        get;
        init => field = ShelfGuard.OptionalAmount(value, nameof(MaxStock));
    }

    /// <summary>The least share of demand to serve off the shelf in the long run, from 0 to 1.</summary>
    public double? MinFillRate
    {
        get;
        init => field = value is { } share ? Guard.Share(share, nameof(MinFillRate)) : null;
    }

    /// <summary>What a wasted unit costs beyond its purchase. It is negative if the salvage is worth more than the disposal.</summary>
    internal double WasteCost => SpoilageCost - SalvageValue;

    /// <summary>What is charged for a unit that is lost, or that waits for a period.</summary>
    internal double ShortagePenalty => BacklogCost ?? LostSaleCost;

    internal bool RewardsSales => Price > 0 || ShortagePenalty > 0 || MinFillRate > 0;

    /// <summary>The cost of a unit in a small order in period 0.</summary>
    internal double ListPrice => UnitCost[0].Tiers[0].Price;

    /// <summary>The rate at which a new unit of that cost is held.</summary>
    internal double FreshHoldingCost => Holding.Rate(0) + (Holding.ShareOfUnitCost * ListPrice);

    /// <summary>The periods from one period to the next order day, or the length of the list if there is none.</summary>
    internal int GapAfter(int period)
    {
        int gap = 1;
        while (gap < OrderDays.Count && !OrderDays[period + gap])
        {
            gap++;
        }

        return gap;
    }

    /// <summary>What one more unit in stock gains when it finds a buyer, if it cost a price.</summary>
    internal double Underage(double price) => BacklogCost ?? (Price + LostSaleCost - price);

    private static void CheckTariff(UnitCost tariff)
    {
        foreach (PriceTier tier in Guard.NotNull(tariff, nameof(UnitCost)).Tiers)
        {
            ShelfGuard.Amount(Math.Max(tier.From, tier.Price), nameof(UnitCost));
        }
    }
}
