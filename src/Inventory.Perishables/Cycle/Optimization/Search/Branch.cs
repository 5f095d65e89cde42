namespace Inventory.Perishables.Optimization;

/// <summary>
/// The phases of a cycle. Each needs a line to keep up with demand at its outer end, however short it is, so under a changing demand a
/// cycle without one of them can be feasible where none near it is.
/// </summary>
internal enum Phases
{
    Any,
    Stock,
    Shortage,
    Both,
}

/// <summary>One part of the discrete choices: a tier, the phases, and ranges of the order and of the cycle.</summary>
internal readonly record struct Branch(int Tier, Phases Phases, Interval Quantity, Interval Cycle)
{
    /// <summary>The tier of a branch that has orders of every size, and is priced as the first.</summary>
    public const int AnyTier = -1;

    public static Branch Of(Limits limits, int tier, Phases phases = Phases.Any) =>
        new(tier, phases, Interval.Of(limits.OrderQuantity), Interval.Of(limits.CycleLength));
}
