namespace Inventory.Perishables.IO;

/// <summary>Finds mistyped years and months, which would otherwise make the day after them today.</summary>
internal static class StrayDates
{
    /// <summary>A group of fewer dates than this is stray if it is far from a larger group.</summary>
    private const int FewDates = 7;

    /// <summary>Dates are far apart from this many days on. A wrong year puts one of the last two months at least this far out.</summary>
    private const int Far = 300;

    /// <summary>A last date is stray too if it comes this long after the one before, with this small a share of the usual sales.</summary>
    private const int Apart = 14;
    private const double Thin = 0.25;

    private const int MostNamed = 5;

    /// <summary>The day number of each date, or null for one that is stray.</summary>
    /// <param name="dates">The dates, by their numbers.</param>
    /// <param name="entries">How many items have a row on each.</param>
    /// <param name="describe">Says where a date stands in the file.</param>
    /// <param name="warn">Told of each stray date.</param>
    public static int?[] Without(DateOnly[] dates, int[] entries, Func<int, string> describe, Action<string> warn)
    {
        List<List<DateOnly>> groups = [];
        foreach (DateOnly date in dates.Distinct().Order())
        {
            if (groups is not [.., [.., var before]] || date.DayNumber - before.DayNumber >= Far)
            {
                groups.Add([]);
            }

            groups[^1].Add(date);
        }

        List<DateOnly> main = groups.MaxBy(group => group.Count) ?? [];
        HashSet<DateOnly> stray = [.. groups.Where(group => group != main && group.Count < FewDates).SelectMany(group => group)];
        int usual = entries.Order().ElementAtOrDefault(entries.Length / 2);
        bool IsThin(DateOnly date) => entries.Where((_, number) => dates[number] == date).Sum() <= Thin * usual;
        while (main is [.., var before, var last] && last.DayNumber - before.DayNumber >= Apart && IsThin(last))
        {
            stray.Add(last);
            main.RemoveAt(main.Count - 1);
        }

        int[] numbers = [.. Enumerable.Range(0, dates.Length).Where(number => stray.Contains(dates[number]))];
        string Complaint(int number) =>
            $"The date {describe(number)} is far from the other sales, which run from {main[0].Iso()} to {main[^1].Iso()}.";
        if (stray.Count >= main.Count && stray.Count > 0)
        {
            throw new InvalidDataException($"{Complaint(numbers[0])} Check the years, or write the dates as 2026-12-21.");
        }

        foreach (int number in numbers.Take(MostNamed))
        {
            warn($"{Complaint(number)} It is taken as mistyped, and its rows are left out.");
        }

        if (numbers.Length > MostNamed)
        {
            warn($"So are those of {Words.Count(numbers.Length - MostNamed, "more such date")}.");
        }

        return [.. dates.Select(date => stray.Contains(date) ? (int?)null : date.DayNumber)];
    }
}
