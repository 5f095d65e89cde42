using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>
/// A demand that falls as the stock on the shelf ages. Those who find it empty will get fresh goods, and ask for the base.
/// </summary>
internal sealed record FreshnessDemand(IDemand Base, double Life) : IDemand
{
    bool IDemand.DependsOnPrice => Base.DependsOnPrice;

    bool IDemand.DependsOnTimeWhenEmpty => Base.DependsOnTimeWhenEmpty;

    bool IDemand.IsSeparable => Base.IsSeparable;

    bool IDemand.HasOneTrend => !Base.DependsOnTime;

    StockResponse IDemand.StockResponse => Base.StockResponse;

    IReadOnlyList<double> IDemand.Breakpoints => Breaks.Merge(Base.Breakpoints, [Life]);

    IReadOnlyList<double> IDemand.StockBreakpoints => [0, .. Base.StockBreakpoints];

    IDemand IDemand.AtPrice(double price) => this with { Base = Base.AtPrice(price) };

    public double Rate(double time, double stock, double price)
    {
        if (stock == 0)
        {
            return Base.Rate(time, stock, price);
        }

        return time < Life ? Base.Rate(time, stock, price) * ((Life - time) / Life) : 0;
    }
}
