namespace Inventory.Perishables.Evaluation;

/// <summary>
/// A model at one fixed price: the totals of any cycle. It keeps the steps that it has worked out, so it serves one thread.
/// </summary>
internal sealed class PricedModel
{
    /// <summary>The relative distance within which a limit counts as met.</summary>
    public const double Leeway = 1e-9;

    /// <summary>A demand above the line's rate by this share is no rounding, so the phase cannot be served and is not integrated.</summary>
    public const double ClearlyOutrun = 1e-6;

    /// <summary>A share of a time at which the demand is as at the start of the cycle, but clear of any infinity at 0.</summary>
    public const double Early = 1e-9;

    /// <summary>
    /// A stock has exploded when it sells this many times what an empty shelf would, and its money dwarfs the order cost.
    /// </summary>
    private const double Explosion = 1e5;
    private const double Dwarfing = 1e4;

    /// <summary>A stock that sells this many times its first demand is driven by its own display.</summary>
    private const double Outgrown = 10;

    /// <summary>A net amount below this share of its terms has too few digits left to be compared.</summary>
    private const double Cancelled = 1e-6;

    /// <summary>A quantity above this is far from underflow.</summary>
    private const double Ordinary = 1e-200;

    /// <summary>An integral of the decay rate whose exponential could make up for such a demand.</summary>
    private const double SteepIntegral = 400;

    public PricedModel(CompiledModel model, double price)
    {
        (Model, Price, Rates) = (model, price, new Rates(model, price));
        Stock = new StockPhase(Rates, model.Terms.ProductionRate);
        Shortage = model.Terms.Shortage is { } shortage ? new ShortagePhase(Rates, shortage.Backlog, model.Terms.ProductionRate) : null;
    }

    public CompiledModel Model { get; }

    public double Price { get; }

    public Rates Rates { get; }

    public StockPhase Stock { get; }

    public ShortagePhase? Shortage { get; }

    public ShortageTotals ShortageTotals(double start, double length) => Shortage?.Totals(start, length) ?? Evaluation.ShortageTotals.None;

    /// <summary>
    /// Whether a stock's totals, and the money of a cycle with them, still mean something and are not artefacts of the doubles.
    /// </summary>
    /// <param name="stock">The totals.</param>
    /// <param name="stockoutTime">Their time.</param>
    /// <param name="net">What is earned over that time.</param>
    /// <param name="size">The sum of the terms in that.</param>
    public bool IsMeaningful(in StockTotals stock, double stockoutTime, double net, double size)
    {
        bool cancels = Math.Abs(net) < Cancelled * size && size > Dwarfing * Model.Terms.OrderCost && !Model.IsMade,
            mayFade = !Model.IsDemandSteady && Model.StockResponse == StockResponse.Affine;
        if (!cancels && !mayFade)
        {
            return true;
        }

        double atFirst = Rates.Demand(Early * stockoutTime, stock.Leftover) * stockoutTime,
            plain = Math.Max(atFirst, Rates.Demand(stockoutTime / 2, 0) * stockoutTime);

        // A fading demand can underflow while the stock that it needs is still growing, so that the stock only seems to stop.
        bool isLostInRounding = cancels && plain > 0 && stock.Sold > Explosion * plain,
            hasOutgrownItsDemand =
                mayFade && atFirst > Ordinary && stock.Sold > Outgrown * atFirst && Rates.Demand(stockoutTime, 0) < Rates.Underflowed;
        return !isLostInRounding && !hasOutgrownItsDemand;
    }

    /// <summary>The share by which the demand on an empty shelf exceeds the line's rate at a time.</summary>
    public double OverreachAt(double time) => (Rates.Demand(time, 0) / Model.Terms.ProductionRate ?? 0) - 1;

    public bool HasInfiniteDemand(double time) =>
        double.IsInfinity(Rates.Demand(time, 0)) && double.IsInfinity(Rates.Demand(Early * time, 0));

    /// <summary>Refuses a price, such as 0 on an isoelastic curve, at which demand is infinite.</summary>
    public void RequireFiniteDemand(double time)
    {
        if (HasInfiniteDemand(time))
        {
            throw Guard.BadField(
                $"Demand gave the rate Infinity at price {Words.Exact(Price)}; a rate must be finite. Give a price at which it is.",
                nameof(ICycleTerms.Demand)
            );
        }
    }

    /// <summary>
    /// Whether a falling trend has underflowed by a time, while the stock that it needs may not have. A steep decay multiplies that stock,
    /// and under a demand that is not affine it is followed as a trace, whose demand underflows far sooner.
    /// </summary>
    public bool HasFadedAway(double time) =>
        Model is { IsDemandSteady: false, HasOneTrend: true, DemandBreakpoints: [] }
        && (Model.StockResponse == StockResponse.General || Model.DecayIntegral(time) > SteepIntegral)
        && Rates.Demand(time, Model.StockResponse == StockResponse.General ? 1 : 0) < Ordinary
        && Rates.Demand(Early * time, 1) > Math.Sqrt(Ordinary);
}
