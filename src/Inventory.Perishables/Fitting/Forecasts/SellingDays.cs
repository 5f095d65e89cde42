using Inventory.Perishables.Shelves;

namespace Inventory.Perishables.Fitting;

/// <summary>The days of a history that say something about demand: open ones, on which the item was on sale.</summary>
internal sealed class SellingDays
{
    public const int Week = 7;

    /// <summary>Sales from more than two years before the last open day no longer move a forecast.</summary>
    public const int LongestHistory = 104 * Week;

    /// <summary>A weekday is always closed if it was on this many occasions in a row, or on all that there have been.</summary>
    private const int ClosedOccasions = 4;

    /// <summary>A run with no sale means that the item was off sale if it lasts a week and chance would explain it this rarely.</summary>
    public const double Improbable = 1e-3;

    /// <summary>However slowly it sold before, an item with no sale in this many open days was off sale.</summary>
    private const int Season = 13 * Week;

    /// <summary>The days before such a run that show how often the item sells nothing.</summary>
    private const int DaysCompared = 8 * Week;

    public SellingDays(ReadOnlySpan<SalesDay> history)
    {
        int end = history.Length;
        while (end > 0 && history[end - 1].IsClosed)
        {
            end--;
        }

        IsClosedOn = ClosedWeekdays(history, end);
        List<int> days = new(Math.Min(end, LongestHistory));
        int runStart = 0;
        for (int day = Math.Max(0, end - LongestHistory); day < end; day++)
        {
            bool hasSold = history[day].Quantity > OrderLimits.Dust;
            if (hasSold && WasOffSale(history, days, runStart))
            {
                days.RemoveRange(runStart, days.Count - runStart);
            }

            if (hasSold || (days.Count > 0 && !history[day].IsClosed))
            {
                days.Add(day);
            }

            runStart = hasSold ? days.Count : runStart;
        }

        HasStopped = WasOffSale(history, days, runStart);
        (IdleDays, IdleChance) = (days.Count > 0 ? history.Length - 1 - days[runStart - 1] : 0, RunAt(history, days, runStart).Chance);
        (Sales, IsSoldOut, Weekdays, DaysAgo) = (new double[days.Count], new bool[days.Count], new int[days.Count], new int[days.Count]);
        for (int i = 0; i < days.Count; i++)
        {
            (Sales[i], IsSoldOut[i], DaysAgo[i]) = (history[days[i]].Quantity, history[days[i]].IsSoldOut, history.Length - days[i]);
            Weekdays[i] = WeekdayOf(days[i], history.Length);
        }

        IsWhole = Array.TrueForAll(Sales, double.IsInteger);
    }

    public int Count => Sales.Length;

    public double[] Sales { get; }

    public bool[] IsSoldOut { get; }

    /// <summary>The weekday of each, where 0 is that of the forecast's first day.</summary>
    public int[] Weekdays { get; }

    /// <summary>How long before the forecast's first day each was.</summary>
    public int[] DaysAgo { get; }

    public bool[] IsClosedOn { get; }

    public bool IsWhole { get; }

    /// <summary>The days since the last sale.</summary>
    public int IdleDays { get; }

    /// <summary>The chance of so long a wait, if the item is still on sale.</summary>
    public double IdleChance { get; }

    public bool HasStopped { get; }

    private static int WeekdayOf(int day, int today) => (((day - today) % Week) + Week) % Week;

    private static bool[] ClosedWeekdays(ReadOnlySpan<SalesDay> history, int end)
    {
        (int[] closed, int[] open) = (new int[Week], new int[Week]);
        int laterOpenDay = history.Length;
        for (int day = end - 1; day >= Math.Max(0, end - LongestHistory); day--)
        {
            if (history[day].IsClosed)
            {
                continue;
            }

            // A closure of a week or more says nothing about any one weekday.
            for (int shut = day + 1; shut < laterOpenDay && laterOpenDay - day <= Week; shut++)
            {
                closed[WeekdayOf(shut, history.Length)]++;
            }

            int weekday = WeekdayOf(day, history.Length);
            open[weekday] += closed[weekday] < ClosedOccasions ? 1 : 0;
            laterOpenDay = day;
        }

        // The records may merely end early, so the last closure adds to others, but shows nothing by itself.
        int lastClosure = history.Length - end;
        int Doubtful(int weekday) => lastClosure < Week && weekday >= Week - lastClosure ? 1 : 0;
        return [.. Enumerable.Range(0, Week).Select(weekday => closed[weekday] > Doubtful(weekday) && open[weekday] == 0)];
    }

    private static bool WasOffSale(ReadOnlySpan<SalesDay> history, List<int> days, int runStart) =>
        days.Count - runStart >= Week && RunAt(history, days, runStart) is { Days: >= Week, Chance: < Improbable };

    /// <summary>
    /// The length of a run with no sale, from its start to the last day, and its chance by Laplace's rule of succession. That is taken as 1
    /// for a day or two, and as 0 for a season. Days with no stock at all do not count.
    /// </summary>
    private static (int Days, double Chance) RunAt(ReadOnlySpan<SalesDay> history, List<int> days, int runStart)
    {
        (int seen, int idle, int run, double chance) = (0, 0, 0, 1);
        for (int i = Math.Max(0, runStart - DaysCompared); i < days.Count; i++)
        {
            SalesDay day = history[days[i]];
            if (day is { IsSoldOut: true, Quantity: 0 })
            {
                continue;
            }

            if (i >= runStart)
            {
                (chance, run) = (chance * (idle + 1) / (seen + 2), run + 1);
            }

            (seen, idle) = (seen + 1, idle + (day.Quantity == 0 ? 1 : 0));
        }

        return run switch
        {
            <= 2 => (run, 1),
            >= Season => (run, 0),
            _ => (run, chance),
        };
    }
}
