using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

internal sealed record ThresholdDemand(double Threshold, IDemand Above, IDemand Below) : IDemand
{
    bool IDemand.DependsOnTime => Above.DependsOnTime || Below.DependsOnTime;

    bool IDemand.DependsOnTimeWhenEmpty => Below.DependsOnTimeWhenEmpty;

    bool IDemand.DependsOnPrice => Above.DependsOnPrice || Below.DependsOnPrice;

    StockResponse IDemand.StockResponse => Above.StockResponse > Below.StockResponse ? Above.StockResponse : Below.StockResponse;

    IReadOnlyList<double> IDemand.Breakpoints => Breaks.Merge(Above.Breakpoints, Below.Breakpoints);

    IReadOnlyList<double> IDemand.StockBreakpoints => [Threshold, .. Above.StockBreakpoints, .. Below.StockBreakpoints];

    IDemand IDemand.AtPrice(double price) => new ThresholdDemand(Threshold, Above.AtPrice(price), Below.AtPrice(price));

    public double Rate(double time, double stock, double price) => (stock > Threshold ? Above : Below).Rate(time, stock, price);
}

internal sealed record ProductDemand(ValueList<IDemand> Factors) : IDemand
{
    bool IDemand.DependsOnTime => Factors.CountWhere(factor => factor.DependsOnTime) > 0;

    bool IDemand.DependsOnTimeWhenEmpty => Factors.CountWhere(factor => factor.DependsOnTimeWhenEmpty) > 0;

    bool IDemand.DependsOnPrice => Factors.CountWhere(factor => factor.DependsOnPrice) > 0;

    bool IDemand.IsSeparable => Factors.CountWhere(factor => !factor.IsSeparable) == 0;

    bool IDemand.HasOneTrend => Factors.CountWhere(factor => factor.DependsOnTime) <= 1 && Factors.All(factor => factor.HasOneTrend);

    // One affine factor leaves the product affine; two make it quadratic.
    StockResponse IDemand.StockResponse =>
        Factors.CountWhere(factor => factor.StockResponse != StockResponse.None) switch
        {
            0 => StockResponse.None,
            1 when Factors.CountWhere(factor => factor.StockResponse == StockResponse.Affine) == 1 => StockResponse.Affine,
            _ => StockResponse.General,
        };

    IReadOnlyList<double> IDemand.Breakpoints => Gather(factor => factor.Breakpoints);

    IReadOnlyList<double> IDemand.StockBreakpoints => Gather(factor => factor.StockBreakpoints);

    IDemand IDemand.AtPrice(double price) => new ProductDemand(new ValueList<IDemand>(Factors.Select(factor => factor.AtPrice(price))));

    public double Rate(double time, double stock, double price)
    {
        double product = 1;
        foreach (IDemand factor in Factors.Span)
        {
            double rate = factor.Rate(time, stock, price);
            if (!(rate > 0))
            {
                // A zero silences the other factors, and two negative ones must not pass as a positive demand.
                return rate;
            }

            product *= rate;
        }

        return product;
    }

    private double[] Gather(Func<IDemand, IReadOnlyList<double>> points)
    {
        double[] all = [];
        foreach (IDemand factor in Factors.Span)
        {
            all = points(factor) is { Count: > 0 } more ? [.. all, .. more] : all;
        }

        return all;
    }
}

/// <summary>A base demand plus the sales that the stock on display brings.</summary>
internal abstract record DisplayDemand(IDemand Base, double Effect) : IDemand
{
    bool IDemand.DependsOnTime => Base.DependsOnTime;

    bool IDemand.DependsOnTimeWhenEmpty => Base.DependsOnTimeWhenEmpty;

    bool IDemand.DependsOnPrice => Base.DependsOnPrice;

    bool IDemand.IsSeparable => !Base.DependsOnTime || (Base.IsSeparable && Base.StockResponse == StockResponse.None);

    bool IDemand.HasOneTrend => Base.HasOneTrend;

    StockResponse IDemand.StockResponse => Effect == 0 || Base.StockResponse > OwnResponse ? Base.StockResponse : OwnResponse;

    IReadOnlyList<double> IDemand.Breakpoints => Base.Breakpoints;

    IReadOnlyList<double> IDemand.StockBreakpoints => Base.StockBreakpoints;

    protected abstract StockResponse OwnResponse { get; }

    IDemand IDemand.AtPrice(double price) => this with { Base = Base.AtPrice(price) };

    public double Rate(double time, double stock, double price)
    {
        // A negative base is passed on, so that the display effect cannot hide it.
        double rate = Base.Rate(time, stock, price);
        return rate < 0 || Effect == 0 ? rate : rate + (Effect * Draw(stock));
    }

    protected abstract double Draw(double stock);
}

internal sealed record StockLinearDemand(IDemand Base, double Effect) : DisplayDemand(Base, Effect)
{
    protected override StockResponse OwnResponse => StockResponse.Affine;

    protected override double Draw(double stock) => stock;
}

internal sealed record StockPowerDemand(IDemand Base, double Effect, double Exponent) : DisplayDemand(Base, Effect)
{
    protected override StockResponse OwnResponse => Exponent == 1 ? StockResponse.Affine : StockResponse.General;

    protected override double Draw(double stock) => Math.Pow(stock, Exponent);
}

internal sealed record CustomAffineDemand(
    Func<double, double, double> BaseRate,
    Func<double, double, double> StockEffect,
    IReadOnlyList<double> Breakpoints
) : IDemand
{
    StockResponse IDemand.StockResponse => StockResponse.Affine;

    public double Rate(double time, double stock, double price) =>
        BaseRate(time, price) + (stock == 0 ? 0 : StockEffect(time, price) * stock);
}

internal sealed record CustomDemand(Func<double, double, double, double> Function, IReadOnlyList<double> Breakpoints) : IDemand
{
    public double Rate(double time, double stock, double price) => Function(time, stock, price);
}
