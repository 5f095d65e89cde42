namespace Inventory.Perishables.IO;

/// <summary>What a whole shop sold on one day.</summary>
internal readonly record struct ShopDay(int Day, double Total, bool IsWhole);

/// <summary>The days before some morning on which a shop was open, judged from the sales before that morning alone.</summary>
internal sealed class ShopCalendar
{
    /// <summary>Sales from more than three years before today are not used.</summary>
    public const int LongestHistory = 3 * 365;

    /// <summary>A file that sells fewer units than this on its selling days has many days without a sale by chance alone.</summary>
    private const double FewUnits = 3;

    /// <summary>In such a file, a weekday is closed only if this many selling days have all missed it.</summary>
    private const int ManyDays = 42;

    /// <summary>Closed days beyond this share of the usual opening days are worth a warning.</summary>
    private const double ManyClosed = 0.1;

    /// <summary>A last day that sold under this share of the worst of the week before may have been exported before it ended.</summary>
    private const double Thin = 0.3;

    private readonly int today;
    private readonly int first;
    private readonly bool[] isOpen;

    /// <summary>A calendar.</summary>
    /// <param name="sellingDays">Every day on which something was sold or was sold out, in order.</param>
    /// <param name="morning">The day before which it ends.</param>
    public ShopCalendar(ShopDay[] sellingDays, DateOnly morning)
    {
        today = morning.DayNumber;
        ShopDay[] days = Array.FindAll(sellingDays, day => day.Day < today && day.Day >= today - LongestHistory);
        first = days is [var oldest, ..] ? oldest.Day : today;
        isOpen = new bool[today - first];
        if (days.Length == 0)
        {
            Warnings.Add($"There are no sales in the three years before {morning.Iso()}.");
            return;
        }

        HashSet<int> weekdays = [.. days.Select(day => day.Day % 7)];
        Array.ForEach(days, day => isOpen[day.Day - first] = true);
        int unexplained = Enumerable.Range(first, days[^1].Day - first).Count(day => !isOpen[day - first] && weekdays.Contains(day % 7));
        bool isSlow = Array.TrueForAll(days, day => day.IsWhole) && days.Average(day => day.Total) < FewUnits;
        if (isSlow && unexplained > ManyClosed * days.Length)
        {
            isOpen = [.. Enumerable.Range(first, today - first).Select(day => days.Length < ManyDays || weekdays.Contains(day % 7))];
            Warnings.Add("So little sells that a day with no sale at all is taken as open, and not as closed.");
            return;
        }

        IsClosedTomorrow = isOpen.Length > 7 && !weekdays.Contains((today + 1) % 7);
        WarnOfClosures(days, weekdays, unexplained, morning);
    }

    /// <summary>The days from its first sale to its end.</summary>
    public int Length => isOpen.Length;

    public List<string> Warnings { get; } = [];

    /// <summary>Whether the shop has never opened on tomorrow's weekday.</summary>
    public bool IsClosedTomorrow { get; }

    /// <summary>An item's day for each day of the calendar.</summary>
    public SalesDay[] DaysOf(ItemSales item)
    {
        SalesDay[] days = Array.ConvertAll(isOpen, open => open ? default : SalesDay.Closed);
        foreach (Sale sale in item.Days)
        {
            if (sale.Day >= first && sale.Day < today && isOpen[sale.Day - first])
            {
                days[sale.Day - first] = sale switch
                {
                    { IsUnknown: true } => SalesDay.Closed,
                    { IsSoldOut: true } => SalesDay.SoldOut(Math.Max(0, sale.Quantity)),
                    _ => Math.Max(0, sale.Quantity),
                };
            }
        }

        return days;
    }

    private void WarnOfClosures(ShopDay[] days, HashSet<int> weekdays, int unexplained, DateOnly morning)
    {
        if (unexplained > ManyClosed * days.Length)
        {
            Warnings.Add(
                $"{Words.Count(unexplained, "day")} with no sale of anything, on weekdays that are usually open, count as closed."
            );
        }

        if (weekdays.Count == 1 && days.Length > 1)
        {
            Warnings.Add(
                $"All sales are on a {DateOnly.FromDayNumber(first).DayOfWeek}, so the other days count as closed. A row "
                    + "must not be a week's total."
            );
        }

        if (days.Length > 7 && days[^1].Day == today - 1 && days[^1].Total < Thin * days[^8..^1].Min(day => day.Total))
        {
            Warnings.Add($"Very little sold on {morning.AddDays(-1).Iso()}. If that day is not over, give it as today.");
        }

        if (Enumerable.Range(days[^1].Day + 1, today - days[^1].Day - 1).Any(day => weekdays.Contains(day % 7)))
        {
            Warnings.Add(
                $"The last sale before {morning.Iso()} is on {DateOnly.FromDayNumber(days[^1].Day).Iso()}. The days between "
                    + "count as closed."
            );
        }
    }
}
