using System.Runtime.CompilerServices;

namespace Inventory.Perishables;

/// <summary>What a solve makes best.</summary>
public enum Objective
{
    /// <summary>The least cost per unit time. Revenue is not seen, and price is not a decision.</summary>
    Cost,

    /// <summary>The most profit per unit time.</summary>
    Profit,
}

internal static class Scoring
{
    /// <summary>A ledger as the objective sees it, signed so that more is better, and the size of the terms in that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Net, double Size) Score(this Objective objective, in Ledger ledger)
    {
        double revenue = objective == Objective.Profit ? ledger.Revenue : 0;
        return (revenue - ledger.Cost, revenue + ledger.CostTurnover);
    }
}
