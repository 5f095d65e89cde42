using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>A date as people write it. Where both a day and a month are bare numbers, it has a reading for each order.</summary>
/// <param name="DayFirst">The date if days come before months, or null if it is none that way.</param>
/// <param name="MonthFirst">The date if months come before days.</param>
internal readonly partial record struct DateText(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    /// <summary>Excel counts days from 1899-12-30. A number is taken as one of its dates from 1954 to 2228.</summary>
    private const int FirstSerial = 20_000;
    private const int LastSerial = 120_000;

    /// <summary>A year of two digits is of the last century from this one on.</summary>
    private const int CenturyPivot = 70;

    /// <summary>The starts of the months' names in English, German, French, Spanish, Italian and Dutch.</summary>
    private static readonly string[][] Months =
    [
        ["jan", "jän", "ene", "gen"],
        ["feb", "fév", "fev"],
        ["mar", "mär", "mrz", "maa", "mrt"],
        ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"],
        ["jun", "juin", "giu"],
        ["jul", "juil", "lug"],
        ["aug", "aoû", "aou", "ago"],
        ["sep", "set"],
        ["oct", "okt", "ott"],
        ["nov"],
        ["dec", "dez", "déc", "dic"],
    ];

    public bool IsDate => DayFirst is not null || MonthFirst is not null;

    /// <summary>A cell without its time of day, so that all the receipts of a day share one text.</summary>
    public static ReadOnlySpan<char> DatePart(string text)
    {
        int colon = text.IndexOf(':', StringComparison.Ordinal);
        return colon < 0 ? text : text.AsSpan(0, colon).TrimEnd("0123456789").TrimEnd(" T,_\u00A0");
    }

    public static DateText Of(string text)
    {
        text = DatePart(text).ToString();
        if (
            Serial().Match(text) is { Success: true } serial
            && Whole(serial.Groups[1].Value) is >= FirstSerial and <= LastSerial and var days
        )
        {
            return Either(new DateOnly(1899, 12, 30).AddDays(days));
        }

        string[] numbers = Compact().Match(text) is { Success: true } compact
            ? [.. compact.Groups.Values.Skip(1).Select(group => group.Value)]
            : [.. Digits().Matches(text).Select(match => match.Value)];
        int month = Letters().Matches(text).Select(word => MonthOf(word.Value)).LastOrDefault(found => found > 0);
        return numbers switch
        {
            [{ Length: 4 } year, var second, var day, ..] => Either(Date(year, Whole(second), day)),
            [{ Length: 4 } year, var day] => Either(Date(year, month, day)),
            [var day, var year] => Either(Date(year, month, day)),
            [{ Length: <= 2 } one, { Length: <= 2 } other, var year, ..] => new(
                Date(year, Whole(other), one),
                Date(year, Whole(one), other)
            ),
            _ => default,
        };
    }

    private static DateText Either(DateOnly? date) => new(date, date);

    private static int Whole(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out int value) ? value : 0;

    private static int MonthOf(string word) =>
        1 + Array.FindIndex(Months, starts => Array.Exists(starts, start => word.StartsWith(start, StringComparison.OrdinalIgnoreCase)));

    private static DateOnly? Date(string yearText, int month, string dayText)
    {
        (int year, int day) = (Whole(yearText), Whole(dayText));
        if (yearText.Length == 2)
        {
            year += year < CenturyPivot ? 2000 : 1900;
        }

        bool exists =
            yearText.Length is 2 or 4 && year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : null;
    }

    [GeneratedRegex(@"^([0-9]{5,6})([.,][0-9]+)?\z")]
    private static partial Regex Serial();

    [GeneratedRegex(@"^((?:19|2[0-9])[0-9]{2})([0-9]{2})([0-9]{2})(?:[T ]?[0-9]{4,6}Z?)?\z")]
    private static partial Regex Compact();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Letters();
}
