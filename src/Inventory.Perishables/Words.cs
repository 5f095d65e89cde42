using System.Globalization;

namespace Inventory.Perishables;

/// <summary>Numbers and lists as they appear in messages, the same under every culture.</summary>
internal static class Words
{
    /// <summary>Every digit, for echoing an input.</summary>
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>About five significant digits, for a result.</summary>
    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is >= 1e3 and < 1e15 ? "0.#" : "G5", CultureInfo.InvariantCulture);

    /// <summary>The least amount that <see cref="Number"/> prints in full and that is not below a given one, apart from rounding.</summary>
    public static double RoundedUp(double amount)
    {
        const double Rounding = 1e-10;
        double digit = Math.Pow(10, Math.Floor(Math.Log10(amount)) - 4);
        return amount > 0 ? Math.Ceiling(amount * (1 - Rounding) / digit) * digit : 0;
    }

    /// <summary>Two decimals, or more where two would hide a small amount.</summary>
    public static string Money(double value) =>
        value.ToString(value == 0 || Math.Abs(value) is >= 1 and < 1e15 ? "0.00" : "G3", CultureInfo.InvariantCulture);

    /// <summary>An amount ± its standard error, if it has one.</summary>
    public static string Money(double value, double? standardError)
    {
        if (standardError is not (> 0 and var error))
        {
            return Money(value);
        }

        return $"{Money(value)} ± {error.ToString(Math.Abs(value) < 1 ? "G2" : "0.00", CultureInfo.InvariantCulture)}";
    }

    /// <summary>A share as a percentage, which is 0% only if the share is 0.</summary>
    public static string Percent(double share) =>
        share is > 0 and < 5e-4 ? "under 0.1%" : share.ToString("0.#%", CultureInfo.InvariantCulture);

    /// <summary>About three significant digits, for a figure that is only estimated.</summary>
    public static string Rough(double value)
    {
        string format = Math.Abs(value) switch
        {
            >= 100 => "0",
            >= 1 => "0.#",
            _ => "G2",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>"1 period", "3 periods".</summary>
    public static string Count(double count, string noun) => count == 1 ? $"1 {noun}" : $"{Exact(count)} {noun}s";

    /// <summary>"each", "every 2nd", "every 11th".</summary>
    public static string Every(int multiple)
    {
        string suffix = (multiple % 100 / 10, multiple % 10) switch
        {
            (not 1, 1) => "st",
            (not 1, 2) => "nd",
            (not 1, 3) => "rd",
            _ => "th",
        };
        return multiple == 1 ? "each" : $"every {multiple}{suffix}";
    }

    /// <summary>A list that has at most so many entries, of which the last counts any that are left out.</summary>
    public static string Some(IEnumerable<string> items, int most = 10)
    {
        string[] all = [.. items];
        return List(all.Length > most ? [.. all[..(most - 1)], $"{all.Length - most + 1} more"] : all);
    }

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }
}
