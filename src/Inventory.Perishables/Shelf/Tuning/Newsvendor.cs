using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The costs of ordering more or less than the mean need.</summary>
/// <param name="Spread">The standard deviation of the need.</param>
/// <param name="Underage">The cost of a unit short.</param>
/// <param name="Overage">The cost of carrying a unit through one cover.</param>
/// <param name="WasteCost">The cost of a unit that expires.</param>
/// <param name="Unsold">The share of a leftover that gets no further chance.</param>
/// <param name="LaterDemand">The mean demand of the rest of its life.</param>
/// <param name="LaterSpread">The standard deviation of the demand over its whole life.</param>
/// <param name="Demand">The demand of one cover.</param>
internal readonly record struct Newsvendor(
    double Spread,
    double Underage,
    double Overage,
    double WasteCost,
    double Unsold,
    double LaterDemand,
    double LaterSpread,
    double Demand
)
{
    /// <summary>The safety stock lies within this many standard deviations, and is found to about a hundredth of one.</summary>
    private const double WidestSafety = 4;
    private const int SafetyHalvings = 9;

    public double Shortfall(double excess) => Bell.MeanAbove(-excess, Spread);

    public double Cost(double excess)
    {
        double left = Bell.MeanAbove(excess, Spread),
            expired = (Unsold * left) + ((1 - Unsold) * Bell.MeanAbove(excess - LaterDemand, LaterSpread)),
            covers = 1 + (Math.Max(0, excess) / (2 * Demand));
        return (Underage * Shortfall(excess)) + (Overage * left * covers) + (WasteCost * expired);
    }

    /// <summary>The safety stock, in standard deviations, at which one more unit saves as much as it costs.</summary>
    public double BestSafety()
    {
        double safety = 0;
        for (int i = 1; i <= SafetyHalvings && Spread > 0; i++)
        {
            double left = Bell.Chance(safety),
                expires = (Unsold * left) + ((1 - Unsold) * Bell.Chance(((safety * Spread) - LaterDemand) / LaterSpread));
            bool pays = Underage * (1 - left) > (Overage * left) + (WasteCost * expires);
            safety += (pays ? WidestSafety : -WidestSafety) / (1 << i);
        }

        return safety;
    }
}
