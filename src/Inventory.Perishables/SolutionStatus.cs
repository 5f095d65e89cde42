namespace Inventory.Perishables;

/// <summary>The verdict of a solve.</summary>
public enum SolutionStatus
{
    /// <summary>The best policy was found.</summary>
    Optimal,

    /// <summary>A policy that meets the limits was found, by a method that cannot tell whether it is the best.</summary>
    Feasible,

    /// <summary>The objective only improves as something runs to 0 or infinity. See <see cref="Solution.Runaway"/>.</summary>
    NoFiniteOptimum,

    /// <summary>No policy meets the limits. See <see cref="Solution.ClashingLimits"/>.</summary>
    Infeasible,

    /// <summary>The accuracy or the work limit was not met.</summary>
    NotConverged,

    /// <summary>
    /// The input is wrong. Batches, tables and files report this; a single solve throws an <see cref="ArgumentException"/>. It is
    /// also the verdict on a sound shelf that is too large, or of the wrong kind, for an exact optimum.
    /// </summary>
    Invalid,

    /// <summary>A scenario gave its own policy, orders or rule, which was evaluated.</summary>
    Evaluated,

    /// <summary>A good order for a shelf, or a good plan for a group, was found, with no proof that it is the best.</summary>
    Recommended,
}
