namespace Inventory.Perishables;

/// <summary>What runs to 0 or infinity when there is no finite optimum.</summary>
public enum Runaway
{
    /// <summary>Nothing does.</summary>
    None,

    /// <summary>The stock lasts ever longer, or the production run never stops.</summary>
    LongerStock,

    /// <summary>The shortage lasts ever longer.</summary>
    LongerShortage,

    /// <summary>The cycle shrinks toward 0.</summary>
    ShorterCycle,

    /// <summary>The price rises without end, or until nothing is sold.</summary>
    HigherPrice,

    /// <summary>The price falls toward 0.</summary>
    LowerPrice,

    /// <summary>The extra decision grows without end.</summary>
    HigherExtraDecision,

    /// <summary>Ever more stock is bought only to be left over and cleared.</summary>
    MoreLeftover,
}
