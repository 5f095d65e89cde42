using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The result of a search.</summary>
/// <param name="Sample">The best value and limit, signed so that more is better, or how far the constraints are from being met.</param>
/// <param name="Plan">The plan with the best value, unless a limit beats it.</param>
internal readonly record struct Outcome(Sample Sample, Plan? Plan)
{
    /// <summary>
    /// The cause of a limit that lies where nothing can be computed, though the problem bounds it. Other causes are a
    /// <see cref="Runaway"/>.
    /// </summary>
    public const int BeyondReach = -1;

    public double? ExtraValue { get; init; }

    /// <summary>The largest order tried, if whole packs and a calendar never coincided below it.</summary>
    public double? SearchedUpTo { get; init; }

    public bool RunsAway => Sample.Limit >= Sample.Value - (LineSearch.Noise * Sample.Size);

    public static Causes Causes(Runaway low, Runaway high) => new((int)low, (int)high, BeyondReach);
}
