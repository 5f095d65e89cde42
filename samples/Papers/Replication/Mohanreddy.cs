using System.Text.Json.Nodes;
using Inventory.Perishables;
using Inventory.Perishables.Papers;
using Inventory.Perishables.Reports;

namespace Inventory.Samples.Papers;

internal sealed class Mohanreddy()
    : Paper(
        "mohanreddy",
        "Mohanreddy, Srinivasa Rao and Suryanarayana Chari",
        "An Ordering Policy with Varying Demand for Deteriorating Items"
    )
{
    public override string Method =>
        "The first row of each table is solved exactly, within that table's band. A figure agrees if it matches to its last printed digit.";

    public override bool IsExample(PrintedRow row) => true;

    public override MohanreddyModel ModelFor(PrintedRow row)
    {
        JsonNode band = row.Parameters["band"]!;
        return new MohanreddyModel
        {
            DemandAboveThreshold = row["D"],
            DemandInitial = row["a"],
            DemandGrowth = row["alpha"],
            DecayRate = row["theta"],
            OrderCost = row["C3"],
            HoldingCost = row["h"],
            BacklogCost = row["C2"],
            SalvageValue = row["U"],
            Bands =
            [
                new()
                {
                    MinStock = (double)band["above"]!,
                    MaxStock = (double?)band["upTo"],
                    Threshold = row["S0"],
                    UnitCost = (double)band["P"]!,
                    Price = (double)band["V"]!,
                },
            ],
        };
    }

    public override Finding Replicate(PrintedRow row)
    {
        MohanreddyModel paper = ModelFor(row);
        (MohanreddyBand band, Solution best) = (paper.Bands[0], paper.Solve());
        (double peak, double quantity) = ((double)row.Printed["S"]!, (double)row.Printed["Q"]!);
        string?[] notes =
        [
            $"The printed S and Q give a profit of {paper.ToModel(band).Evaluate(new Order(quantity, peak, band.Price)).ProfitRate:0.00}.",
            (band.Price - band.UnitCost) * band.MaxStock < paper.OrderCost
                ? "The margin on all of S is less than the set-up cost, so no profit is possible."
                : null,
            peak > band.MaxStock ? "The printed S lies outside its band." : null,
            best.BindingLimits.Count > 0 ? "The optimum is on the band's edge." : null,
        ];
        return new Finding(
            row.Where,
            [
                row.Compare("S", "peak stock", best.Plan.PeakStock),
                row.Compare("Q", "order quantity", best.Plan.OrderQuantity),
                row.Compare("TPU", "profit", best.Plan.ProfitRate),
            ],
            string.Join(' ', notes.OfType<string>())
        );
    }

    public override IEnumerable<Chart> Charts() =>
        [
            Chart.Stock(MohanreddyModel.Example.Evaluate(peakStock: 485.35, orderQuantity: 585.24)) with
            {
                Title = "Table 1: stock at the printed S and Q",
                TimeUnit = "month",
            },
            Chart.Convergence(MohanreddyModel.Example.SolveWith(new RealGeneticSolver())) with
            {
                Title = "The real-coded genetic search, in the best band",
                TimeUnit = "month",
            },
        ];
}
