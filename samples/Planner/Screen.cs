using System.Text.Json;
using Inventory.Perishables;
using Spectre.Console;

namespace Inventory.Samples.Planner;

/// <summary>Answers as a table on the screen.</summary>
internal static class Screen
{
    private const int RowsPerTable = 500;

    /// <summary>Prints the lines and a closing count, and tells whether any was invalid.</summary>
    /// <param name="nameColumn">The heading of the first column.</param>
    /// <param name="lines">The answers.</param>
    /// <param name="makeRoom">Called before anything is printed, to clear what else is on the screen.</param>
    public static bool Show(string nameColumn, IEnumerable<Line> lines, Action? makeRoom = null)
    {
        IAnsiConsole console = AnsiConsole.Console;
        console.Profile.Width = Console.IsOutputRedirected || console.Profile.Width <= 0 ? 200 : console.Profile.Width;
        var counts = new SortedDictionary<SolutionStatus, long>();
        foreach (Line[] page in lines.Chunk(RowsPerTable))
        {
            Table table = new Table().Border(TableBorder.Simple).AddColumns(nameColumn, "status");
            table.AddColumns([
                .. ((string[])["order", "cycle", "stock-out", "price", "profit rate", "cost rate", "waste"]).Select(name =>
                    new TableColumn(name).RightAligned()
                ),
            ]);
            foreach (Line line in page)
            {
                table.AddRow([
                    .. ((string[])[line.Name, NameOf(line.Status), .. line.Figures]).Select(cell => new Text(Printable(cell))),
                ]);
                counts[line.Status] = counts.GetValueOrDefault(line.Status) + 1;
            }

            makeRoom?.Invoke();
            console.Write(table);
            foreach (Line line in page.Where(HasNews))
            {
                Console.WriteLine(Printable($"{line.Name}: {line.Message}"));
            }
        }

        Console.WriteLine(
            $"{counts.Values.Sum()} answered{(counts.Count > 0 ? ": " : string.Empty)}{string.Join(", ", counts.Select(count => $"{count.Value} {NameOf(count.Key)}"))}."
        );
        return counts.ContainsKey(SolutionStatus.Invalid);
    }

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Whether a message says more than its first sentence, which only repeats a good status.</summary>
    private static bool HasNews(Line line) =>
        line.Figures.Length == 0
        || line.Message.Contains(". ", StringComparison.Ordinal)
        || line.Message.Contains(", ", StringComparison.Ordinal);

    private static string NameOf(SolutionStatus status) => JsonNamingPolicy.CamelCase.ConvertName(status.ToString());
}
