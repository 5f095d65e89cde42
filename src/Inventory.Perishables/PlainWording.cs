using System.Text.RegularExpressions;

namespace Inventory.Perishables;

/// <summary>The wording for a reader who sees no code: rounded figures, the unit of time by name, and fields in plain words.</summary>
/// <param name="timeUnit">The unit of time in the singular, if it is known.</param>
/// <param name="ownName">The reader's own name for a field, such as that of a column, or null where there is none.</param>
internal sealed partial class PlainWording(string? timeUnit, Func<string, string?>? ownName = null) : Wording
{
    public static PlainWording InDays { get; } = new("day");

    public string? TimeUnit => timeUnit;

    public override string PerTime => timeUnit is null ? PerUnitTime : $"per {timeUnit}";

    public override string Quantity(double units) => Figures.Amount(units);

    public override string Duration(double length) => InTimeUnits(Figures.Amount(length));

    public override string Price(double price) => Figures.Money(price);

    public override string Money(double amount) => Figures.Money(amount);

    /// <summary>A figure with the unit of time after it.</summary>
    public string InTimeUnits(string figure) => $"{figure} {timeUnit ?? "time unit"}{(figure == "1" ? null : "s")}";

    /// <summary>A message that was written for a programmer, in these words. What it quotes is the user's own, and stays.</summary>
    public string Retell(string message) => QuotationOrJargon().Replace(message, Translate);

    private static string Spelled(string field) =>
        string.Join(' ', WordStart().Split(field).Select(word => InFull(word.ToLowerInvariant())));

    private static string InFull(string word) =>
        word switch
        {
            "min" => "minimum",
            "max" => "maximum",
            "stockout" => "stock-out",
            _ => word,
        };

    [GeneratedRegex(@"(?<quotation>(?<!\w)'.*?'(?!\w))|" + PerUnitTime + @"|\b[A-Za-z][a-z]+(?:[A-Z][a-z]+)+\b")]
    private static partial Regex QuotationOrJargon();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();

    private string Translate(Match found)
    {
        if (found.Groups["quotation"].Success)
        {
            return found.Value;
        }

        return found.Value == PerUnitTime ? PerTime : ownName?.Invoke(found.Value) ?? Spelled(found.Value);
    }
}
