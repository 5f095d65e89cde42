namespace Inventory.Perishables;

/// <summary>A demand built from others, which depends on whatever they depend on.</summary>
internal abstract record CompositeDemand : IDemand
{
    bool IDemand.DependsOnTime => Parts().Any(part => part.DependsOnTime);

    bool IDemand.DependsOnPrice => Parts().Any(part => part.DependsOnPrice);

    StockResponse IDemand.StockResponse => Response();

    IReadOnlyList<double> IDemand.Breakpoints => [.. Parts().SelectMany(part => part.Breakpoints)];

    IReadOnlyList<double> IDemand.StockBreakpoints => [.. Levels()];

    public abstract double Rate(double time, double stock, double price);

    protected abstract IEnumerable<IDemand> Parts();

    protected abstract StockResponse Response();

    protected virtual IEnumerable<double> Levels() => Parts().SelectMany(part => part.StockBreakpoints);
}

internal sealed record ThresholdDemand(double Threshold, IDemand Above, IDemand Below) : CompositeDemand
{
    public override double Rate(double time, double stock, double price) => (stock > Threshold ? Above : Below).Rate(time, stock, price);

    protected override IEnumerable<IDemand> Parts() => [Above, Below];

    protected override StockResponse Response() => Parts().Max(part => part.StockResponse);

    protected override IEnumerable<double> Levels() => base.Levels().Append(Threshold);
}

internal sealed record ProductDemand(ValueList<IDemand> Factors) : CompositeDemand
{
    public override double Rate(double time, double stock, double price)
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

    protected override IEnumerable<IDemand> Parts() => Factors;

    protected override StockResponse Response() =>
        Factors.Count(factor => factor.StockResponse != StockResponse.None) > 1 ? StockResponse.General : Factors.Max(factor => factor.StockResponse);
}

/// <summary>A base demand plus the sales that the stock on display brings.</summary>
internal abstract record DisplayDemand(IDemand Base, double Effect) : IDemand
{
    bool IDemand.DependsOnTime => Base.DependsOnTime;

    bool IDemand.DependsOnPrice => Base.DependsOnPrice;

    StockResponse IDemand.StockResponse => Effect == 0 || Base.StockResponse > OwnResponse ? Base.StockResponse : OwnResponse;

    IReadOnlyList<double> IDemand.Breakpoints => Base.Breakpoints;

    IReadOnlyList<double> IDemand.StockBreakpoints => Base.StockBreakpoints;

    protected abstract StockResponse OwnResponse { get; }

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
    Func<double, double, double> BaseRate, Func<double, double, double> StockEffect, IReadOnlyList<double> Breakpoints) : IDemand
{
    StockResponse IDemand.StockResponse => StockResponse.Affine;

    public double Rate(double time, double stock, double price) =>
        BaseRate(time, price) + (stock == 0 ? 0 : StockEffect(time, price) * stock);
}

internal sealed record CustomDemand(Func<double, double, double, double> Function, IReadOnlyList<double> Breakpoints) : IDemand
{
    public double Rate(double time, double stock, double price) => Function(time, stock, price);
}
