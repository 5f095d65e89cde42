namespace Inventory.Perishables;

/// <summary>
/// A demand for which no price was given. A user's own may claim to depend on the price only because that is the safe default, so it is
/// asked: at once at some likely times, and then now and then wherever it is read. One serves one thread.
/// </summary>
/// <param name="demand">The demand.</param>
/// <param name="refusal">The error for when it turns out to depend on the price.</param>
internal sealed class PriceIgnoringDemand(IDemand demand, Func<ArgumentException> refusal) : IDemand
{
    /// <summary>One reading in so many is checked. It shares no factor with the points of a panel, so that all get their turn.</summary>
    private const int CheckEvery = 7;

    /// <summary>A price and a stock beyond any real one.</summary>
    private const double Huge = 1e9;

    private int readings;

    public bool DependsOnTime => demand.DependsOnTime;

    public bool DependsOnPrice => false;

    public StockResponse StockResponse => demand.StockResponse;

    public IReadOnlyList<double> Breakpoints => demand.Breakpoints;

    public IReadOnlyList<double> StockBreakpoints => demand.StockBreakpoints;

    /// <summary>The demand itself if it says that it ignores the price, and otherwise one that holds it to that.</summary>
    /// <param name="demand">The demand.</param>
    /// <param name="latest">A time up to which the demand holds.</param>
    /// <param name="refusal">The error for when it depends on the price.</param>
    public static IDemand Of(IDemand demand, double latest, Func<ArgumentException> refusal)
    {
        if (!demand.DependsOnPrice)
        {
            return demand;
        }

        return RespondsToPrice(demand, latest) ? throw refusal() : new PriceIgnoringDemand(demand, refusal);
    }

    /// <summary>Whether the price matters at the start, at a time, or on either side of a breakpoint.</summary>
    public static bool RespondsToPrice(IDemand demand, double latest)
    {
        double[] times = [0, latest / 1000, latest, .. demand.Breakpoints.SelectMany(time => (double[])[time, Math.BitIncrement(time)])];
        return demand.DependsOnPrice && times.Any(time => ((double[])[0, 1, Huge]).Any(stock => RespondsAt(demand, time, stock)));
    }

    public double Rate(double time, double stock, double price) =>
        readings++ % CheckEvery == 0 && RespondsAt(demand, time, stock) ? throw refusal() : demand.Rate(time, stock, price);

    private static bool RespondsAt(IDemand demand, double time, double stock)
    {
        double free = demand.Rate(time, stock, 0);
        return !free.Equals(demand.Rate(time, stock, 1)) || !free.Equals(demand.Rate(time, stock, Huge));
    }
}
