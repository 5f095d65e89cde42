using System.Collections.Concurrent;
using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.IO;

/// <summary>Runs each item through the last days of its sales twice, once under each way of ordering.</summary>
internal sealed class Backtester
{
    private const int LeastHistory = 7;

    private readonly Shop shop;
    private readonly SalesHistory sales;
    private readonly DateOnly first;
    private readonly int days;
    private readonly ConcurrentDictionary<DateOnly, ShopCalendar> calendars = [];

    public Backtester(Shop shop, int days)
    {
        (this.shop, this.days) = (shop, Guard.AtLeast(days, 1));
        sales = shop.Sales ?? throw new InvalidOperationException("A backtest needs sales, but the catalogue was opened without any.");
        int last = sales.LastDayBefore(shop.Today)?.DayNumber ?? 0,
            span = last == 0 ? 0 : CalendarOn(DateOnly.FromDayNumber(last + 1)).Length,
            most = Math.Max(0, span - LeastHistory);
        if (days > most)
        {
            string why = $"the sales before today span {Words.Count(span, "day")}, and a week of them must come first";
            throw Guard.Refuse(nameof(days), days, $"at most {most} for a backtest, since {why}");
        }

        first = DateOnly.FromDayNumber(last - days + 1);
    }

    public Backtest Run(IEnumerable<RowValues> rows, Batch batch)
    {
        (ItemBacktest? Result, string? Reason)[] all = [.. batch.Map(rows, Replay)];
        return new Backtest(
            first,
            first.AddDays(days - 1),
            [.. all.Select(item => item.Result).OfType<ItemBacktest>()],
            [.. all.Select(item => item.Reason).OfType<string>()]
        );
    }

    private static double Position(Stock stock) => stock.OnHand + stock.Awaited - stock.Backlog;

    private (ItemBacktest?, string?) Replay(RowValues row, CancellationToken token)
    {
        (ItemBacktest?, string?) LeftOut(string reason) => (null, $"{row.Sku}: {reason}");

        CatalogueItem item = new ItemReader(row, shop).Read(withStock: false);
        if (item.OnShelf is not { Shelf: var shelf } || shop.SalesOf(row.Sku) is not { } history)
        {
            return LeftOut(
                item.Error ?? (item.OnShelf is null && shop.SalesOf(row.Sku) is not null ? "It is planned as a cycle." : "It has no sales.")
            );
        }

        // An item that stopped just before is replayed, since what a rule still orders of it is wasted.
        double[] sold = [.. DaysBefore(first.AddDays(days), history).Select(day => day.Quantity)],
            demand = [.. sold.TakeLast(days)];
        if (sold.TakeLast(days + PlainRule.DaysAveraged).Sum() == 0)
        {
            return LeftOut("It sold nothing in those days, nor in the eight weeks before.");
        }

        try
        {
            double Recommended(Shelf today, Stock stock, SalesDay[] past) =>
                BriskRecommendation.Order(today with { Demand = Fit.Forecast(past).Demand }, stock, token);
            return (
                new ItemBacktest(
                    row.Sku,
                    Score(shelf, history, demand, Recommended, token),
                    Score(shelf, history, demand, PlainRule.Order, token)
                ),
                null
            );
        }
        catch (Exception error) when (error is NoRuleException or NotConvergedException or ArgumentException)
        {
            return LeftOut(CatalogueWords.OfShelf(Guard.Reason(error)));
        }
    }

    private ShopCalendar CalendarOn(DateOnly morning) => calendars.GetOrAdd(morning, sales.CalendarOn);

    private SalesDay[] DaysBefore(DateOnly morning, ItemSales history) =>
        CalendarOn(morning).DaysOf(history) is { Length: > 0 } past ? past : [SalesDay.Closed];

    private BacktestScore Score(
        Shelf shelf,
        ItemSales history,
        double[] demand,
        Func<Shelf, Stock, SalesDay[], double> decide,
        CancellationToken token
    )
    {
        Stock opening = PlainRule.Opening(On(first, shelf), DaysBefore(first, history)),
            stock = opening;
        List<BacktestScore> scores = [];
        (double bought, double paid) = (0, 0);
        for (int day = 0; day < days; day++)
        {
            token.ThrowIfCancellationRequested();
            DateOnly morning = first.AddDays(day);
            Shelf today = On(morning, shelf);
            Replay trade = today.ReplayOrders([demand[day]], [decide(today, stock, DaysBefore(morning, history))], stock);
            (stock, bought, paid) = (trade.Ending, bought + trade.Orders[0], paid + trade.Ledger.Purchase);
            scores.Add(
                new BacktestScore
                {
                    Profit = trade.Profit,
                    Revenue = trade.Ledger.Revenue,
                    Demanded = trade.Demanded,
                    SoldFromStock = trade.SoldFromStock,
                    Received = trade.Trace[0].Received,
                    Wasted = trade.Spoiled + trade.Expired,
                }
            );
        }

        double unitCost = bought > 0 ? paid / bought : shelf.ListPrice;
        return BacktestScore.Sum(scores.Append(new BacktestScore { Profit = unitCost * (Position(stock) - Position(opening)) }));
    }

    /// <summary>The shelf with an earlier morning as its period 0, and with nothing of today's forecast left in it.</summary>
    private Shelf On(DateOnly morning, Shelf shelf)
    {
        int length = shelf.OrderDays.Count,
            shift = length - ((shop.Today.DayNumber - morning.DayNumber) % length);
        return shelf with
        {
            Demand = DailyDemand.Known(0),
            OrderDays = [.. Enumerable.Range(shift, length).Select(day => shelf.OrderDays[day])],
        };
    }
}
