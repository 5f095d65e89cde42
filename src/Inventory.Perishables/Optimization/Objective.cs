namespace Inventory.Perishables;

/// <summary>What a solve makes best.</summary>
public enum Objective
{
    /// <summary>The least cost per unit time. Revenue is not seen, and price is not a decision.</summary>
    Cost,

    /// <summary>The most profit per unit time.</summary>
    Profit,
}
