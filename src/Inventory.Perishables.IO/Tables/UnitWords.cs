namespace Inventory.Perishables.IO;

/// <summary>The words of which units are made, in lower case.</summary>
internal static class UnitWords
{
    private static readonly Dictionary<string, double> Periods = Index<double>(
        (1.0 / 1440, "mins minute minutes"),
        (1.0 / 24, "h hr hrs hour hours hourly std stunden"),
        (1, "d day days daily tag tage jour jours día días dia dias"),
        (7, "w wk wks week weeks weekly woche wochen semaine semaines semana semanas"),
        (365.0 / 12, "mo mos mth mths month months monthly monat monate mois mes meses"),
        (365.0 / 4, "qtr quarter quarters quarterly"),
        (365, "y yr yrs year years yearly annum annual annually jahr jahre año")
    );

    private static readonly Dictionary<string, string> Measures = Index(
        ("pieces", "each ea piece pieces pc pcs stk stück"),
        ("kg", "kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes"),
        ("g", "g gram grams gramme grammes"),
        ("tonnes", "t tonne tonnes ton tons"),
        ("lb", "lb lbs pound pounds"),
        ("oz", "oz ounce ounces"),
        ("litres", "l ltr litre litres liter liters"),
        ("ml", "ml"),
        ("hl", "hl"),
        ("gallons", "gal gallon gallons"),
        ("bottles", "bottle bottles"),
        ("bunches", "bunch bunches"),
        ("loaves", "loaf loaves"),
        ("portions", "portion portions serving servings"),
        ("stems", "stem stems"),
        ("doses", "dose doses")
    );

    private static readonly HashSet<string> Fillers =
    [
        "in",
        "of",
        "unit",
        "units",
        "item",
        "items",
        "qty",
        "calendar",
        "avg",
        "average",
        "mean",
    ];

    /// <summary>Words that change nothing inside brackets, but outside them could be part of another name.</summary>
    private static readonly HashSet<string> BracketFillers = ["order", "delivery", "cost", "share", "fraction", "net", "excl", "ex", "vat"];

    public static double? DaysIn(string word) => Periods.TryGetValue(word, out double days) ? days : null;

    public static string? MeasureOf(string word) => Measures.GetValueOrDefault(word);

    public static bool CountsGoods(string word) => word is "unit" or "units" or "item" or "items";

    public static bool IsPercent(string word) => word is "%" or "percent" or "pct";

    public static bool IsPer(string word) => word is "per" or "/" or "a" or "an" or "pro" or "par";

    public static bool IsFiller(string word) => Fillers.Contains(word) || BracketFillers.Contains(word);

    /// <summary>Outside brackets such a word changes what a header means. There, "std" is a standard and not German hours.</summary>
    public static bool NeedsBrackets(string word) => BracketFillers.Contains(word) || word == "std";

    private static Dictionary<string, T> Index<T>(params (T Meaning, string Words)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Meaning))).ToDictionary();
}
