using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Turns the quantities of a cycle into money, and says what a search may assume of that. A new cost term goes into both.
/// </summary>
internal sealed class Books(ICycleTerms terms, double holdingShare)
{
    private readonly double orderCost = terms.OrderCost;
    private readonly double spoilageCost = terms.SpoilageCost;
    private readonly double salvageValue = terms.SalvageValue;
    private readonly double overhead = terms.Overhead;
    private readonly double backlogCost = terms.Shortage?.BacklogCost ?? 0;
    private readonly double backorderFee = terms.Shortage?.BackorderFee ?? 0;
    private readonly double lostSaleCost = terms.Shortage?.LostSaleCost ?? 0;

    /// <summary>The money of one cycle, with the goods bought on a given tier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ledger Of(double price, in StockTotals stock, in ShortageTotals shortage, double cycleLength, in CostLine cost)
    {
        double quantity = stock.Received + shortage.Backlogged,
            purchase = cost.CostOf(quantity),
            capital = IsLinear(cost) || quantity == 0 ? cost.Price * stock.Area : purchase * (stock.Area / quantity);
        return new Ledger
        {
            Revenue = price * (stock.Sold + shortage.Backlogged),
            Salvage = salvageValue * stock.Spoiled,
            Ordering = orderCost,
            Purchase = purchase,
            Holding = stock.Held + (holdingShare * capital),
            Spoilage = spoilageCost * stock.Spoiled,
            Backlog = (backlogCost * shortage.Area) + (backorderFee * shortage.Backlogged),
            LostSales = lostSaleCost * shortage.Lost,
            Overhead = overhead * cycleLength,
        };
    }

    /// <summary>Whether each line is a fixed amount plus fixed multiples of the totals and of the cycle's length.</summary>
    public bool IsLinear(in CostLine cost) => cost.Offset * holdingShare == 0;

    /// <summary>Whether, besides, no unit earns anything by being held or by spoiling.</summary>
    public bool ChargesForStock(in CostLine cost) => IsLinear(cost) && cost.Price + spoilageCost >= salvageValue;
}
