namespace Inventory.Perishables;

/// <summary>How demand depends on the stock on hand, I.</summary>
public enum StockResponse
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>As a + b·I, where a and b may depend on time and price.</summary>
    Affine,

    /// <summary>In any other way, or in a way that is not known.</summary>
    General,
}
