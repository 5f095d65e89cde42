namespace Inventory.Perishables.Optimization;

/// <summary>What a group lays on one of its items: a rent for the capacities that it takes, and a cap on what one order may cost.</summary>
/// <param name="PerPeak">The rent per unit time for a unit of peak stock.</param>
/// <param name="PerPurchase">The rent per unit time for a unit of money spent on one order.</param>
/// <param name="MostPurchase">The cap.</param>
internal sealed record Levy(double PerPeak, double PerPurchase, double MostPurchase)
{
    public bool HasRent => PerPeak + PerPurchase > 0;

    public double Rent(double peak, double purchase) => (PerPeak * peak) + (PerPurchase * purchase);

    /// <summary>The largest order on a tier that the cap allows. It is negative if there is none.</summary>
    public double LargestOrder(in CostLine tier)
    {
        double room = MostPurchase - tier.Offset;
        return tier.Price > 0 ? room / tier.Price : double.CopySign(double.PositiveInfinity, room);
    }
}
