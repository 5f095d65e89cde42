using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Makes and combines demands. Every rate is in units per unit time.</summary>
public static class Demand
{
    /// <summary>D = rate.</summary>
    /// <param name="rate">Units sold per unit time.</param>
    public static IDemand Constant(double rate) => new ConstantDemand(Guard.NonNegative(rate));

    /// <summary>D = max(0, intercept − slope·p).</summary>
    /// <param name="intercept">The demand at a price of 0.</param>
    /// <param name="slope">The demand lost for each unit of money added to the price.</param>
    public static IDemand LinearInPrice(double intercept, double slope) =>
        new LinearPriceDemand(Guard.NonNegative(intercept), Guard.NonNegative(slope));

    /// <summary>D = scale·p^−elasticity.</summary>
    /// <param name="scale">The demand at a price of 1.</param>
    /// <param name="elasticity">The percentage of demand lost for each 1% added to the price.</param>
    public static IDemand Isoelastic(double scale, double elasticity) =>
        elasticity < 0
            ? throw Guard.Refuse(nameof(elasticity), elasticity, "the size of the fall in demand, without its minus sign")
            : new IsoelasticDemand(Guard.NonNegative(scale), Guard.NonNegative(elasticity));

    /// <summary>D = scale·e^(−sensitivity·p).</summary>
    /// <param name="scale">The demand at a price of 0.</param>
    /// <param name="sensitivity">The relative fall in demand per unit of money.</param>
    public static IDemand ExponentialInPrice(double scale, double sensitivity) =>
        new ExponentialPriceDemand(Guard.NonNegative(scale), Guard.NonNegative(sensitivity));

    /// <summary>D = c₀ + c₁t + c₂t² + …. If it turns negative, limit the cycle to end before it does.</summary>
    /// <param name="coefficients">c₀, c₁ and so on.</param>
    public static IDemand PolynomialInTime(params IEnumerable<double> coefficients)
    {
        var terms = new ValueList<double>(Guard.NotEmpty(coefficients).Select(term => Guard.Finite(term, nameof(coefficients))));
        return terms[0] >= 0
            ? new PolynomialDemand(terms)
            : throw Guard.Refuse(nameof(coefficients), terms[0], "led by a constant term of 0 or more");
    }

    /// <summary>D = initial·e^(growth·t).</summary>
    /// <param name="initial">The demand at the start of the cycle.</param>
    /// <param name="growth">The relative growth per unit time; negative for a decline.</param>
    public static IDemand ExponentialInTime(double initial, double growth) =>
        new ExponentialDemand(Guard.NonNegative(initial), Guard.Finite(growth));

    /// <summary>D = initial + slope·min(t, until).</summary>
    /// <param name="initial">The demand at the start of the cycle.</param>
    /// <param name="slope">The change in demand per unit time.</param>
    /// <param name="until">The time at which demand levels off.</param>
    public static IDemand Ramp(double initial, double slope, double until) =>
        Guard.NonNegative(initial) + (Guard.Finite(slope) * Guard.NonNegative(until)) >= 0
            ? new RampDemand(initial, slope, until)
            : throw Guard.Refuse(nameof(slope), slope, $"at least {Words.Exact(-initial / until)}, so that demand does not turn negative");

    /// <summary>One demand while the stock is above a level, and another at or below it.</summary>
    /// <param name="threshold">The stock level, in units.</param>
    /// <param name="above">The demand while I &gt; threshold.</param>
    /// <param name="below">The demand otherwise, and during a shortage.</param>
    public static IDemand StockThreshold(double threshold, IDemand above, IDemand below) =>
        new ThresholdDemand(Guard.NonNegative(threshold), Guard.NotNull(above), Guard.NotNull(below));

    /// <summary>The product of several demands, such as a price curve and a weekly pattern.</summary>
    /// <param name="factors">The demands to multiply.</param>
    public static IDemand Product(params IEnumerable<IDemand> factors) => new ProductDemand(Guard.NotEmpty(factors));

    /// <summary>Adds the sales that stock on display brings: D + effect·I.</summary>
    /// <param name="demand">The demand with an empty shelf.</param>
    /// <param name="effect">Extra units sold per unit time for each unit on hand.</param>
    public static IDemand WithStockEffect(this IDemand demand, double effect) =>
        new StockLinearDemand(Guard.NotNull(demand), Guard.NonNegative(effect));

    /// <summary>Adds a display effect that follows a power of the stock: D + effect·I^exponent.</summary>
    /// <param name="demand">The demand with an empty shelf. It may be 0 when the exponent is below 1.</param>
    /// <param name="effect">Extra units sold per unit time with one unit on hand.</param>
    /// <param name="exponent">The power; below 1, each further unit draws less.</param>
    public static IDemand WithStockEffect(this IDemand demand, double effect, double exponent) =>
        new StockPowerDemand(Guard.NotNull(demand), Guard.NonNegative(effect), Guard.Positive(exponent));

    /// <summary>
    /// Lets demand fall as the stock ages: D·max(0, 1 − t/life). In a shortage it is D itself, since those who wait get fresh goods.
    /// </summary>
    /// <param name="demand">The demand for fresh goods.</param>
    /// <param name="life">The age at which nobody buys them.</param>
    public static IDemand WithFreshness(this IDemand demand, double life) =>
        new FreshnessDemand(Guard.NotNull(demand), Guard.Positive(life));

    /// <summary>Your own demand D(t, I, p). The other factories solve faster where they fit.</summary>
    /// <param name="rate">The demand for a time, a stock and a price.</param>
    /// <param name="breakpoints">Any times at which it jumps or bends.</param>
    public static IDemand From(Func<double, double, double, double> rate, params IEnumerable<double> breakpoints) =>
        new CustomDemand(Guard.NotNull(rate), Breaks.Declared(breakpoints));

    /// <summary>Your own demand D(t), which ignores stock and price.</summary>
    /// <param name="rate">The demand at a time.</param>
    /// <param name="breakpoints">Any times at which it jumps or bends.</param>
    public static IDemand FromTime(Func<double, double> rate, params IEnumerable<double> breakpoints) =>
        new CustomTimeDemand(Guard.NotNull(rate), Breaks.Declared(breakpoints));

    /// <summary>Your own demand D(p), which ignores time and stock.</summary>
    /// <param name="rate">The demand at a price: 0, not negative, where nobody buys.</param>
    public static IDemand FromPrice(Func<double, double> rate) => new CustomPriceDemand(Guard.NotNull(rate));

    /// <summary>Your own demand that is affine in stock: D = a(t, p) + b(t, p)·I.</summary>
    /// <param name="baseRate">a, the demand with an empty shelf, for a time and a price.</param>
    /// <param name="stockEffect">b, the extra demand for each unit on hand, for a time and a price.</param>
    /// <param name="breakpoints">Any times at which either jumps or bends.</param>
    public static IDemand FromAffine(
        Func<double, double, double> baseRate,
        Func<double, double, double> stockEffect,
        params IEnumerable<double> breakpoints
    ) => new CustomAffineDemand(Guard.NotNull(baseRate), Guard.NotNull(stockEffect), Breaks.Declared(breakpoints));
}
