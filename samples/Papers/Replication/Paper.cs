using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

/// <summary>How one paper's rows map to the library, and which figures it draws.</summary>
internal abstract class Paper(string key, string authors, string title)
{
    public static IReadOnlyList<Paper> All { get; } = [new Kurade(), new Kumar(), new KumarSingh(), new Mohanreddy(), new Choudri()];

    public string Authors => authors;

    public string Citation => $"{authors}, \"{title}\"";

    public IReadOnlyList<PrintedRow> Rows { get; } = [.. PrintedRow.All.Where(row => row.Paper == key)];

    /// <summary>What is compared, and how closely figures must match to agree.</summary>
    public abstract string Method { get; }

    public virtual bool IsExample(PrintedRow row) => row.Where.StartsWith("example", StringComparison.Ordinal);

    public abstract PaperModel ModelFor(PrintedRow row);

    public abstract Finding Replicate(PrintedRow row);

    public abstract IEnumerable<Chart> Charts();

    protected static Plan? PlanOf(Solution solution) => solution.HasPlan ? solution.Plan : null;

    /// <summary>One figure against one parameter over some rows, as printed and as computed.</summary>
    protected Chart PrintedAndComputed(string heading, string symbol, string xTitle, string figure, IEnumerable<PrintedRow> rows)
    {
        (double X, Figure Figure)[] points =
        [
            .. rows.DistinctBy(row => row[symbol])
                .OrderBy(row => row[symbol])
                .Select(row => (row[symbol], Replicate(row).Figures.Single(each => each.Name == figure))),
        ];
        double[] xs = [.. points.Select(point => point.X)];
        return Chart.Lines(
            heading,
            xTitle,
            char.ToUpperInvariant(figure[0]) + figure[1..],
            new ChartLine("Computed", xs, points.Select(point => point.Figure.Computed)),
            new ChartLine("Printed", xs, points.Select(point => point.Figure.PrintedValue))
        );
    }
}
