using Inventory.Perishables;
using Inventory.Perishables.IO;

namespace Inventory.Samples.Planner;

/// <summary>Answers as tables and sentences on the screen.</summary>
internal static class Screen
{
    private const int Width = 80;
    private const int RowsPerTable = 500;

    /// <summary>With more of today's orders than this, only what needs attention is spelled out, or the list would scroll away.</summary>
    private const int FewOrders = 12;

    /// <summary>Prints the lines and a closing count, and tells whether any was invalid.</summary>
    /// <param name="nameColumn">The heading of the first column.</param>
    /// <param name="sections">The answers.</param>
    /// <param name="makeRoom">Called before anything is printed, to clear what else is on the screen.</param>
    public static bool Show(string nameColumn, IEnumerable<Section> sections, Action makeRoom)
    {
        (var counts, int orders) = (new SortedDictionary<(SolutionStatus Status, string Name), long>(), 0);
        foreach (Section section in sections)
        {
            if (section.Title is { } title)
            {
                makeRoom();
                Console.WriteLine();
                Say(title);
            }

            foreach (Line[] page in section.Lines.Chunk(RowsPerTable))
            {
                makeRoom();
                Array.ForEach(page, line =>
                    counts[(line.Status, line.StatusName)] = counts.GetValueOrDefault((line.Status, line.StatusName)) + 1
                );
                orders += page.Count(line => line.Alerts is not null);
                Show(nameColumn, page, isBrief: orders > FewOrders);
            }

            if (section.Summary is { } summary)
            {
                Say(summary, indent: "  ");
            }
        }

        makeRoom();
        string statuses = string.Join(", ", counts.Select(count => $"{count.Value} {count.Key.Name}"));
        Say($"{counts.Values.Sum()} answered{(counts.Count > 0 ? ": " : string.Empty)}{statuses}.");
        if (orders > FewOrders)
        {
            Say("--out and --report give the reasons for every order.");
        }

        return counts.Keys.Any(key => key.Status == SolutionStatus.Invalid);
    }

    public static void Show(Backtest backtest)
    {
        static string[] Figures(BacktestScore score) =>
            [Line.Number(score.Profit), Line.Percent(score.WasteShare), Line.Percent(score.FillRate)];
        static string[] Row(string name, BacktestScore ours, BacktestScore plain, bool plainWins) =>
            [name, .. Figures(ours), .. Figures(plain), plainWins ? "plain" : string.Empty];

        Console.WriteLine();
        Say(
            "Backtest: the recommended orders, and a plain rule that orders up to the same weekdays' average of eight "
                + "weeks, plus safety stock."
        );
        Table(
            ["item", "profit", "waste", "fill", "plain profit", "waste", "fill", "wins"],
            [
                .. backtest.Items.Select(item => Row(item.Sku, item.Recommended, item.Plain, item.PlainWins)),
                Row("total", backtest.Recommended, backtest.Plain, backtest.PlainWins),
            ]
        );
        Say(backtest.Message);
        if (backtest.LeftOut is [var first, ..])
        {
            string others = backtest.LeftOut.Count > 1 ? $" --report lists all {backtest.LeftOut.Count}." : string.Empty;
            Say($"Not replayed: {first}{others}");
        }
    }

    public static void Show(string file, IReadOnlyList<HeaderMatch>? headers)
    {
        if (headers is not null)
        {
            Say($"The headers of the {file}:");
            headers.ToList().ForEach(header => Console.WriteLine($"  {Printable(header.ToString())}"));
        }
    }

    /// <summary>Prints a paragraph, with an indent before each line but the first.</summary>
    public static void Say(string text, string indent = "") =>
        Console.WriteLine(string.Join(Environment.NewLine + indent, TextTable.Wrapped(Printable(text), Width - indent.Length)));

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>An error's message, without the name of a parameter that the user has never seen.</summary>
    public static string Reason(Exception error) =>
        error is ArgumentException { ParamName: { } name }
            ? error.Message.Replace($" (Parameter '{name}')", string.Empty, StringComparison.Ordinal)
            : error.Message;

    private static void Show(string nameColumn, Line[] page, bool isBrief)
    {
        foreach (IGrouping<string[], Line> alike in page.SelectMany(line => line.Parts.Prepend(line)).GroupBy(line => line.Headings))
        {
            Table([nameColumn, .. alike.Key], alike.Select(line => (string[])[line.Name, .. line.Figures.DefaultIfEmpty(line.StatusName)]));
        }

        foreach (Line line in page)
        {
            if (line.News(isBrief) is { Length: > 0 } news)
            {
                Say($"{line.Name}: {news}", indent: "  ");
            }
        }

        if (isBrief && page.Where(line => line.HasStopped).Select(line => line.Name).ToArray() is [_, ..] stopped)
        {
            Say($"These have stopped selling, or may have: {string.Join(", ", stopped)}.", indent: "  ");
        }
    }

    private static void Table(string[] headings, IEnumerable<string[]> rows)
    {
        Console.WriteLine();
        Console.WriteLine(
            string.Join(Environment.NewLine, TextTable.Lines(headings, [.. rows.Select(row => Array.ConvertAll(row, Printable))], Width))
        );
        Console.WriteLine();
    }
}
