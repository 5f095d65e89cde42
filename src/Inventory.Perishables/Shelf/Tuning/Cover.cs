namespace Inventory.Perishables.Shelves;

/// <summary>One way to order on one day, by rough formulas: enough to last until a later order day.</summary>
/// <param name="Periods">The periods until the next order.</param>
/// <param name="Cost">The purchase, the order cost, the carrying and the demand that goes unmet.</param>
/// <param name="Risk">The part of that cost that comes of ordering more or less than is needed.</param>
/// <param name="Level">The stock to have once the order is in.</param>
/// <param name="Demand">The mean demand of the periods.</param>
/// <param name="Unmet">The part of that which finds no stock.</param>
/// <param name="Spread">The standard deviation against which safety stock is held.</param>
/// <param name="Overhead">What waiting another period would put off: the order cost, a discount's worth, and the cost of shortage.</param>
/// <param name="Underage">The cost of being a unit short.</param>
internal readonly record struct Cover(
    int Periods,
    double Cost,
    double Risk,
    double Level,
    double Demand,
    double Unmet,
    double Spread,
    double Overhead,
    double Underage
);
