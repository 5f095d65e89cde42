using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>A model's parts at one price, as the engine sees them: every value checked, every trait read once.</summary>
internal sealed class Rates
{
    /// <summary>A stock small enough to show how demand behaves as the shelf empties.</summary>
    public const double Trace = 1e-150;

    private readonly IDemand demand;
    private readonly IDeterioration deterioration;
    private readonly IHoldingCost holding;
    private readonly Antiderivative? decayTable;
    private (int Band, double Base, double Effect) steadyLine;
    private double? emptyShelfDemand;

    public Rates(InventoryModel model, WorkBudget budget)
    {
        (demand, deterioration, holding, Budget) = (model.Demand, model.Deterioration, model.Holding, budget);
        (IsDemandSteady, StockResponse) = (!demand.DependsOnTime, demand.StockResponse);
        (IsDecayStepwise, IsHoldingStepwise) = (deterioration.IsStepwise, holding.IsStepwise);
        HoldingShare = Guard.NonNegative(holding.ShareOfUnitCost, nameof(IHoldingCost.ShareOfUnitCost));
        IReadOnlyList<double> levels = demand.StockBreakpoints;
        Levels = Breaks.Merge(levels, []);
        JumpsAtZero = levels.Contains(0);
        DemandBreakpoints = Breaks.Merge(demand.Breakpoints, []);
        DecayBreakpoints = Breaks.Merge(deterioration.Breakpoints, []);
        Breakpoints = Breaks.Merge(Breaks.Merge(DemandBreakpoints, DecayBreakpoints), holding.Breakpoints);
        if (
            deterioration.Integral(DecayBreakpoints.Length > 0 ? Math.BitIncrement(DecayBreakpoints[^1]) : 0) is null
            || deterioration.Integral(0) is null
        )
        {
            decayTable = new Antiderivative(Decay, DecayBreakpoints, budget);
        }

        Price = 0;
    }

    public WorkBudget Budget { get; }

    public double Price
    {
        get;
        set => (field, steadyLine, emptyShelfDemand) = (value, (-1, 0, 0), null);
    }

    /// <summary>The demand with no stock, when it does not change with time.</summary>
    public double EmptyShelfDemand => emptyShelfDemand ??= Demand(0, 0);

    public bool IsDemandSteady { get; }

    public bool IsDecayStepwise { get; }

    public bool IsHoldingStepwise { get; }

    public StockResponse StockResponse { get; }

    public double HoldingShare { get; }

    /// <summary>The stock levels that divide demand into bands. Band i lies above level i − 1, up to and including level i.</summary>
    public double[] Levels { get; }

    /// <summary>Whether an empty shelf has a demand of its own, unlike that of the smallest stock.</summary>
    public bool JumpsAtZero { get; }

    public double[] DemandBreakpoints { get; }

    public double[] DecayBreakpoints { get; }

    /// <summary>The times at which any part changes its formula.</summary>
    public double[] Breakpoints { get; }

    public bool DemandIgnoresStock => StockResponse == StockResponse.None && Levels.Length == 0 && !JumpsAtZero;

    /// <summary>Whether the stock has a closed form between breakpoints.</summary>
    public bool IsClosedForm => StockResponse != StockResponse.General && IsDemandSteady && IsDecayStepwise && IsHoldingStepwise;

    public double Floor(int band) => band == 0 ? 0 : Levels[band - 1];

    public double Ceiling(int band) => band < Levels.Length ? Levels[band] : double.PositiveInfinity;

    public double Demand(double time, double stock)
    {
        double rate = demand.Rate(time, stock, Price);
        return rate >= 0 ? rate : throw BadDemand(rate, time, stock);
    }

    /// <summary>The demand of one band, held at its edge value beyond the band.</summary>
    public double Demand(double time, double stock, int band) => Demand(time, Math.Clamp(stock, LowestIn(band), Ceiling(band)));

    /// <summary>a and b of D = a + b·I within a band, for a demand that is affine in stock.</summary>
    public (double Base, double Effect) DemandLine(double time, int band) =>
        steadyLine.Band == band ? (steadyLine.Base, steadyLine.Effect) : ProbeLine(time, band);

    /// <summary>e, if demand vanishes with the stock as I^e for some e between 0 and 1; otherwise 1.</summary>
    public double VanishingPower(double time) =>
        Demand(time, 0) == 0
        && Math.Log(Demand(time, Math.Sqrt(Trace)) / Demand(time, Trace)) / -Math.Log(Math.Sqrt(Trace))
            is > 1e-9
                and < 1 - 1e-9
                and var exponent
            ? exponent
            : 1;

    public double Decay(double time)
    {
        double rate = deterioration.Rate(time);
        return rate >= 0 ? rate : throw BadRate(nameof(InventoryModel.Deterioration), rate, time);
    }

    /// <summary>∫ θ from 0, or NaN if it cannot be found accurately.</summary>
    public double DecayIntegral(double time)
    {
        if (decayTable is not null)
        {
            return decayTable.At(time);
        }

        double? integral = deterioration.Integral(time);
        return integral >= 0 ? integral.Value : throw BadIntegral(integral, time);
    }

    public double Holding(double time)
    {
        double rate = holding.Rate(time);
        return rate >= 0 ? rate : throw BadRate(nameof(InventoryModel.Holding), rate, time);
    }

    /// <summary>dI/dt.</summary>
    public double NetRate(double time, double stock, double supply, int band) =>
        supply - Demand(time, stock, band) - (stock > 0 ? Decay(time) * stock : 0);

    private static ArgumentException BadRate(string part, double rate, double time) =>
        Guard.BadField(
            $"{part} gave the rate {Words.Exact(rate)} at time {Words.Exact(time)}; a rate must be a number, 0 or more. "
                + "Correct it, or limit the cycle to the times at which it holds.",
            part
        );

    private (double Base, double Effect) ProbeLine(double time, int band)
    {
        // Two probes far apart, so that the slope loses nothing to cancellation.
        double low = LowestIn(band),
            high = band < Levels.Length ? Levels[band] : low + 1e60,
            atLow = Demand(time, low),
            effect = 0;
        if (StockResponse != StockResponse.None && double.IsFinite(atLow))
        {
            effect = (Demand(time, high) - atLow) / (high - low);
        }

        if (IsDemandSteady)
        {
            steadyLine = (band, atLow - (effect * low), effect);
        }

        return (atLow - (effect * low), effect);
    }

    private double LowestIn(int band) =>
        band > 0 ? Math.BitIncrement(Levels[band - 1])
        : JumpsAtZero ? 1e-300
        : 0;

    private ArgumentException BadIntegral(double? integral, double time) =>
        deterioration.Rate(time) is var rate and not >= 0
            ? BadRate(nameof(InventoryModel.Deterioration), rate, time)
            : Guard.BadField(
                $"Deterioration gave the integral {(integral is { } value ? Words.Exact(value) : "null")} at time {Words.Exact(time)}; "
                    + "it must be 0 or more at every time, or null at every time.",
                nameof(InventoryModel.Deterioration)
            );

    private ArgumentException BadDemand(double rate, double time, double stock) =>
        Guard.BadField(
            $"Demand gave the rate {Words.Exact(rate)} at time {Words.Exact(time)}, "
                + $"stock {Words.Exact(stock)} and price {Words.Exact(Price)}; "
                + "a rate must be a number, 0 or more. Correct it, or limit the cycle and the price to where it holds.",
            nameof(InventoryModel.Demand)
        );
}
