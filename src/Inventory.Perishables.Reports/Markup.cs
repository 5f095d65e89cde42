using System.Net;
using System.Text;

namespace Inventory.Perishables.Reports;

/// <summary>Keeps users' text as text in each output format.</summary>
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
}
