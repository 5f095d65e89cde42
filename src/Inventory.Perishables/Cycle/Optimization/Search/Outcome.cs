using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The result of a search.</summary>
/// <param name="Sample">The best value and limit, signed so that more is better, or how far the constraints are from being met.</param>
/// <param name="Plan">The plan with the best value, unless a limit beats it.</param>
internal readonly record struct Outcome(Sample Sample, Plan? Plan = null)
{
    /// <summary>
    /// The cause of a limit that lies where nothing can be computed, though the problem bounds it. Others are a <see cref="Runaway"/>.
    /// </summary>
    public const short BeyondReach = -1;

    public static Outcome Nothing => new(Sample.Barred);

    /// <summary>The region in which it was found.</summary>
    public Region? Region { get; init; }

    public double? ExtraValue { get; init; }

    /// <summary>The largest order tried, if whole packs and a calendar never coincided below it.</summary>
    public double? SearchedUpTo { get; init; }

    public bool RunsAway => Sample.Limit >= Sample.Value - (Tolerance.Noise * Sample.Size);

    /// <summary>This outcome, unless its best lies where nothing can be computed.</summary>
    public Outcome InReach() =>
        RunsAway && Sample.Cause == BeyondReach
            ? throw new NotConvergedException(
                "The objective is still improving at the edge of what can be computed, short of the limit or cost that would stop it. "
                    + "Set tighter limits."
            )
            : this;

    public static Causes Causes(Runaway low, Runaway high) => new((short)low, (short)high, BeyondReach);
}
