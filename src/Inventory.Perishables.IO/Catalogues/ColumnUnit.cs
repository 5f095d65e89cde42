using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>What a header says in brackets about its column's values.</summary>
/// <param name="Days">The length of its unit of time, in days, or null if it names none.</param>
/// <param name="IsPercent">Whether the values are percentages.</param>
/// <param name="Fault">Why the values cannot be read, if the brackets make no sense.</param>
internal readonly partial record struct ColumnUnit(double? Days, bool IsPercent, string? Fault)
{
    /// <summary>Words that describe a unit without changing its size.</summary>
    private static readonly HashSet<string> Labels =
    [
        "per",
        "/",
        "a",
        "in",
        "of",
        "each",
        "unit",
        "units",
        "item",
        "items",
        "piece",
        "pieces",
        "pcs",
        "order",
        "cost",
        "share",
        "fraction",
    ];

    private static readonly HashSet<string> Currencies =
    [
        "usd",
        "eur",
        "gbp",
        "chf",
        "jpy",
        "cny",
        "inr",
        "cad",
        "aud",
        "nzd",
        "sek",
        "nok",
        "dkk",
        "pln",
        "try",
        "tl",
        "brl",
        "mxn",
        "zar",
    ];

    public static ColumnUnit Of(Column column, string brackets)
    {
        string[] words =
        [
            .. Word()
                .Matches(
                    brackets
                        .Replace('İ', 'i')
                        .Replace('ı', 'i')
                        .ToLowerInvariant()
                        .Replace("p.a.", "per year", StringComparison.Ordinal)
                        .Replace("1/", "/", StringComparison.Ordinal)
                )
                .Select(match => match.Value),
        ];
        string[] times = [.. words.Where(word => DaysIn(word) is not null)];
        bool isPercent = words.Any(IsPercentSign),
            saysPer = words.Any(word => word is "per" or "/" or "a") || times is [[.., 'l', 'y'] or "annual"];
        string? unknown = words.FirstOrDefault(word =>
            DaysIn(word) is null
            && !IsPercentSign(word)
            && !Labels.Contains(word)
            && !(column.IsMoney() && (Currencies.Contains(word) || NumberText.IsCurrency(word[0])))
        );
        string? fault =
            column == Column.Sku ? null
            : unknown is not null
                ? $"has the unit '{Spelling.Shorten(brackets)}' in its header, where '{Spelling.Shorten(unknown)}' is not understood. "
                    + "Time may be in hours, days, weeks, months or years."
            : isPercent && !column.IsShare() ? "has % in its header, but is not a share."
            : times.Length > 1
            || (times.Length == 1 && !(column.IsDuration() ? !saysPer : column.IsPerTime() && (saysPer || times[0][^1] != 's')))
                ? $"has the unit '{brackets}' in its header, "
                    + $"but is {(column.IsDuration() ? "a length of time" : column.IsPerTime() ? "a rate, such as (per week)" : "not measured in time")}."
            : times.Length == 0 && column == Column.HoldingRate
                ? "needs a period in its header, as in 'holding_rate (% per year)': 20% could be a day's or a year's."
            : null;
        return new ColumnUnit(times is [var time] ? DaysIn(time) : null, isPercent, fault);
    }

    private static bool IsPercentSign(string word) => word is "%" or "percent" or "pct";

    private static double? DaysIn(string word) =>
        word switch
        {
            "minute" or "minutes" => 1.0 / 1440,
            "h" or "hr" or "hrs" or "hour" or "hours" or "hourly" => 1.0 / 24,
            "d" or "day" or "days" or "daily" => 1,
            "wk" or "wks" or "week" or "weeks" or "weekly" => 7,
            "mo" or "month" or "months" or "monthly" => 365.0 / 12,
            "yr" or "yrs" or "year" or "years" or "yearly" or "annum" or "annual" or "annually" => 365,
            _ => null,
        };

    [GeneratedRegex(@"[\p{L}\p{N}]+|[^\s,._\-()\[\]]")]
    private static partial Regex Word();
}
