namespace Inventory.Perishables;

/// <summary>A demand that is set by the price alone.</summary>
internal abstract record PriceDemand : IDemand
{
    bool IDemand.DependsOnTime => false;

    StockResponse IDemand.StockResponse => StockResponse.None;

    IDemand IDemand.AtPrice(double price) => new ConstantDemand(Rate(0, 0, price));

    public abstract double Rate(double time, double stock, double price);
}

internal sealed record LinearPriceDemand(double Intercept, double Slope) : PriceDemand
{
    public override double Rate(double time, double stock, double price) => Math.Max(0, Intercept - (Slope * price));
}

internal sealed record IsoelasticDemand(double Scale, double Elasticity) : PriceDemand
{
    public override double Rate(double time, double stock, double price) => Scale == 0 ? 0 : Scale * Math.Pow(price, -Elasticity);
}

internal sealed record ExponentialPriceDemand(double Scale, double Sensitivity) : PriceDemand
{
    public override double Rate(double time, double stock, double price) => Scale * Math.Exp(-Sensitivity * price);
}

internal sealed record CustomPriceDemand(Func<double, double> Function) : PriceDemand
{
    public override double Rate(double time, double stock, double price) => Function(price);
}
