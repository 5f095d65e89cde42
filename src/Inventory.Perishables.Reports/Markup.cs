using System.Globalization;
using System.Net;
using System.Text;

namespace Inventory.Perishables.Reports;

/// <summary>Keeps users' text as text in each output format, and shows numbers the same way in all.</summary>
internal static class Markup
{
    public static string Html(string text) => WebUtility.HtmlEncode(Printable(text));

    public static string Markdown(string text) =>
        string.Concat(
                Printable(text)
                    .Select(letter =>
                        letter switch
                        {
                            '<' => "&lt;",
                            '>' => "&gt;",
                            '&' => "&amp;",
                            '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' or '@' => $"\\{letter}",
                            _ => letter.ToString(),
                        }
                    )
            )
            .Replace("://", "\\://", StringComparison.Ordinal);

    /// <summary>
    /// One line that XML can hold: control characters become spaces, and broken surrogates become the replacement character.
    /// </summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));

    /// <summary>Five significant digits, and two decimals at least unless they are 0.</summary>
    public static string Number(double value) =>
        (value + 0.0).ToString(
            Math.Abs(value) is >= 100 and < 1e15 ? (Math.Abs(value - Math.Round(value)) < 1e-9 ? "#,0" : "#,0.00") : "G5",
            CultureInfo.InvariantCulture
        );
}
