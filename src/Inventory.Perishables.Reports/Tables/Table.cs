using System.Globalization;
using Inventory.Perishables.Files;

namespace Inventory.Perishables.Reports;

/// <summary>Rows of text and numbers, for Markdown, CSV or a <see cref="Report"/>. Text stays text in each.</summary>
public sealed class Table
{
    private readonly string[] columns;
    private readonly List<object?[]> rows = [];

    /// <summary>An empty table.</summary>
    /// <param name="columns">The column headings.</param>
    public Table(params IEnumerable<string> columns)
    {
        this.columns = [.. Guard.NotNull(columns).Select(column => Guard.NotNull(column, nameof(columns)))];
        Guard.AtLeast(this.columns.Length, 1, "The number of columns");
    }

    /// <summary>A plan's ledger, for one cycle and per unit time.</summary>
    /// <param name="plan">The plan.</param>
    public static Table Ledger(Plan plan) => StandardTables.Ledger(Guard.NotNull(plan), new Labels(null));

    /// <summary>A sweep or one-at-a-time changes, with the unchanged case first.</summary>
    /// <param name="table">The analysis.</param>
    public static Table Sensitivity(SensitivityTable table) => StandardTables.Sensitivity(Guard.NotNull(table), new Labels(null));

    /// <summary>The objective at each pair of values, or the verdict where there is no plan.</summary>
    /// <param name="grid">The analysis.</param>
    public static Table Grid(SensitivityGrid grid) => StandardTables.Grid(Guard.NotNull(grid));

    /// <summary>Adds a row, and returns this table.</summary>
    /// <param name="cells">One for each column: a number, text, or null for an empty cell.</param>
    public Table AddRow(params IEnumerable<object?> cells)
    {
        object?[] row =
        [
            .. Guard
                .NotNull(cells)
                .Select(cell =>
                    cell switch
                    {
                        null or Figure => cell,
                        double or float or decimal or int or long => new Figure(
                            Guard.Finite(Convert.ToDouble(cell, CultureInfo.InvariantCulture), nameof(cells)),
                            Figures.Any
                        ),
                        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
                    }
                ),
        ];
        rows.Add(
            row.Length == columns.Length
                ? row
                : throw new ArgumentException(
                    $"cells must number {columns.Length}, one for each column, but numbered {row.Length}.",
                    nameof(cells)
                )
        );
        return this;
    }

    /// <summary>The table in Markdown, with numbers rounded and columns lined up.</summary>
    public string ToMarkdown()
    {
        string[][] lines = [.. rows.Prepend(columns).Select(row => row.Select(cell => Show(cell, Markup.Markdown)).ToArray())];
        int[] widths = [.. columns.Select((_, i) => Math.Max(3, lines.Max(line => line[i].Length)))];
        bool[] numeric = NumericColumns();
        string Line(IEnumerable<string> cells) =>
            $"| {string.Join(" | ", cells.Select((cell, i) => numeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i])))} |\n";
        return string.Concat([
            Line(lines[0]),
            Line(widths.Select((width, i) => new string('-', width - 1) + (numeric[i] ? ':' : '-'))),
            .. lines.Skip(1).Select(Line),
        ]);
    }

    /// <summary>The table as comma-separated text, with numbers at full precision.</summary>
    public string ToCsv() =>
        string.Concat(
            rows.Prepend(columns)
                .Select(row =>
                    string.Join(
                        ',',
                        row.Select(cell =>
                            cell is Figure figure ? Words.Exact(figure.Value) : Quoted(CsvText.Inert((string?)cell ?? string.Empty))
                        )
                    ) + '\n'
                )
        );

    /// <summary>Writes the table to a file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">A .csv or .md file.</param>
    public void Save(string path) => WholeFile.Write(path, WholeFile.Extension(path, ".csv", ".md") == ".csv" ? ToCsv() : ToMarkdown());

    /// <summary>The table in Markdown.</summary>
    public override string ToString() => ToMarkdown();

    internal string ToHtml()
    {
        bool[] numeric = NumericColumns();
        string Line(object?[] row, string tag) =>
            $"<tr>{string.Concat(row.Select((cell, i) => $"<{tag}{(numeric[i] ? " class=\"n\"" : string.Empty)}>{Show(cell, Markup.Html)}</{tag}>"))}</tr>\n";
        return $"<div class=\"table\"><table>\n<thead>{Line(columns, "th")}</thead>\n<tbody>\n{string.Concat(rows.Select(row => Line(row, "td")))}</tbody></table></div>";
    }

    private static string Show(object? cell, Func<string, string> escape) =>
        cell is Figure figure ? figure.ToString() : escape((string?)cell ?? string.Empty);

    private static string Quoted(string text) =>
        CsvText.NeedsQuotes(text) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    private bool[] NumericColumns() => [.. columns.Select((_, i) => rows.Any(row => row[i] is Figure))];
}
