using System.Text.Json.Nodes;
using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

internal sealed class KumarSingh()
    : Paper(
        "kumarSingh",
        "Kumar and Singh",
        "An Optimal Replenishment Policy for Non Instantaneous Deteriorating Items with Stock Dependent, "
            + "Price Decreasing Demand and Partial Backlogging"
    )
{
    /// <summary>Changes agree within this many percentage points.</summary>
    private const double Agreement = 0.6;

    private static readonly (string Key, string Name, Func<Plan, double> Of)[] Measures =
    [
        ("t1", "stock-out time", plan => plan.StockoutTime),
        ("T", "cycle length", plan => plan.CycleLength),
        ("p", "price", plan => plan.Price),
        ("Q", "order quantity", plan => plan.OrderQuantity),
        ("profit", "profit", plan => plan.ProfitRate),
    ];

    public override string Method =>
        "Each row is solved exactly. An example agrees if it matches to its last printed digit. "
        + FormattableString.Invariant(
            $"The tables print percentage changes from examples 2, 3 and 4, which agree within {Agreement} points."
        );

    public override KumarSinghModel ModelFor(PrintedRow row) =>
        new()
        {
            DemandIntercept = row["a"],
            PriceSlope = row["c"],
            StockEffect = row["b"],
            DecayRate = row["theta"],
            FreshFor = row["td"],
            Impatience = row["delta"],
            OrderCost = row["A"],
            UnitCost = row["cp"],
            HoldingCost = row["ch"],
            SpoilageCost = row["cd"],
            BacklogCost = row["cs"],
            LostSaleCost = row["cl"],
            Limits = new Limits { StockoutTime = Fixed(row, "stockoutTime"), CycleLength = Fixed(row, "cycleLength") },
        };

    public override Finding Replicate(PrintedRow row)
    {
        Solution solution = ModelFor(row).Solve();
        if (row.Printed["percentChangeAsPrinted"] is not JsonObject changes)
        {
            Figure[] figures =
            [
                .. Measures
                    .Where(measure => row.Printed.ContainsKey(measure.Key))
                    .Select(measure => row.Compare(measure.Key, measure.Name, measure.Of(solution.Plan))),
            ];
            return new Finding(
                row.Where,
                figures,
                figures.All(figure => figure.Agrees)
                    ? string.Empty
                    : "The printed order quantity is that of example 3, whose cycle is not rounded."
            );
        }

        Plan example = (
            row.Where[..7] switch
            {
                "table 1" => KumarSinghModel.Example2,
                "table 2" => KumarSinghModel.Example3,
                _ => KumarSinghModel.Example4,
            }
        )
            .Solve()
            .Plan;
        Figure[] percentages =
        [
            .. Measures
                .Where(measure => changes.ContainsKey(measure.Key))
                .Select(measure => new Figure(
                    $"{measure.Name} %",
                    (string)changes[measure.Key]!,
                    solution.HasPlan ? 100 * ((measure.Of(solution.Plan) / measure.Of(example)) - 1) : null,
                    Agreement
                )),
        ];
        return new Finding(
            row.Where,
            percentages,
            percentages.All(figure => figure.Agrees) ? string.Empty : Cause(solution, example, percentages)
        );
    }

    public override IEnumerable<Chart> Charts() =>
        [
            Chart.Stock(KumarSinghModel.Example4.Solve().Plan) with
            {
                Title = "Example 4: stock at the optimum",
            },
            Chart.Curve(KumarSinghModel.Example1.Solve().CurveOver(Decision.Price)) with
            {
                Title = "Example 1: profit against price",
            },
            Chart.Contour(
                KumarSinghModel
                    .Example2.Solve()
                    .SurfaceOver(new DecisionAxis(Decision.StockoutTime) { Range = Bounds.Between(0.8, 2) }, Decision.Price)
            ) with
            {
                Title = "Example 2: profit against stock-out time and price",
            },
            Chart.Contour(
                KumarSinghModel
                    .Example3.Solve()
                    .SurfaceOver(
                        new DecisionAxis(Decision.CycleLength) { Range = Bounds.Between(0.5, 1.2) },
                        new DecisionAxis(Decision.Price) { Range = Bounds.Between(48, 53) }
                    )
            ) with
            {
                Title = "Example 3: profit against cycle length and price",
            },
        ];

    private static Bounds Fixed(PrintedRow row, string decision) =>
        row.Parameters["fixed"]![decision] is { } value ? (double)value : Bounds.Free;

    private static string Cause(Solution solution, Plan example, Figure[] percentages)
    {
        double? Implied(string name, double value) =>
            value * (1 + ((percentages.SingleOrDefault(figure => figure.Name == $"{name} %")?.PrintedValue ?? 0) / 100));
        (double? stockout, double? cycle) = (
            Implied("stock-out time", example.Policy.StockoutTime),
            Implied("cycle length", example.Policy.CycleLength)
        );
        return percentages.Where(figure => !figure.Agrees).ToArray() switch
        {
            _ when !solution.HasPlan => solution.Message,
            _ when stockout < 0 || cycle < 0 => "The printed changes make a time negative.",
            _ when stockout > cycle => "The printed changes put the stock-out after the end of the cycle.",
            [var only] => $"Only the {only.Name[..^2]} differs, which suggests a misprint.",
            _ => "The cause is not known.",
        };
    }
}
