using System.Text.RegularExpressions;
using static Inventory.Perishables.IO.UnitWords;

namespace Inventory.Perishables.IO;

/// <summary>What a header or a cell says about the size of its values.</summary>
internal sealed partial record Unit
{
    public static Unit None { get; } = new();

    /// <summary>The length of its unit of time, in days, or null if it names none.</summary>
    public double? Days { get; private init; }

    public bool IsPercent { get; private init; }

    public Currency? Currency { get; private init; }

    /// <summary>What the goods are counted in, such as kg.</summary>
    public string? Measure { get; private init; }

    /// <summary>Why it makes no sense for its column, as the end of a sentence about the value or the header.</summary>
    public string? Fault { get; private init; }

    /// <summary>Whether the fault is a word that is no unit at all.</summary>
    public bool IsUnknown { get; private init; }

    public static Unit Of(Column column, string text)
    {
        if (text.Length == 0 || (!column.IsNumber() && column != Column.PriceBreaks))
        {
            return None;
        }

        string[] words = WordsOf(text),
            times = [.. words.Where(word => DaysIn(word) is not null)];
        if (words.FirstOrDefault(word => !IsKnown(word)) is { } unknown)
        {
            string fault =
                $"has a unit in which '{Spelling.Shorten(unknown)}' is not understood. Time may be in hours, days, weeks, months or years.";
            return new Unit { Fault = fault, IsUnknown = true };
        }

        Currency[] currencies = [.. words.Select(Currency.Of).OfType<Currency>()];
        string[] measures = [.. words.Select(MeasureOf).OfType<string>().Distinct()];
        var unit = new Unit
        {
            Days = times is [var time] ? DaysIn(time) : null,
            IsPercent = words.Any(UnitWords.IsPercent),
            Currency = currencies.MinBy(currency => currency.Codes.Length),
            Measure = measures.FirstOrDefault(),
        };
        if (column == Column.DeliveryCost && (measures.Length > 0 || words.Any(CountsGoods)))
        {
            return unit with { Fault = "counts goods, but is the cost of a whole delivery. Add a cost for each unit to unit_cost." };
        }

        bool isMixed = measures.Length > 1 || !Array.TrueForAll(currencies, currency => currency.CouldBe(unit.Currency!));
        return unit with { Fault = isMixed ? "names two units." : unit.FaultFor(column) ?? TimeFault(column, words, times) };
    }

    /// <summary>The words and signs of a text in lower case, with the "a" of "units/a" and "p.a." spelled out.</summary>
    public static string[] WordsOf(string text)
    {
        string lower = text.Replace('İ', 'i').Replace('ı', 'i').ToLowerInvariant().Replace("1/", "/", StringComparison.Ordinal);
        string[] words = [.. Word().Matches(PerAnnum().Replace(lower, " per year ")).Select(match => match.Value)];
        bool IsYear(int i) => words[i] == "a" && (i == words.Length - 1 || (i > 0 && IsPer(words[i - 1])));
        return [.. words.Select((word, i) => IsYear(i) ? "year" : word)];
    }

    private static bool IsKnown(string word) =>
        DaysIn(word) is not null
        || MeasureOf(word) is not null
        || Currency.Of(word) is not null
        || UnitWords.IsPercent(word)
        || IsPer(word)
        || IsFiller(word);

    private static string? TimeFault(Column column, string[] words, string[] times)
    {
        if (times.Length == 0)
        {
            return null;
        }

        bool saysPer = words.Any(IsPer) || times[0].EndsWith("ly", StringComparison.Ordinal) || times[0] == "annual";
        if (column.IsDuration())
        {
            return times.Length > 1 || saysPer ? "has the unit of a rate, but is a length of time." : null;
        }

        if (column.IsPerTime())
        {
            return times.Length > 1 || (!saysPer && times[0].EndsWith('s'))
                ? "has the unit of a time, but is a rate, such as (per week)."
                : null;
        }

        return "has a unit of time, but is not measured in time.";
    }

    [GeneratedRegex(@"\p{L}{1,2}\$|[\p{L}\p{N}]+|[^\s,.:_\-()\[\]\uFEFF\u200B]")]
    private static partial Regex Word();

    [GeneratedRegex(@"\bp[./]? ?a\b")]
    private static partial Regex PerAnnum();

    private string? FaultFor(Column column)
    {
        if (IsPercent && !column.IsShare())
        {
            return $"is not a share, so it cannot be a percentage.{(column.IsMoney() ? " Give an amount of money." : null)}";
        }

        if (Currency is not null && !column.IsMoney())
        {
            return "has a currency symbol, but is not an amount of money.";
        }

        bool takesMeasure = column.IsGoods() || (column.IsMoney() && column != Column.OrderCost);
        return Measure is not (null or "pieces") && !takesMeasure ? $"is in {Measure}, but does not measure goods." : null;
    }
}
