namespace Inventory.Perishables.Papers;

/// <summary>The special cases of a <see cref="KumarSinghModel"/>, numbered as in the paper.</summary>
public enum KumarSinghCase
{
    /// <summary>Every customer waits: δ = 0.</summary>
    FullBacklog = 1,

    /// <summary>The shelf is never empty.</summary>
    NoShortage,

    /// <summary>There is no fresh period, and every customer waits.</summary>
    ImmediateDecayFullBacklog,

    /// <summary>There is no fresh period, and the shelf is never empty.</summary>
    ImmediateDecayNoShortage,
}
