namespace Inventory.Perishables;

/// <summary>
/// A second store, for what a delivery cannot fit into the own store. Its stock is sold first, while the own stock only decays.
/// A demand that depends on stock sees the own store.
/// </summary>
public sealed record RentedStore
{
    /// <summary>The most units that the own store holds.</summary>
    public required double OwnCapacity
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OwnCapacity));
    }

    /// <summary>The holding cost in the rented store, on the cycle's clock.</summary>
    public required IHoldingCost Holding
    {
        get;
        init => field = Guard.NotNull(value, nameof(Holding));
    }

    /// <summary>The rate of spoilage in the rented store, on the cycle's clock. By default nothing spoils there.</summary>
    public IDeterioration Deterioration
    {
        get;
        init => field = Guard.NotNull(value, nameof(Deterioration));
    } = Perishables.Deterioration.None;
}
