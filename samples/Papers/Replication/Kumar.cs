using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

internal sealed class Kumar()
    : Paper(
        "kumar",
        "Kumar",
        "An Order Level EOQ Inventory Model for Perishable Products with Price Reliant Demand, Time Reliant Holding Cost and Shortages"
    )
{
    public override string Method =>
        "Each row is solved exactly. "
        + "The paper expands its exponentials in series, so a cost agrees within 0.08%, and a time or stock within 0.5%.";

    public override KumarModel ModelFor(PrintedRow row) =>
        new()
        {
            DemandScale = row["u"],
            Elasticity = row["v"],
            Price = row["x"],
            CycleLength = row["T"],
            WeibullCoefficient = row["mu"],
            WeibullShape = row["delta"],
            HoldingCost = row["Hi"],
            BacklogCost = row["P2"],
            SpoilageCost = row["Dc"],
        };

    public override Finding Replicate(PrintedRow row)
    {
        Plan best = ModelFor(row).Solve().Plan;
        Figure[] figures =
        [
            .. IsExample(row) ? Array.Empty<Figure>() : [row.Compare("t1", "stock-out time", best.StockoutTime, 0.005 * best.StockoutTime)],
            row.Compare("S", "peak stock", best.PeakStock, 0.005 * best.PeakStock),
            row.Compare("TIC", "cost per cycle", best.PerCycle.Cost, 0.0008 * best.PerCycle.Cost),
        ];
        string note = string.Join(
            ' ',
            figures
                .Where(figure => !figure.Agrees)
                .Select(figure => $"The {figure.Name} is off by {100 * Math.Abs((figure.PrintedValue / figure.Computed) - 1 ?? 0):0.0}%.")
        );
        return new Finding(row.WhereAgainst(Rows[0]), figures, note.Length == 0 ? note : $"{note} The cause is not known.");
    }

    public override IEnumerable<Chart> Charts()
    {
        (string Symbol, string Name)[] varied =
        [
            ("Hi", "Holding cost"),
            ("P2", "Backlog cost"),
            ("Dc", "Spoilage cost"),
            ("T", "Cycle length"),
            ("x", "Price"),
        ];
        return varied
            .Select(parameter =>
                PrintedAndComputed(
                    $"Table 1: cost against {parameter.Symbol}",
                    parameter.Symbol,
                    $"{parameter.Name}, {parameter.Symbol}",
                    "cost per cycle",
                    Rows.Where(row => varied.All(other => other == parameter || row[other.Symbol] == Rows[0][other.Symbol]))
                )
            )
            .Prepend(Chart.Stock(KumarModel.Example.Solve().Plan) with { Title = "The example: stock at the optimum" });
    }
}
