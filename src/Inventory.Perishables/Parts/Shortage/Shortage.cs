namespace Inventory.Perishables;

/// <summary>What happens while the shelf is empty, and what it costs.</summary>
public sealed record Shortage
{
    /// <summary>The share β(w) of customers who wait. By default all do.</summary>
    public IBacklog Backlog
    {
        get;
        init => field = Guard.NotNull(value, nameof(Backlog));
    } = Perishables.Backlog.Full;

    /// <summary>The cost of keeping a customer waiting, in money per unit per unit time.</summary>
    public double BacklogCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BacklogCost));
    }

    /// <summary>The cost of each backlogged unit, however short its wait, in money per unit.</summary>
    public double BackorderFee
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BackorderFee));
    }

    /// <summary>
    /// The cost of each lost sale, in money per unit. The cost objective sees no revenue, so there this must include the lost price.
    /// </summary>
    public double LostSaleCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(LostSaleCost));
    }

    /// <summary>Whether some customers may not wait, so that the cost of a lost sale can matter.</summary>
    internal bool LosesSales => Backlog.Share(0) < 1 || Backlog.Fading(0) != 0;
}
