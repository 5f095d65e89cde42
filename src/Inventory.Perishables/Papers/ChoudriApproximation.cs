using MathNet.Numerics.RootFinding;

namespace Inventory.Perishables.Papers;

/// <summary>
/// Choudri and Sivashankari's approximation, as their tables print it: T from the cubic of equation 14, and a triangle of stock.
/// Here d = x·(a − b·P) is the demand with an empty shelf. Amounts of money are per unit time.
/// </summary>
public sealed record ChoudriApproximation
{
    internal ChoudriApproximation(ChoudriModel paper)
    {
        double priceFactor = paper.PriceIntercept - (paper.PriceSlope * paper.Price),
            supply = paper.ProductionRate;
        double demand = Guard.Positive(paper.StockIntercept * priceFactor, "StockIntercept × (PriceIntercept − PriceSlope × Price)");
        double carrying = Guard.Positive(
            paper.HoldingCost + (paper.DecayRate * paper.SpoilageCost),
            "HoldingCost + DecayRate × SpoilageCost"
        );
        if (supply <= demand)
        {
            throw Guard.Refuse(nameof(paper.ProductionRate), supply, $"above the demand, {Words.Exact(demand)}");
        }

        // With T as a share u of the textbook EPQ cycle, the cubic is k·u³ + u² = 1. MathNet's Cubic fails when k is tiny.
        double textbook = Math.Sqrt(
            2 * supply * Guard.Positive(paper.OrderCost, nameof(paper.OrderCost)) / (carrying * (supply - demand) * demand)
        );
        double k = (paper.DecayRate + (paper.StockEffect * priceFactor)) * ((2 * supply) - demand) * textbook / (3 * supply);
        CycleLength = textbook * Brent.FindRoot(u => (((k * u) + 1) * u * u) - 1, 0, 1, accuracy: 1e-14, maxIterations: 1000);
        OrderQuantity = demand * CycleLength;
        ProductionEnd = OrderQuantity / supply;
        PeakStock = (supply - demand) * ProductionEnd;
        OrderingRate = paper.OrderCost / CycleLength;
        HoldingRate = paper.HoldingCost * PeakStock / 2;
        SpoilageRate = paper.DecayRate * paper.SpoilageCost * PeakStock / 2;
        CostRate = (paper.UnitCost * demand) + OrderingRate + HoldingRate + SpoilageRate;
        ProfitRate = (paper.Price * demand) - CostRate;
    }

    /// <summary>T, the root of the cubic.</summary>
    public double CycleLength { get; }

    /// <summary>Q = d·T, in units.</summary>
    public double OrderQuantity { get; }

    /// <summary>T₁ = d·T/P_c.</summary>
    public double ProductionEnd { get; }

    /// <summary>Q₁ = (P_c − d)·T₁, in units.</summary>
    public double PeakStock { get; }

    /// <summary>The set-up cost, C₀/T.</summary>
    public double OrderingRate { get; }

    /// <summary>The holding cost, C_h·Q₁/2.</summary>
    public double HoldingRate { get; }

    /// <summary>The deterioration cost, θ·C_d·Q₁/2.</summary>
    public double SpoilageRate { get; }

    /// <summary>The total cost: those three and C_p·d.</summary>
    public double CostRate { get; }

    /// <summary>P·d less the total cost.</summary>
    public double ProfitRate { get; }
}
