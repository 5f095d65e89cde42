namespace Inventory.Perishables;

/// <summary>
/// The library was asked to run its own rule on a shelf that has none. A <see cref="Recommendation"/> reports this as its status instead.
/// </summary>
public sealed class NoRuleException : InvalidOperationException
{
    internal NoRuleException(SolutionStatus status, string message)
        : base(message) => Status = status;

    /// <summary>
    /// Why: <see cref="SolutionStatus.Infeasible"/> or <see cref="SolutionStatus.NoFiniteOptimum"/>; or, for the optimal rule, any status
    /// that an <see cref="Optimum"/> without a rule can have.
    /// </summary>
    public SolutionStatus Status { get; }

    /// <summary>The highest fill rate that can be reached, if the fault is a fill rate that cannot.</summary>
    public double? HighestFillRate { get; internal init; }

    /// <summary>The number of states, if the fault is in the exact optimum and they were counted.</summary>
    internal double? States { get; init; }

    internal static NoRuleException Unreachable(
        double wanted,
        double highest,
        string byWhat = "",
        string cure = "allow larger or more frequent orders"
    ) =>
        new(
            SolutionStatus.Infeasible,
            $"minFillRate {Words.Exact(wanted)} cannot be reached{byWhat}: the highest fill rate is "
                + $"{Words.Exact(Math.Round(highest, 4))} ({Words.Percent(highest)}). Lower it, or {cure}."
        )
        {
            HighestFillRate = highest,
        };
}
