namespace Inventory.Perishables.Shelves;

/// <summary>
/// The recommended rule where order-up-to levels beat every projected rule that was found. The levels were tuned on stock that they
/// themselves had ordered and are blind to age, so the projected rule decides while opening stock is due to expire before a delivery.
/// </summary>
internal sealed class WatchfulUpTo(IOrderRule upTo, IOrderRule projected) : IOrderRule
{
    public double Order(ShelfState today)
    {
        int? lastUsefulAge = Guard.NotNull(today).Shelf.ShelfLife - 1 - today.Shelf.LeadTime;
        bool isExpiring = today.Run.Lots is [{ IsOrdered: false } oldest, ..] && oldest.Age >= lastUsefulAge;
        return (isExpiring ? projected : upTo).Order(today);
    }

    public override string ToString() => "the recommended rule";
}
