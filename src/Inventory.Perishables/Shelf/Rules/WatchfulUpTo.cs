namespace Inventory.Perishables.Shelves;

/// <summary>
/// The recommended rule where order-up-to levels beat every projected rule that was found. The levels were tuned on stock that they
/// themselves had ordered, and are blind to dates. So the projected rule decides while opening stock is about to expire or is due late.
/// </summary>
internal sealed class WatchfulUpTo(IOrderRule upTo, IOrderRule projected) : IOrderRule
{
    public double Order(ShelfState today)
    {
        int? lastUsefulAge = Guard.NotNull(today).Shelf.ShelfLife - 1 - today.Shelf.LeadTime;
        bool isExpiring = today.Run.Lots is [{ IsOrdered: false } oldest, ..] && oldest.Age >= lastUsefulAge;
        bool awaitsLateDelivery = today.Run.Pipeline.Horizon > today.Shelf.LeadTime + 1;
        return (isExpiring || awaitsLateDelivery ? projected : upTo).Order(today);
    }

    public override string ToString() => RecommendedRule.Name;
}
