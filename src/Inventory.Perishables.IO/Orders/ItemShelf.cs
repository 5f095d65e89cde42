using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>Turns a row's values into a shelf whose period 0 is today.</summary>
internal static class ItemShelf
{
    /// <summary>The fill rate of an item for which nothing else rewards a sale, unless its demand is known.</summary>
    private const double UsualFillRate = 0.98;

    /// <summary>The share of its worth that a fresh item is taken to lose in a day, if the row gives no loss at all.</summary>
    private const double UsualHoldingShare = 0.01;

    /// <summary>A time within this share of a whole number of days is that number, as 168 hours is 7 days.</summary>
    private const double Rounding = 1e-9;

    public static bool IsWholeDays(double days) => Math.Abs(days - Math.Round(days)) <= Rounding * days;

    /// <summary>The shelf of a row.</summary>
    /// <param name="values">The row.</param>
    /// <param name="model">Its cycle, whose parts and costs the shelf shares.</param>
    /// <param name="forecast">Its forecast, or null to use the row's own demand.</param>
    /// <param name="today">The date of period 0.</param>
    /// <param name="notes">Told what is rounded or assumed.</param>
    public static Shelf Of(RowValues values, InventoryModel model, Forecast? forecast, DateOnly today, Notes notes)
    {
        RequireInRange(values);
        var shelf = new Shelf
        {
            Demand = forecast?.Demand ?? OwnDemand(values, notes),
            ShelfLife = Life(values, notes),
            LeadTime = Days(values, Column.LeadTime, Math.Ceiling, ShelfGuard.LongestLeadTime, notes) ?? 0,
            OrderDays = OrderDays(values, today, notes),
            Deterioration = model.Deterioration,
            Holding = model.Holding,
            Price = values[Column.Price] ?? 0,
            UnitCost = model.UnitCost,
            OrderCost = model.OrderCost,
            SpoilageCost = model.SpoilageCost,
            SalvageValue = model.SalvageValue,
            LostSaleCost = values[Column.LostSaleCost] ?? 0,
            BacklogCost = values[Column.BacklogCost],
            FreshestFirst = values[Column.FreshestFirst] ?? 0,
            PackSize = values[Column.PackSize] ?? (forecast is { IsWhole: true } ? 1 : null),
            MinOrder = values[Column.MinOrder],
            MaxOrder = values[Column.MaxOrder],
            MaxStock = values[Column.MaxStock],
            MinFillRate = values[Column.MinFillRate],
        };
        notes.AddIf(
            shelf is { BacklogCost: not null, LostSaleCost: > 0 },
            "lost_sale_cost is unused, since with a backlog_cost every customer waits."
        );
        bool isKnown = forecast is null && values[Column.DemandSd] is null or 0;
        return WithReward(isKnown ? shelf : WithCostOfStock(shelf, notes), isKnown, notes);
    }

    /// <summary>The shelf would refuse these too, but not by the name of their column.</summary>
    private static void RequireInRange(RowValues values)
    {
        foreach (Column column in Columns.All.Where(column => column.IsNumber() && (column.IsGoods() || column.IsMoney())))
        {
            if (values[column] is > ShelfGuard.LargestAmount and var amount)
            {
                throw values.Error(column, $"{Figures.Given(amount)} is too large to plan day by day.");
            }
        }
    }

    private static IDailyDemand OwnDemand(RowValues values, Notes notes)
    {
        double mean = values[Column.Demand].GetValueOrDefault();
        if (values[Column.DemandSd] is not { } spread)
        {
            return DailyDemand.Known(mean);
        }

        notes.AddIf(
            values.PeriodOf(Column.DemandSd) is null && values.PeriodOf(Column.Demand) is not (null or 1),
            "demand_sd names no period, so it is read as a day's."
        );
        return DailyDemand.Gamma(mean, spread);
    }

    /// <summary>
    /// If stock neither ages nor costs anything, no safety stock is too much, and any order would be as good as a larger one.
    /// </summary>
    private static Shelf WithCostOfStock(Shelf shelf, Notes notes)
    {
        bool ages = shelf.ShelfLife is not null || shelf.Deterioration.Rate(ShelfGuard.LongestLife) > 0;
        if (ages || shelf.FreshHoldingCost > 0)
        {
            return shelf;
        }

        double cost = UsualHoldingShare * new[] { shelf.ListPrice, shelf.Price, 1 }.First(worth => worth > 0);
        notes.AddIf(
            HasDemand(shelf),
            "With no shelf_life, decay_rate or holding cost, nothing would limit the stock, so a holding_cost of "
                + $"{Figures.Money(cost)} is assumed."
        );
        return shelf with { Holding = HoldingCost.Constant(cost) };
    }

    private static Shelf WithReward(Shelf shelf, bool isKnown, Notes notes)
    {
        if (shelf.RewardsSales)
        {
            return shelf;
        }

        double rate = isKnown ? 1 : UsualFillRate;
        notes.AddIf(HasDemand(shelf), $"Nothing rewards a sale, as a price would, so a fill rate of {Words.Percent(rate)} is assumed.");
        return shelf with { MinFillRate = rate };
    }

    public static bool HasDemand(Shelf shelf) => Enumerable.Range(0, shelf.Demand.RepeatsEvery).Any(day => shelf.Demand.Mean(day) > 0);

    private static int? Life(RowValues values, Notes notes) =>
        Days(values, Column.ShelfLife, days => Math.Max(1, Math.Floor(days)), ShelfGuard.LongestLife, notes);

    private static int? Days(RowValues values, Column column, Func<double, double> round, int most, Notes notes)
    {
        if (values[column] is not { } days)
        {
            return null;
        }

        double whole = IsWholeDays(days) ? Math.Round(days) : round(days);
        if (whole > most)
        {
            throw values.Error(column, $"{Words.Exact(days)} days is more than the {most} that can be planned day by day.");
        }

        notes.AddIf(!IsWholeDays(days), $"{column.Name()} is rounded {(whole < days ? "down" : "up")} to {Words.Count(whole, "day")}.");
        return (int)whole;
    }

    private static Pattern<bool> OrderDays(RowValues values, DateOnly today, Notes notes)
    {
        if (values.Has(Column.OrderDays))
        {
            notes.AddIf(values.Has(Column.OrderEvery), "order_every is ignored beside order_days.");
            IReadOnlySet<DayOfWeek> weekdays = Weekdays.In(values);
            return [.. Enumerable.Range((int)today.DayOfWeek, 7).Select(day => weekdays.Contains((DayOfWeek)(day % 7)))];
        }

        // With weekly demand, the two patterns must repeat together within the longest that a shelf allows.
        int every = Days(values, Column.OrderEvery, days => Math.Max(1, Math.Round(days)), ShelfGuard.LongestPattern / 7, notes) ?? 1;
        return [.. Enumerable.Range(0, every).Select(day => day == 0)];
    }
}
