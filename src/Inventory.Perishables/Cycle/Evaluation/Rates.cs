namespace Inventory.Perishables.Evaluation;

/// <summary>A model's demand at one price, with every value checked.</summary>
internal sealed class Rates(CompiledModel model, double price)
{
    /// <summary>A stock small enough to show how demand behaves as the shelf empties.</summary>
    public const double Trace = 1e-150;

    /// <summary>The least stock that is not an empty shelf.</summary>
    public const double LeastStock = 1e-300;

    /// <summary>A rate below this has all but underflowed.</summary>
    public const double Underflowed = 1e-290;

    /// <summary>A stock so far above any other that a slope loses nothing to cancellation.</summary>
    private const double FarStock = 1e60;

    /// <summary>An exponent found from two rates is this close to 0 or 1 only by rounding.</summary>
    private const double ExponentRounding = 1e-9;

    private readonly IDemand demand =
        model.IsDemandSteady && model.StockResponse != StockResponse.General ? model.Demand : model.Demand.AtPrice(price);
    private (int Band, double Base, double Effect) steadyLine = (-1, 0, 0);
    private double emptyShelfDemand = double.NaN;

    public CompiledModel Model => model;

    public double Price => price;

    /// <summary>The demand with no stock at the start of the cycle.</summary>
    public double EmptyShelfDemand => double.IsNaN(emptyShelfDemand) ? emptyShelfDemand = Demand(0, 0) : emptyShelfDemand;

    public double Demand(double time, double stock) => CompiledModel.Checked(demand, time, stock, price);

    /// <summary>The demand of one band, held at its edge value beyond the band.</summary>
    public double Demand(double time, double stock, int band) => Demand(time, Math.Clamp(stock, LowestIn(band), model.Ceiling(band)));

    /// <summary>a and b of D = a + b·I within a band, for a demand that is affine in stock.</summary>
    public (double Base, double Effect) DemandLine(double time, int band) =>
        steadyLine.Band == band ? (steadyLine.Base, steadyLine.Effect) : ProbeLine(time, band);

    /// <summary>e, if demand vanishes with the stock as I^e for some e between 0 and 1; otherwise 1.</summary>
    public double VanishingPower(double time)
    {
        if (Demand(time, 0) > 0)
        {
            return 1;
        }

        double exponent = Math.Log(Demand(time, Math.Sqrt(Trace)) / Demand(time, Trace)) / -Math.Log(Math.Sqrt(Trace));
        return exponent is > ExponentRounding and < 1 - ExponentRounding ? exponent : 1;
    }

    /// <summary>dI/dt.</summary>
    public double NetRate(double time, double stock, double supply, int band) =>
        supply - Demand(time, stock, band) - (stock > 0 ? model.Decay(time) * stock : 0);

    private (double Base, double Effect) ProbeLine(double time, int band)
    {
        double low = LowestIn(band),
            high = band < model.Levels.Length ? model.Levels[band] : low + FarStock,
            atLow = Demand(time, low),
            effect = 0;
        if (model.StockResponse != StockResponse.None && double.IsFinite(atLow))
        {
            effect = (Demand(time, high) - atLow) / (high - low);
        }

        // What the least stock draws is no demand of its own.
        double baseRate = low == LeastStock && atLow < Underflowed ? 0 : atLow - (effect * low);
        if (model.IsDemandSteady)
        {
            steadyLine = (band, baseRate, effect);
        }

        return (baseRate, effect);
    }

    private double LowestIn(int band)
    {
        if (band > 0)
        {
            return Math.BitIncrement(model.Levels[band - 1]);
        }

        return model.JumpsAtZero ? LeastStock : 0;
    }
}
