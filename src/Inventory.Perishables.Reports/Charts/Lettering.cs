using System.Globalization;

namespace Inventory.Perishables.Reports;

/// <summary>Text in a chart, where nothing wraps and the browser's face is not known.</summary>
internal static class Lettering
{
    /// <summary>The width of an average letter in running text, in ems.</summary>
    private const double Usual = 0.55;

    /// <summary>A generous width, in ems.</summary>
    public static double Width(string text) =>
        text.Sum(letter =>
            letter switch
            {
                ' ' or ',' or '.' or ':' or 'i' or 'l' or 't' or 'f' or 'r' => 0.34,
                'M' or 'W' or > '\u2000' => 1,
                'm' or 'w' or '%' or (>= 'A' and <= 'Z') => 0.8,
                _ => 0.59,
            }
        );

    /// <summary>
    /// A user's text, cut to the room of so many usual letters, and with the marks that OxyPlot would read as a subscript or superscript
    /// pulled apart.
    /// </summary>
    public static string Fit(string text, int letters)
    {
        (string whole, double room) = (Markup.Printable(text), Usual * letters);
        string cut = Width(whole) <= room ? whole : $"{Start(whole, room - Width("…"))}…";
        return cut.Replace("_{", "_\u200B{", StringComparison.Ordinal).Replace("^{", "^\u200B{", StringComparison.Ordinal);
    }

    /// <summary>The whole letters that fit, of a text that is too wide.</summary>
    private static string Start(string text, double room)
    {
        int[] letterStarts = StringInfo.ParseCombiningCharacters(text);
        return text[..letterStarts.TakeWhile(start => Width(text[..start]) <= room).LastOrDefault()];
    }
}
