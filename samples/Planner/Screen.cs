using System.Text.Json;
using Inventory.Perishables;
using Spectre.Console;

namespace Inventory.Samples.Planner;

/// <summary>One answered scenario or catalogue row.</summary>
internal sealed record Line(string Name, SolutionStatus Status, Plan? Plan, string Message);

/// <summary>Answers as a table on the screen.</summary>
internal static class Screen
{
    private const int RowsPerTable = 500;

    /// <summary>Prints the lines and a closing count, and tells whether any was invalid.</summary>
    public static bool Show(string nameColumn, IEnumerable<Line> lines)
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
                    .. ((string[])[line.Name, NameOf(line.Status), .. Figures(line.Plan)]).Select(cell => new Text(Printable(cell))),
                ]);
                counts[line.Status] = counts.GetValueOrDefault(line.Status) + 1;
            }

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
        line.Plan is null || line.Message.Contains(". ", StringComparison.Ordinal) || line.Message.Contains(", ", StringComparison.Ordinal);

    private static string NameOf(SolutionStatus status) => JsonNamingPolicy.CamelCase.ConvertName(status.ToString());

    private static string[] Figures(Plan? plan) =>
        plan is null
            ? []
            :
            [
                Number(plan.OrderQuantity),
                Number(plan.CycleLength),
                Number(plan.StockoutTime),
                plan.Price > 0 ? Number(plan.Price) : string.Empty,
                plan.Price > 0 ? Number(plan.ProfitRate) : string.Empty,
                Number(plan.CostRate),
                $"{100 * plan.WasteShare:0.0}%",
            ];

    private static string Number(double value) => Math.Abs(value) is >= 1 and < 1e12 ? $"{value:0.00}" : $"{value:G3}";
}
