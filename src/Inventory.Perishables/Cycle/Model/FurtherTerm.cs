namespace Inventory.Perishables;

/// <summary>One of the optional terms of a model. Whatever must name them or leave them out reads the table of these.</summary>
/// <param name="Name">Its name in messages and in scenario JSON.</param>
/// <param name="Without">The model without it.</param>
internal sealed record FurtherTerm(string Name, Func<InventoryModel, InventoryModel> Without)
{
    private static readonly FurtherTerm[] All =
    [
        new("discountRate", m => m with { DiscountRate = 0 }),
        new("credit", m => m with { Credit = null }),
        new("carbon", m => m with { Carbon = null }),
        new("rentedStore", m => m with { RentedStore = null }),
        new("clearance", m => m with { Clearance = null }),
        new("preservation", m => m with { Preservation = null }),
    ];

    public static IEnumerable<FurtherTerm> In(InventoryModel model) => All.Where(term => term.Without(model) != model);
}
