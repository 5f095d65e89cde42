using System.Globalization;

namespace Inventory.Perishables.Reports;

/// <summary>The pieces of the order report. Numbers are as a buyer reads them, with no more digits than matter.</summary>
internal static class Html
{
    public static string Paragraph(string text) => $"<p>{Markup.Html(text)}</p>\n";

    public static string List(IEnumerable<string> texts) =>
        $"<ul>{string.Concat(texts.Select(text => $"<li>{Markup.Html(text)}</li>"))}</ul>\n";

    /// <summary>A table of cells that are already HTML. A heading that starts with # is over figures.</summary>
    public static string Table(string[] headings, IEnumerable<string[]> rows, string[]? total = null)
    {
        string Cell(string cell, int column, string tag) =>
            $"<{tag}{(headings[column].StartsWith('#') ? " class=\"n\"" : string.Empty)}>{cell}</{tag}>";
        string Line(IEnumerable<string> cells, string tag) => $"<tr>{string.Concat(cells.Select((cell, i) => Cell(cell, i, tag)))}</tr>\n";

        string head = Line(headings.Select(heading => heading.TrimStart('#')), "th"),
            body = string.Concat(rows.Select(row => Line(row, "td"))),
            foot = total is null ? string.Empty : $"<tfoot>{Line(total, "td")}</tfoot>";
        return $"<div class=\"table\"><table><thead>{head}</thead><tbody>{body}</tbody>{foot}</table></div>\n";
    }

    public static string Quantity(double? value) => value is { } given ? Figures.Order(given) : string.Empty;

    public static string Estimate(double value) => value.ToString(value is > 0 and < 1 ? "0.00" : "#,0.0", CultureInfo.InvariantCulture);

    public static string Money(double value) => value.ToString("#,0.00", CultureInfo.InvariantCulture);

    public static string Percent(double share) => share.ToString("0.0%", CultureInfo.InvariantCulture);

    public static string DayInFull(DateOnly date) => date.ToString("dddd yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Day(DateOnly date) => date.ToString("ddd d MMM", CultureInfo.InvariantCulture);
}
