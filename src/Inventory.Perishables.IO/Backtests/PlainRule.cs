using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.IO;

/// <summary>
/// The yardstick of a backtest, as a careful buyer works with a spreadsheet: order up to the same weekdays' average of the last eight
/// weeks, plus safety stock, less the stock that should be left at the delivery.
/// </summary>
internal static class PlainRule
{
    public const int DaysAveraged = 8 * 7;

    /// <summary>The chance of not running out that it aims for at most, and at least.</summary>
    private const double HighestService = 0.98;
    private const double LowestService = 0.02;

    /// <summary>
    /// Where stock is carried over, what will be left at the delivery is uncertain too, and adds this much to the spread.
    /// </summary>
    private const double CarryOver = 1.2;

    /// <summary>What both rules start with: the average demand on order, for each day until a first order could arrive.</summary>
    public static Stock Opening(Shelf shelf, SalesDay[] past)
    {
        double[] means = Averages(past).Means;
        int wait = shelf.LeadTime + (shelf.OrderDays[0] ? 0 : shelf.GapAfter(0));
        return new Stock
        {
            OnOrder =
            [
                .. Enumerable
                    .Range(0, Math.Min(wait, Shelves.ShelfGuard.LongestLeadTime))
                    .Select(day => new Delivery(Math.Round(means[day % 7]), day)),
            ],
        };
    }

    public static double Order(Shelf shelf, Stock stock, SalesDay[] past)
    {
        (double[] means, double spread) = Averages(past);
        Shelf expected = shelf with { Demand = DailyDemand.Known(means) };
        int cover = Math.Min(shelf.GapAfter(0), shelf.ShelfLife ?? int.MaxValue);
        double demand = Enumerable.Range(shelf.LeadTime, cover).Sum(day => means[day % 7]),
            safety = Normal.InvCDF(0, 1, Service(shelf, cover)) * spread * Math.Sqrt(cover) * (shelf.ShelfLife <= cover ? 1 : CarryOver),
            wanted = demand > 0 ? demand + safety - LeftAtDelivery(expected, stock, cover) : 0,
            rounded = shelf.PackSize is { } pack ? pack * Math.Round(wanted / pack) : wanted;
        return expected.OrderFor(OrderRule.From(_ => rounded), stock);
    }

    /// <summary>The mean of each weekday, from today's on, and the standard deviation of the days about those.</summary>
    private static (double[] Means, double Spread) Averages(SalesDay[] past)
    {
        int start = Math.Max(
            past.Length - DaysAveraged,
            Array.FindIndex(past, day => day.Quantity > 0) is >= 0 and var firstSale ? firstSale : past.Length
        );
        (int Weekday, double Sold)[] days =
        [
            .. from day in Enumerable.Range(start, past.Length - start)
            where !past[day].IsClosed
            select ((day + DaysAveraged - past.Length) % 7, past[day].Quantity),
        ];
        double unseen = past.Length - start < 7 ? days.Select(day => day.Sold).DefaultIfEmpty().Average() : 0;
        double[] means =
        [
            .. Enumerable
                .Range(0, 7)
                .Select(weekday => days.Where(day => day.Weekday == weekday).Select(day => day.Sold).DefaultIfEmpty(unseen).Average()),
        ];
        return (means, Math.Sqrt(days.Select(day => Math.Pow(day.Sold - means[day.Weekday], 2)).DefaultIfEmpty().Average()));
    }

    /// <summary>The newsvendor's ratio. A unit too many is wasted the less often, the more covers it lasts.</summary>
    private static double Service(Shelf shelf, int cover)
    {
        double cost = shelf.ListPrice,
            tooFew = shelf.Underage(cost),
            wastedShare = shelf.ShelfLife is { } life
                ? Math.Pow((double)cover / life, 2)
                : Math.Min(1, cover * shelf.Deterioration.Rate(cover)),
            tooMany = (wastedShare * Math.Max(0, cost + shelf.WasteCost)) + (cover * shelf.FreshHoldingCost),
            ratio = tooFew > 0 ? Math.Clamp(tooFew / (tooFew + tooMany), LowestService, HighestService) : LowestService;
        return Math.Max(ratio, Math.Min(shelf.MinFillRate ?? 0, HighestService));
    }

    private static double LeftAtDelivery(Shelf expected, Stock stock, int cover)
    {
        if (expected.LeadTime > 0)
        {
            IEnumerable<int> wait = Enumerable.Range(0, expected.LeadTime);
            stock = expected.ReplayOrders(wait.Select(day => expected.Demand.Mean(day)), wait.Select(_ => 0.0), stock).Ending;
        }

        return stock.OnHand + stock.OnOrder.Where(delivery => delivery.DueIn < cover).Sum(delivery => delivery.Quantity) - stock.Backlog;
    }
}
