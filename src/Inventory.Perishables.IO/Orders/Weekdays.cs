using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>Reads order days, such as "Mon Thu", "Monday, Thursday" or "Mon-Fri".</summary>
internal static partial class Weekdays
{
    private static readonly Dictionary<string, string> Groups = new(StringComparer.OrdinalIgnoreCase)
    {
        ["daily"] = "Mon-Sun",
        ["every day"] = "Mon-Sun",
        ["all"] = "Mon-Sun",
        ["weekdays"] = "Mon-Fri",
    };

    public static IReadOnlySet<DayOfWeek> In(RowValues values)
    {
        string text = values.Text(Column.OrderDays);
        InvalidDataException NotDays() =>
            values.Error(
                Column.OrderDays,
                $"'{Spelling.Shorten(text)}' is not a list of weekdays, as in Mon Thu or Mon-Fri. A number of days goes in order_every."
            );

        HashSet<DayOfWeek> days = [];
        string list = Groups.GetValueOrDefault(text, text);
        MatchCollection parts = Part().Matches(list);
        foreach (Match part in parts)
        {
            DayOfWeek day = Named(part.Groups["first"].Value) ?? throw NotDays(),
                last = part.Groups["last"].Success ? Named(part.Groups["last"].Value) ?? throw NotDays() : day;
            for (; day != last; day = (DayOfWeek)(((int)day + 1) % 7))
            {
                days.Add(day);
            }

            days.Add(last);
        }

        // A chain such as Mon-Wed-Fri is a list, and not two ranges.
        if (Chain().IsMatch(list))
        {
            return list.Split('-', StringSplitOptions.TrimEntries).Select(word => Named(word) ?? throw NotDays()).ToHashSet();
        }

        return days.Count > 0 && parts.Sum(part => part.Length) == list.Length ? days : throw NotDays();
    }

    /// <summary>The weekday whose English name starts with a word of two letters or more, even with a plural s.</summary>
    private static DayOfWeek? Named(string word) =>
        Enum.GetValues<DayOfWeek>()
            .Where(day =>
                word.Length >= 2
                && (
                    $"{day}s".StartsWith(word, StringComparison.OrdinalIgnoreCase)
                    || (day == DayOfWeek.Wednesday && word.Equals("Weds", StringComparison.OrdinalIgnoreCase))
                )
            )
            .Cast<DayOfWeek?>()
            .FirstOrDefault();

    [GeneratedRegex(
        @"\G(?<first>\p{L}+)\.?(?:(?:\s*[-–—]\s*|\s+(?:to|through)\s+)(?<last>\p{L}+)\.?)?(?:[\s,;/|&+]|\band\b)*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Part();

    [GeneratedRegex(@"^\p{L}+(\s*-\s*\p{L}+){2,}\z")]
    private static partial Regex Chain();
}
