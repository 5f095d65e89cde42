namespace Inventory.Perishables.IO;

/// <summary>Turns a row's values into the problem of a steady cycle.</summary>
internal static class CycleReader
{
    public static Problem Read(RowValues values, double demand)
    {
        (double? price, double? elasticity) = (values[Column.Price], values[Column.Elasticity]);
        if (elasticity is not null && !(price > 0))
        {
            throw values.Error(Column.Price, "with an elasticity, this must be the price above 0 at which the demand was measured.");
        }

        Bounds prices = Range(values, Column.MinPrice, Column.MaxPrice);
        IDeterioration decay = ReadDecay(values);
        var model = new InventoryModel
        {
            Demand = elasticity is { } power
                ? Demand.Isoelastic(demand * Math.Pow(price.GetValueOrDefault(), power), power)
                : Demand.Constant(demand),
            Deterioration = decay,
            Holding = values[Column.HoldingRate] is { } share
                ? HoldingCost.ShareOfUnitCost(share)
                : HoldingCost.Constant(values[Column.HoldingCost] ?? 0),
            OrderCost = values[Column.OrderCost].GetValueOrDefault(),
            UnitCost = ReadPriceBreaks(values) ?? UnitCost.Flat(values[Column.UnitCost] ?? 0),
            SpoilageCost = values[Column.SpoilageCost] ?? 0,
            SalvageValue = values[Column.SalvageValue] ?? 0,
            Shortage = ReadShortage(values),
            ProductionRate = values[Column.ProductionRate],
            DiscountRate = values[Column.DiscountRate] ?? 0,
            Credit = values[Column.CreditDays] is { } days
                ? new TradeCredit
                {
                    Period = days,
                    InterestEarned = values[Column.InterestEarned] ?? 0,
                    InterestPaid = values[Column.InterestPaid] ?? 0,
                }
                : null,
            RentedStore = (values[Column.OwnCapacity], values[Column.RentedHoldingCost]) is ({ } capacity, { } rent)
                ? new RentedStore
                {
                    OwnCapacity = capacity,
                    Holding = HoldingCost.Constant(rent),
                    Deterioration = decay,
                }
                : null,
            Clearance = values[Column.ClearancePrice] is { } clearance ? new Clearance { Price = clearance } : null,
        };
        RequireAllowed(values, model);
        return new Problem(model, price is null ? Objective.Cost : Objective.Profit)
        {
            Limits = new Limits
            {
                Price = elasticity is null ? Bounds.Between(price, price) : prices,
                OrderQuantity = Range(values, Column.MinOrder, Column.MaxOrder),
                PeakStock = Bounds.Between(null, values[Column.MaxStock]),
                ShelfLife = values[Column.ShelfLife],
                PackSize = values[Column.PackSize],
                CycleStep = values[Column.OrderEvery],
                MinFillRate = values[Column.MinFillRate],
            },
        };
    }

    private static void RequireAllowed(RowValues values, InventoryModel model)
    {
        if (model is { RentedStore: not null, ProductionRate: not null })
        {
            throw values.Error(Column.OwnCapacity, "give this or production_rate, not both: only a delivery fills two stores.");
        }

        if (model is { DiscountRate: > 0, Credit.HasInterest: true })
        {
            throw values.Error(
                Column.DiscountRate,
                "give this, or interest_earned and interest_paid, not both: they would count the time twice."
            );
        }
    }

    private static IDeterioration ReadDecay(RowValues values)
    {
        (double rate, double shape, double freshFor) = (
            values[Column.DecayRate] ?? 0,
            values[Column.DecayShape] ?? 1,
            values[Column.FreshFor] ?? 0
        );
        bool isConstant = shape == 1 || rate == 0;
        if (!isConstant && !double.IsNormal(Math.Pow(rate, shape)))
        {
            throw values.Error(Column.DecayShape, $"{Words.Exact(shape)} is too steep to compute with this decay_rate.");
        }

        IDeterioration curve = isConstant ? Deterioration.Constant(rate) : Deterioration.Weibull(Math.Pow(rate, shape), shape);
        return freshFor > 0 ? curve.After(freshFor) : curve;
    }

    private static Shortage? ReadShortage(RowValues values)
    {
        (double? impatience, double lostSaleCost) = (values[Column.Impatience], values[Column.LostSaleCost] ?? 0);
        return values[Column.BacklogCost] is { } backlogCost
            ? new Shortage
            {
                Backlog = impatience is { } rate ? Backlog.Reciprocal(rate) : Backlog.Full,
                BacklogCost = backlogCost,
                LostSaleCost = lostSaleCost,
            }
            : null;
    }

    private static Bounds Range(RowValues values, Column min, Column max) =>
        (values[min], values[max]) switch
        {
            ({ } low, { } high) when low > high => throw values.Error(
                min,
                $"{Words.Exact(low)} is above {max.Name()}, {Words.Exact(high)}."
            ),
            var (low, high) => Bounds.Between(low, high),
        };

    /// <summary>The tiers of a cell such as 0:0.95|400:0.88.</summary>
    private static UnitCost? ReadPriceBreaks(RowValues values)
    {
        const Column Breaks = Column.PriceBreaks;
        if (!values.Has(Breaks))
        {
            return null;
        }

        string text = values.Text(Breaks);
        string[] tiers = text.Split(
            '|',
            InputLimits.ListLength + 1,
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        if (tiers.Length > InputLimits.ListLength)
        {
            throw values.Error(Breaks, $"there may be at most {InputLimits.ListLength} tiers.");
        }

        DecimalMarks marks = RowValues.MarksIn(text.Split('|', ':'));
        PriceTier Tier(string tier) =>
            tier.Split(':', StringSplitOptions.TrimEntries) is [var from, var price] && !tier.Contains('%', StringComparison.Ordinal)
                ? new PriceTier(values.Part(Breaks, from, marks), values.Part(Breaks, price, marks))
                : throw values.Error(Breaks, $"'{Spelling.Shorten(tier)}' is not a quantity and a price, as in 0:0.95|400:0.88.");
        try
        {
            return UnitCost.AllUnits(tiers.Select(Tier));
        }
        catch (ArgumentException error)
        {
            throw values.Error(Breaks, Guard.Reason(error));
        }
    }
}
