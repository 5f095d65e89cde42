namespace Inventory.Perishables;

/// <summary>A demand that is set by the time alone.</summary>
internal abstract record TimeDemand : IDemand
{
    bool IDemand.DependsOnPrice => false;

    StockResponse IDemand.StockResponse => StockResponse.None;

    public abstract double Rate(double time, double stock, double price);
}

internal sealed record ConstantDemand(double Level) : TimeDemand, IDemand
{
    bool IDemand.DependsOnTime => false;

    public override double Rate(double time, double stock, double price) => Level;
}

internal sealed record PolynomialDemand(ValueList<double> Coefficients) : TimeDemand, IDemand
{
    bool IDemand.DependsOnTime => Coefficients.Span[1..].ContainsAnyExcept(0.0);

    bool IDemand.HasOneTrend => Coefficients.Skip(1).All(term => term >= 0) || Coefficients.Skip(1).All(term => term <= 0);

    public override double Rate(double time, double stock, double price)
    {
        double sum = 0,
            size = 0;
        for (int i = Coefficients.Count - 1; i >= 0; i--)
        {
            sum = (sum * time) + Coefficients[i];
            size = (size * time) + Math.Abs(Coefficients[i]);
        }

        // At a root, rounding alone can leave the sum just below 0.
        return sum < 0 && sum > -Numerics.Tolerance.Flat * size ? 0 : sum;
    }
}

internal sealed record ExponentialDemand(double Initial, double Growth) : TimeDemand, IDemand
{
    bool IDemand.DependsOnTime => Growth != 0;

    bool IDemand.HasOneTrend => true;

    public override double Rate(double time, double stock, double price) => Initial == 0 ? 0 : Initial * Math.Exp(Growth * time);
}

internal sealed record RampDemand(double Initial, double Slope, double Until) : TimeDemand, IDemand
{
    IReadOnlyList<double> IDemand.Breakpoints => [Until];

    bool IDemand.HasOneTrend => true;

    public override double Rate(double time, double stock, double price) => Initial + (Slope * Math.Min(time, Until));
}

internal sealed record CustomTimeDemand(Func<double, double> Function, IReadOnlyList<double> Breakpoints) : TimeDemand, IDemand
{
    public override double Rate(double time, double stock, double price) => Function(time);
}
