namespace Inventory.Perishables;

/// <summary>A way to choose each period's order on a shelf. <see cref="OrderRule"/> makes the common kinds.</summary>
public interface IOrderRule
{
    /// <summary>
    /// The quantity wanted; 0 or less for no order. It is asked only on order days. The shelf raises it to the minimum order, rounds it
    /// up to whole packs, and cuts it to the largest order allowed.
    /// </summary>
    /// <param name="today">The stock in the morning.</param>
    double Order(ShelfState today);
}
