using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>What a shelf holds and awaits in the morning, before the order. It is already paid for.</summary>
public sealed record Stock
{
    /// <summary>Nothing on hand, on order or owed.</summary>
    public static Stock Empty { get; } = new();

    /// <summary>The lots on hand, in any order.</summary>
    public IReadOnlyList<Lot> Lots
    {
        get;
        init => field = new ValueList<Lot>(Guard.NotNull(value, nameof(Lots)));
    } = new ValueList<Lot>([]);

    /// <summary>The deliveries still to come, including any that is due today.</summary>
    public IReadOnlyList<Delivery> OnOrder
    {
        get;
        init => field = new ValueList<Delivery>(Guard.NotNull(value, nameof(OnOrder)));
    } = new ValueList<Delivery>([]);

    /// <summary>The units owed to waiting customers. Only a shelf with a backlog cost can have any.</summary>
    public double Backlog
    {
        get;
        init => field = ShelfGuard.Amount(value, nameof(Backlog));
    }

    /// <summary>The units in all lots.</summary>
    internal double OnHand => Lots.Sum(lot => lot.Quantity);

    /// <summary>The units in all deliveries.</summary>
    internal double Awaited => OnOrder.Sum(delivery => delivery.Quantity);

    /// <summary>This stock, unless a shelf cannot have it.</summary>
    internal Stock CheckedFor(Shelf shelf)
    {
        int oldest = Lots.Select(lot => lot.Age).DefaultIfEmpty().Max();
        if (oldest >= shelf.ShelfLife)
        {
            throw Guard.BadField(
                $"{nameof(Lots)} has one of age {oldest}, which has expired: with a shelfLife of {shelf.ShelfLife}, the oldest age is "
                    + $"{shelf.ShelfLife - 1}. Leave it out.",
                nameof(Lots)
            );
        }

        return Backlog > 0 && shelf.BacklogCost is null
            ? throw Guard.Refuse(nameof(Backlog), Backlog, "0 on a shelf with no backlogCost, where unmet demand is lost")
            : this;
    }
}

/// <summary>Units on hand that arrived together.</summary>
public readonly record struct Lot
{
    /// <summary>A lot.</summary>
    /// <param name="quantity">The units left.</param>
    /// <param name="age">The periods since its delivery: 1 for a lot that came yesterday.</param>
    public Lot(double quantity, int age) => (Quantity, Age) = (ShelfGuard.Amount(quantity), Guard.Between(age, 0, ShelfGuard.OldestLot));

    /// <summary>The units left.</summary>
    public double Quantity { get; internal init; }

    /// <summary>The periods since its delivery.</summary>
    public int Age { get; internal init; }
}

/// <summary>Units that are ordered and have not yet arrived.</summary>
public readonly record struct Delivery
{
    /// <summary>A delivery.</summary>
    /// <param name="quantity">The units ordered.</param>
    /// <param name="dueIn">The periods until it arrives: 0 for today, before the demand.</param>
    public Delivery(double quantity, int dueIn) =>
        (Quantity, DueIn) = (ShelfGuard.Amount(quantity), Guard.Between(dueIn, 0, ShelfGuard.LongestLeadTime));

    /// <summary>The units ordered.</summary>
    public double Quantity { get; }

    /// <summary>The periods until it arrives.</summary>
    public int DueIn { get; }
}
