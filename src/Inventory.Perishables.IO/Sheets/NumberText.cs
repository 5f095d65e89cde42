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

/// <summary>A number as people type it, with digit groups, either decimal mark, and a unit before or after it.</summary>
/// <param name="Digits">The number without its unit.</param>
/// <param name="Label">The text around it, such as "CHF", "%" or "weeks".</param>
internal readonly partial record struct NumberText(string Digits, string Label)
{
    /// <summary>Whether it is a number with at most a sign or a short word beside it, and not a sentence.</summary>
    public bool IsBareNumber => Label.Length <= "per week".Length && (Read(DecimalMarks.Point) ?? Read(DecimalMarks.Comma)) is not null;

    /// <summary>The mark in a number that <see cref="IsAmbiguous"/>.</summary>
    public DecimalMarks OwnMark => Digits[^4] == '.' ? DecimalMarks.Point : DecimalMarks.Comma;

    /// <summary>Whether the one mark in it could be a decimal mark or could group thousands, as in 1,400.</summary>
    public bool IsAmbiguous => Digits.Length is >= 5 and <= 8 && Digits[^4] is '.' or ',' && ThreeDigitTail().IsMatch(Digits);

    /// <summary>The decimal mark that this number shows its file to use.</summary>
    public DecimalMarks Evidence =>
        IsAmbiguous || !Digits.AsSpan().ContainsAny('.', ',')
            ? DecimalMarks.None
            : (Read(DecimalMarks.Point) is null ? 0 : DecimalMarks.Point) | (Read(DecimalMarks.Comma) is null ? 0 : DecimalMarks.Comma);

    public static NumberText Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(',', '9') && text is [.., not '-'])
        {
            return new NumberText(text, string.Empty);
        }

        // Accounts write a negative amount in brackets or with the sign last, and prices may end in ".-" for no cents.
        Match parts = Parts().Match(Spelling.Narrow(text).Trim());
        bool isNegative = parts.Groups["minus"].Success || (parts.Groups["open"].Success && parts.Groups["close"].Success);
        return parts.Success
            ? new NumberText(
                (isNegative ? "-" : string.Empty) + parts.Groups["digits"].Value,
                $"{parts.Groups["before"]} {parts.Groups["after"]}".Trim()
            )
            : new NumberText(text, string.Empty);
    }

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

    [GeneratedRegex(
        """
            ^(?<open>\()? (?:(?<minus>[-−–])|\+)? (?<before>[^0-9.,+−–-]*(?:(?<=\p{L})\.\s*)?) (?:(?<minus>[-−–])|\+)?
            (?<digits>[.,]?[0-9](?:.*[0-9])?) (?:[.,][-–]+|[.,]|(?<minus>-)\z)? (?<after>[^0-9]*?) (?<close>\))?\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex ThreeDigitTail();

    [GeneratedRegex(@"^[-+−]?([1-9][0-9]{0,2}([,'’ \u00A0\u202F\u2009])[0-9]{3}(\2[0-9]{3})*|[0-9]*)(\.[0-9]*)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex PointedNumber();

    [GeneratedRegex(@"[,'’ \u00A0\u202F\u2009]")]
    private static partial Regex GroupMarks();
}
