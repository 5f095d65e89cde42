using Inventory.Perishables.Groups;

namespace Inventory.Perishables;

/// <summary>
/// Items that share a delivery, some capacities, or both. The group's objective is the sum of theirs, with the delivery's cost.
/// </summary>
public sealed record ItemGroup
{
    /// <summary>The items. Their ids differ, and they have the same objective.</summary>
    public required IReadOnlyList<GroupItem> Items
    {
        get;
        init => field = Checked(Guard.NotEmpty(value, nameof(Items)));
    }

    /// <summary>
    /// The shared cost of one delivery, which is paid every base period. Each item's cycle is then a whole multiple of that period.
    /// </summary>
    public double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>The time between delivery days. The base period is a whole multiple of this.</summary>
    public double? BasePeriodStep
    {
        get;
        init => field = Guard.Positive(value, nameof(BasePeriodStep));
    }

    /// <summary>The spaces and budgets that the items share. Their names differ.</summary>
    public IReadOnlyList<Capacity> Capacities
    {
        get;
        init => field = Guard.Distinct(value, capacity => capacity.Name, "name", nameof(Capacities));
    } = new ValueList<Capacity>([]);

    /// <summary>
    /// The most steps for the search, and again for each of the two questions that may follow it, counted as in
    /// <see cref="Solution.Work"/>. By default it is 50 million, or 50,000 for each item if that is more.
    /// </summary>
    public long? WorkLimit
    {
        get;
        init => field = value is { } limit ? Guard.AtLeast(limit, 1, nameof(WorkLimit)) : null;
    }

    internal Objective Objective => Items[0].Problem.Objective;

    /// <summary>Whether cycles are multiples of a base period.</summary>
    internal bool HasDeliveries => OrderCost > 0 || BasePeriodStep is not null;

    /// <summary>Finds the best plan and a bound that no plan can beat, or says why there is none.</summary>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">A capacity has the wrong number of weights, or an item's model is wrong.</exception>
    public GroupSolution Solve(CancellationToken cancellationToken = default)
    {
        RequireWeights();
        return GroupSolver.Solve(this, cancellationToken);
    }

    internal void RequireWeights()
    {
        if (Capacities.FirstOrDefault(capacity => capacity.Weights is { } weights && weights.Count != Items.Count) is { } wrong)
        {
            throw Guard.BadField(
                $"Capacities must have one weight for each of the {Words.Count(Items.Count, "item")}, but '{wrong.Name}' has {Words.Count(wrong.Weights!.Count, "weight")}.",
                nameof(Capacities)
            );
        }
    }

    private static ValueList<GroupItem> Checked(ValueList<GroupItem> items)
    {
        GroupItem first = items[0];
        return items.FirstOrDefault(item => item.Problem.Objective != first.Problem.Objective) is { } odd
            ? throw Guard.BadField(
                $"Items must all have the same objective, but '{first.Id}' has {Name(first)} and '{odd.Id}' has {Name(odd)}.",
                nameof(Items)
            )
            : Guard.Distinct(items, item => item.Id, "id", nameof(Items));

        static string Name(GroupItem item) => item.Problem.Objective == Objective.Cost ? "cost" : "profit";
    }
}
