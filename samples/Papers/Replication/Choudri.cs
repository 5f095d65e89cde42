using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

internal sealed class Choudri()
    : Paper(
        "choudri",
        "Choudri and Sivashankari",
        "Production Inventory Models with Integrated Stock and Price Dependent Demands for Deteriorative Items"
    )
{
    /// <summary>A cycle so long that its one order cost and run-down are below a cent a year.</summary>
    private const double EndlessRun = 1e9;

    public override string Method =>
        "Each row is computed by the paper's own cubic, and agrees if every figure matches to its last printed digit. "
        + "The note gives what the exact model does.";

    /// <summary>The first rows of tables 1, 5 and 6 are the three examples.</summary>
    public override bool IsExample(PrintedRow row) => row.Where.EndsWith("theta = 0.01", StringComparison.Ordinal);

    public override ChoudriModel ModelFor(PrintedRow row) =>
        new()
        {
            ProductionRate = row["Pc"],
            OrderCost = row["C0"],
            HoldingCost = row["Ch"],
            UnitCost = row["Cp"],
            SpoilageCost = row["Cd"],
            DecayRate = row["theta"],
            Price = row["P"],
            PriceIntercept = row["a"],
            PriceSlope = row["b"],
            StockIntercept = row["x"],
            StockEffect = row["y"],
        };

    public override Finding Replicate(PrintedRow row)
    {
        const double Time = 1e-4,
            Amount = 0.01;
        ChoudriModel paper = ModelFor(row);
        ChoudriApproximation cubic = paper.Approximate();
        (string Key, string Name, double Value, double Digit)[] cells =
        [
            ("T", "cycle length", cubic.CycleLength, Time),
            ("Q", "order quantity", cubic.OrderQuantity, Amount),
            ("T1", "production end", cubic.ProductionEnd, Time),
            ("Q1", "peak stock", cubic.PeakStock, Amount),
            ("setupCost", "set-up cost", cubic.OrderingRate, Amount),
            ("holdingCost", "holding cost", cubic.HoldingRate, Amount),
            ("deteriorationCost", "decay cost", cubic.SpoilageRate, Amount),
            ("totalCost", "total cost", cubic.CostRate, Amount),
            ("profit", "profit", cubic.ProfitRate, Amount),
        ];
        Figure[] figures =
        [
            .. cells
                .Where(cell => row.Printed.ContainsKey(cell.Key))
                .Select(cell => row.Compare(cell.Key, cell.Name, cell.Value, cell.Digit)),
        ];
        string[] odd = [.. figures.Where(figure => !figure.Agrees).Select(figure => figure.Name)];
        string exact = PlanOf(paper.Solve()) is { } best
            ? $"Exact: profit {best.ProfitRate:0.00} at T = {best.CycleLength:0.0000}."
            : $"Exact: no finite optimum; profit approaches {paper.Evaluate(EndlessRun).ProfitRate:0.00} as the run lengthens.";
        return new Finding(row.Where, figures, odd.Length > 0 ? $"Misprinted: {string.Join(" and ", odd)}. {exact}" : exact);
    }

    public override IEnumerable<Chart> Charts() =>
        [
            Chart.Stock(ChoudriModel.Example2.Solve().Plan) with
            {
                Title = "Example 2: the production cycle at the exact optimum",
            },
            PrintedAndComputed("Table 1: profit by the cubic against θ", "theta", "Decay rate, θ", "profit", Table(1)),
            PrintedAndComputed("Table 2: profit by the cubic against x", "x", "Base of the stock factor, x", "profit", Table(2)),
            PrintedAndComputed("Table 3: profit by the cubic against a", "a", "Intercept of the price factor, a", "profit", Table(3)),
        ];

    private IEnumerable<PrintedRow> Table(int number) =>
        Rows.Where(row => row.Where.StartsWith($"table {number},", StringComparison.Ordinal));
}
