using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

internal sealed class Kurade()
    : Paper(
        "kurade",
        "Kurade",
        "Economic Order Quantity Inventory Model with Price Dependent Expected Demand under Probabilistic Deterioration and Shortages"
    )
{
    public override string Method => "Each row is solved exactly. A figure agrees if it matches to its last printed digit.";

    public override KuradeModel ModelFor(PrintedRow row) =>
        new()
        {
            DemandLow = row["a"],
            DemandHigh = row["b"],
            Price = row["P"],
            CycleLength = row["T"],
            UnitCost = row["C"],
            OrderCost = row["Cord"],
            BacklogCost = row["C2"],
            SpoilageCost = row["C3"],
            HoldingInitial = row["alpha"],
            HoldingSlope = row["beta"],
            DecayRate = row["theta"],
            WeibullCoefficient = row["gamma"],
            WeibullShape = row["xi"],
        };

    public override Finding Replicate(PrintedRow row)
    {
        KuradeModel paper = ModelFor(row);
        Plan best = paper.Solve().Plan;
        Figure profit = row.Compare("profit", "profit", best.ProfitRate);
        string withoutC = $"With C left out of the holding cost the optimum is {(paper with { UnitCost = 1 }).Solve().ObjectiveValue:0.00}";
        if (!IsExample(row))
        {
            return new Finding(
                row.WhereAgainst(
                    row,
                    row.Where switch
                    {
                        "table 3(A)" => ["theta"],
                        "table 3(B)" => ["xi", "gamma"],
                        _ => ["alpha", "beta"],
                    }
                ),
                [profit],
                profit.PrintedValue > best.PerCycle.Revenue
                    ? $"The printed profit exceeds the whole revenue, {best.PerCycle.Revenue:0}."
                    : $"{withoutC}."
            );
        }

        Plan printed = paper.Evaluate(switchTime: (double)row.Printed["t1"]!, stockoutTime: (double)row.Printed["t2"]!);
        return new Finding(
            row.Where,
            [
                row.Compare("t2", "stock-out time", best.StockoutTime),
                row.Compare("S", "peak stock", best.PeakStock),
                row.Compare("Q", "order quantity", best.OrderQuantity),
                profit,
            ],
            $"The printed times give S = {printed.PeakStock:0.00}, "
                + $"Q = {printed.OrderQuantity:0.00} and a profit of {printed.ProfitRate:0.00}. {withoutC}, a likely cause."
        );
    }

    public override IEnumerable<Chart> Charts() =>
        [
            Chart.Stock(KuradeModel.Example1.Evaluate(switchTime: 0.7002, stockoutTime: 0.9531)) with
            {
                Title = "Example 1: stock at the printed times",
            },
            Chart.Curve(
                KuradeModel.Example1.Solve().CurveOver(new DecisionAxis(Decision.StockoutTime) { Range = Bounds.Between(0, 1) })
            ) with
            {
                Title = "Example 1: profit against the stock-out time",
            },
            Chart.Convergence(KuradeModel.Example1.SolveWith(new BinaryGeneticSolver())) with
            {
                Title = "Example 1: the binary-coded genetic search",
            },
        ];
}
