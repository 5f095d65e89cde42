using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Perishables.IO;

/// <summary>The decimal marks that a file has been seen to use.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>A number as people type it, with a percent sign, a currency symbol, digit groups and either decimal mark.</summary>
/// <param name="Digits">What is left without the percent sign and the symbol.</param>
/// <param name="IsPercent">Whether it had a percent sign.</param>
/// <param name="Currency">The currency symbol that it had, if any.</param>
internal readonly partial record struct NumberText(string Digits, bool IsPercent, char? Currency)
{
    /// <summary>Whether the one mark in it could be a decimal mark or could group thousands, as in 1,400.</summary>
    public bool IsAmbiguous => Digits.Length is >= 5 and <= 8 && Digits[^4] is '.' or ',' && ThreeDigitTail().IsMatch(Digits);

    /// <summary>The decimal mark that this number shows its file to use.</summary>
    public DecimalMarks Evidence =>
        IsAmbiguous || !Digits.AsSpan().ContainsAny('.', ',')
            ? DecimalMarks.None
            : (Read(DecimalMarks.Point) is null ? 0 : DecimalMarks.Point) | (Read(DecimalMarks.Comma) is null ? 0 : DecimalMarks.Comma);

    public static NumberText Of(string text)
    {
        ReadOnlySpan<char> rest = text.AsSpan().Trim();
        bool isPercent = rest is ['%', ..] or [.., '%'];
        rest = (
            !isPercent ? rest
            : rest[0] == '%' ? rest[1..]
            : rest[..^1]
        ).Trim();
        char? currency =
            rest.IsEmpty ? null
            : IsCurrency(rest[0]) ? rest[0]
            : IsCurrency(rest[^1]) ? rest[^1]
            : null;
        rest = (
            currency is null ? rest
            : IsCurrency(rest[0]) ? rest[1..]
            : rest[..^1]
        ).Trim();
        return new NumberText(rest.Length == text.Length ? text : rest.ToString(), isPercent, currency);
    }

    public static bool IsCurrency(char symbol) => char.GetUnicodeCategory(symbol) == UnicodeCategory.CurrencySymbol && symbol != '¢';

    /// <summary>The value under one decimal mark, or null if it is not a number that way.</summary>
    public double? Read(DecimalMarks mark)
    {
        if (
            !Digits.AsSpan().ContainsAnyExceptInRange('.', '9')
            && (mark == DecimalMarks.Point || !Digits.Contains('.', StringComparison.Ordinal))
        )
        {
            return Parse(Digits);
        }

        string pointed =
            mark == DecimalMarks.Point
                ? Digits
                : string.Concat(
                    Digits.Select(letter =>
                        letter switch
                        {
                            '.' => ',',
                            ',' => '.',
                            _ => letter,
                        }
                    )
                );
        return PointedNumber().IsMatch(pointed) ? Parse(GroupMarks().Replace(pointed, string.Empty).Replace('−', '-')) : null;
    }

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex ThreeDigitTail();

    [GeneratedRegex(@"^[-+−]?([1-9][0-9]{0,2}([,'’ \u00A0\u202F\u2009])[0-9]{3}(\2[0-9]{3})*|[0-9]*)(\.[0-9]*)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex PointedNumber();

    [GeneratedRegex(@"[,'’ \u00A0\u202F\u2009]")]
    private static partial Regex GroupMarks();
}
