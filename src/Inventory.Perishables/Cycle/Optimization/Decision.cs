namespace Inventory.Perishables;

/// <summary>One of the decisions of a policy.</summary>
public enum Decision
{
    /// <summary>t₁.</summary>
    StockoutTime,

    /// <summary>T.</summary>
    CycleLength,

    /// <summary>p.</summary>
    Price,

    /// <summary>The units left at t₁, in a model with a <see cref="Clearance"/>.</summary>
    Leftover,

    /// <summary>The spend on slowing decay, in a model with a <see cref="Preservation"/>.</summary>
    PreservationSpend,
}
