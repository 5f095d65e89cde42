using System.Globalization;

namespace Inventory.Perishables;

/// <summary>Numbers as a buyer reads them: each kind has the digits that matter for it, and none has an E.</summary>
internal static class Figures
{
    /// <summary>Outside this range a number has too many zeros to count, and is shown as a power of ten.</summary>
    private const double Smallest = 1e-7;
    private const double Largest = 1e15;

    /// <summary>From this amount on, cents are noise.</summary>
    private const double LargeMoney = 1e5;

    /// <summary>A quantity or a time: 2.42, 231.7, 1,104.</summary>
    public static string Amount(double value) =>
        Math.Abs(value) switch
        {
            >= 1000 and < Largest => Format(value, "#,0"),
            >= 10 and < Largest => Format(value, "#,0.#"),
            _ => Significant(value, 3),
        };

    /// <summary>An order is copied from the page, so it keeps two decimals however large it is: 31.57, 1,204.5.</summary>
    public static string Order(double value) => Math.Abs(value) is >= 1 and < Largest ? Format(value, "#,0.##") : Amount(value);

    /// <summary>Two decimals, more where they would hide a small amount, and none on a large one: 0.50, 0.00159, 42.89, 120,400.</summary>
    public static string Money(double value)
    {
        string small = Significant(value, 3);
        bool isInCents = small == Format(value, "0.##");
        return Math.Abs(value) switch
        {
            >= Largest => small,
            >= LargeMoney => Format(value, "#,0"),
            < 1 when !isInCents => small,
            _ => Format(value, "#,0.00"),
        };
    }

    /// <summary>A change in percent, with one decimal.</summary>
    public static string Percent(double percent) => Math.Abs(percent) < Largest ? Format(percent, "#,0.0") : Significant(percent, 3);

    /// <summary>A number that someone typed, in full.</summary>
    public static string Given(double value) => Significant(value, 15);

    /// <summary>A number of no known kind: five significant digits, and two decimals at least unless they are 0.</summary>
    public static string Any(double value)
    {
        if (Math.Abs(value) is not (>= 100 and < Largest))
        {
            return Significant(value, 5);
        }

        const double Rounding = 1e-9;
        return Format(value, Math.Abs(value - Math.Round(value)) < Rounding ? "#,0" : "#,0.00");
    }

    /// <summary>At most so many significant digits, though all of a whole part: 0.000012, 12,346, 1.2×10⁻¹².</summary>
    public static string Significant(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return Format(value, "0");
        }

        string[] scientific = Format(value, $"0.{new string('#', digits - 1)}e0").Split('e');
        if (Math.Abs(value) is < Smallest or >= Largest)
        {
            return $"{scientific[0]}×10{string.Concat(scientific[1].Select(Raised))}";
        }

        int decimals = digits - 1 - int.Parse(scientific[1], CultureInfo.InvariantCulture);
        return Format(value, $"#,0.{new string('#', Math.Max(0, decimals))}");
    }

    private static char Raised(char digit) => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0'];

    /// <summary>What rounds to 0 has no sign.</summary>
    private static string Format(double value, string format)
    {
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyExcept('-', '0', '.') ? text : text.TrimStart('-');
    }
}
