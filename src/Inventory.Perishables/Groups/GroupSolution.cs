namespace Inventory.Perishables;

/// <summary>The answer for a group: a verdict, and a plan if there is one.</summary>
public sealed class GroupSolution
{
    private readonly GroupPlan? plan;

    internal GroupSolution(SolutionStatus status, string message, GroupPlan? plan = null) =>
        (Status, Message, this.plan) = (status, message, plan);

    /// <summary>
    /// The verdict. A plan is <see cref="SolutionStatus.Optimal"/> if it is within 1e-6 of the summed ledgers of its bound, and otherwise
    /// <see cref="SolutionStatus.Recommended"/>.
    /// </summary>
    public SolutionStatus Status { get; }

    /// <summary>The verdict in sentences that a buyer can act on.</summary>
    public string Message { get; }

    /// <summary>Whether there is a <see cref="Plan"/> to read.</summary>
    public bool HasPlan => plan is not null;

    /// <summary>The plan found.</summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public GroupPlan Plan => plan ?? throw new InvalidOperationException($"There is no plan. {Message}");

    /// <summary>
    /// The plan's cost rate or profit rate, whichever was the objective. <see cref="GroupPlan.Bound"/> is a bound on this.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no plan. The exception says why.</exception>
    public double ObjectiveValue => Plan.Objective == Objective.Cost ? Plan.CostRate : Plan.ProfitRate;

    /// <summary>The steps that the search spent, as <see cref="ItemGroup.WorkLimit"/> counts them.</summary>
    public long Work { get; internal set; }

    /// <summary>The plan, if there is one, and the verdict.</summary>
    public override string ToString() => plan is null ? Message : $"{plan} {Message}";
}
