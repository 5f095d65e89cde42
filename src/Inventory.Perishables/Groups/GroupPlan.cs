using Inventory.Perishables.Groups;

namespace Inventory.Perishables;

/// <summary>How a group is ordered, and what that costs.</summary>
public sealed class GroupPlan
{
    private readonly Dictionary<string, GroupItemPlan> byId;

    internal GroupPlan(ItemGroup group, double? basePeriod, IReadOnlyList<GroupItemPlan> items)
    {
        (Objective, BasePeriod, Items, byId) = (group.Objective, basePeriod, items, items.ToDictionary(item => item.Id));
        double delivering = group.OrderCost / basePeriod ?? 0;
        CostRate = items.Sum(item => item.Plan.CostRate) + delivering;
        ProfitRate = items.Sum(item => item.Plan.ProfitRate) - delivering;
    }

    /// <summary>The time between deliveries, or null if the items share none.</summary>
    public double? BasePeriod { get; }

    /// <summary>Each item's plan, in the group's order.</summary>
    public IReadOnlyList<GroupItemPlan> Items { get; }

    /// <summary>How much of each capacity is used, in the group's order.</summary>
    public IReadOnlyList<CapacityUse> Capacities { get; internal init; } = [];

    /// <summary>The items' cost rates and the deliveries' cost, in money per unit time.</summary>
    public double CostRate { get; }

    /// <summary>The items' profit rates less the deliveries' cost, in money per unit time.</summary>
    public double ProfitRate { get; }

    /// <summary>What no plan can beat: the least possible cost rate or the most possible profit rate, whichever is the objective.</summary>
    public double Bound { get; internal init; }

    /// <summary>
    /// What the plan gains, per unit time, over ordering each item alone, with a delivery of its own and under the same capacities and
    /// step.
    /// It is null if there is no shared order cost, or if no such plan was found.
    /// </summary>
    public double? SavingOverAlone { get; internal init; }

    internal Objective Objective { get; }

    /// <summary>The most by which another plan could be better.</summary>
    internal double Gap => Objective == Objective.Cost ? CostRate - Bound : Bound - ProfitRate;

    /// <summary>Which items come on which deliveries, in words.</summary>
    internal string Rhythm => GroupWords.Rhythm(Items);

    /// <summary>The plan of one item.</summary>
    /// <param name="id">The item's id.</param>
    public GroupItemPlan this[string id] =>
        byId.GetValueOrDefault(Guard.NotNull(id))
        ?? throw Guard.BadField($"id must be that of an item of the group, but was '{id}'.", nameof(id));

    /// <summary>The items that come on one delivery. All come on delivery 0, and delivery n is n base periods later.</summary>
    /// <param name="delivery">The number of the delivery.</param>
    /// <exception cref="InvalidOperationException">The items share no deliveries.</exception>
    public IReadOnlyList<GroupItemPlan> ItemsOn(int delivery)
    {
        Guard.AtLeast(delivery, 0);
        return BasePeriod is null
            ? throw new InvalidOperationException("The items share no deliveries, since the group has no OrderCost or BasePeriodStep.")
            : [.. Items.Where(item => delivery % item.Multiple == 0)];
    }

    /// <summary>The rhythm of the deliveries, and the money.</summary>
    public override string ToString() => GroupWords.Plan(this);
}

/// <summary>One item's part of a <see cref="GroupPlan"/>.</summary>
public sealed class GroupItemPlan
{
    internal GroupItemPlan(string id, int? multiple, Plan plan, double? extraValue) =>
        (Id, Multiple, Plan, ExtraValue) = (id, multiple, plan, extraValue);

    /// <summary>The item's id.</summary>
    public string Id { get; }

    /// <summary>
    /// The base periods in its cycle: 1 if it comes on every delivery, 2 on every second. It is null if there are no shared deliveries.
    /// </summary>
    public int? Multiple { get; }

    /// <summary>Its own plan, whose money leaves out the shared order cost.</summary>
    public Plan Plan { get; }

    /// <summary>The value chosen for its problem's extra decision; null if it has none.</summary>
    public double? ExtraValue { get; }

    /// <summary>The id and the plan.</summary>
    public override string ToString() => $"{Id}: {Plan}";
}

/// <summary>How a <see cref="GroupPlan"/> stands to one <see cref="Capacity"/>.</summary>
public sealed class CapacityUse
{
    /// <summary>A capacity is full unless it has more than this share to spare.</summary>
    private const double Spare = 1e-6;

    internal CapacityUse(Capacity capacity, double used, double marginalValue) =>
        (Name, Limit, Used, MarginalValue) = (capacity.Name, capacity.Limit, used, marginalValue);

    /// <summary>The capacity's name.</summary>
    public string Name { get; }

    /// <summary>Its limit.</summary>
    public double Limit { get; }

    /// <summary>The weighted sum over the items.</summary>
    public double Used { get; }

    /// <summary>
    /// The shadow price: what one more unit of it would gain, in money per unit time. It is the rate for a small change, in which
    /// multiples, packs and price tiers stay as they are.
    /// </summary>
    public double MarginalValue { get; }

    /// <summary>The use and the worth in words.</summary>
    public override string ToString() => GroupWords.Use(this);

    internal static bool IsFull(double used, double limit) => used >= limit * (1 - Spare);
}
