using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// All of a model that does not depend on the price: every trait of its parts read once, and every value checked. It keeps tables that
/// grow as they are read, so it serves one thread.
/// </summary>
internal sealed class CompiledModel
{
    /// <summary>A demand within this factor of 1 can be scaled to any other with no underflow.</summary>
    private const double OrdinaryDemand = 1e50;

    private readonly IDeterioration deterioration;
    private readonly IHoldingCost holding;
    private readonly Antiderivative? decayTable;
    private PricedModel? lastView;
    private StrongBox<(double Effect, StockTable? Table)>? unitDemand;

    /// <param name="terms">The model.</param>
    /// <param name="budget">Counts the work.</param>
    /// <param name="demand">What stands in for the model's demand, if anything.</param>
    /// <param name="preservationSpend">What is spent to slow the decay.</param>
    public CompiledModel(ICycleTerms terms, WorkBudget budget, IDemand? demand = null, double preservationSpend = 0)
        : this(terms, budget, demand ?? terms.Demand, terms.Deterioration, terms.Holding, preservationSpend)
    {
        Combinations.RequireAllowed(terms);
        Stores = terms.RentedStore is { } store ? new TwoStores(this, store) : null;
    }

    private CompiledModel(ICycleTerms terms, WorkBudget budget, IDemand demand, IDeterioration decay, IHoldingCost holding, double spend)
    {
        (Terms, Budget, Demand, this.holding, PreservationSpend) = (terms, budget, demand, holding, spend);
        (deterioration, Life, DiscountRate) = (terms.Preservation?.Slow(decay, spend) ?? decay, decay.Life, terms.DiscountRate);
        (IsDemandSteady, StockResponse, IsHoldingStepwise) = (!Demand.DependsOnTime, Demand.StockResponse, holding.IsStepwise);
        IsClosedForm = StockResponse != StockResponse.General && IsDemandSteady && deterioration.IsStepwise && IsHoldingStepwise;
        HoldingShare = Guard.NonNegative(holding.ShareOfUnitCost, nameof(IHoldingCost.ShareOfUnitCost));
        IReadOnlyList<double> levels = Demand.StockBreakpoints;
        (Levels, JumpsAtZero) = (Breaks.Merge(levels, []), levels.Count > 0 && levels.Contains(0));
        (DemandBreakpoints, DecayBreakpoints) = (Breaks.Merge(Demand.Breakpoints, []), Breaks.Merge(deterioration.Breakpoints, []));
        Breakpoints = Breaks.Merge(Breaks.Merge(DemandBreakpoints, DecayBreakpoints), holding.Breakpoints);
        if (DiscountRate > 0)
        {
            (Weighting, IsHoldingStepwise) = (Discount = new Discounting(DiscountRate), false);
        }
        else if (terms.Credit is { HasInterest: true, Period: var period })
        {
            (Weighting, Breakpoints) = (new CreditWeighting(period), Breaks.Merge(Breakpoints, [period]));
        }

        PatienceBreakpoints = Breaks.Merge(terms.Shortage?.Backlog.Breakpoints ?? [], []);
        double pastLastBreak = DecayBreakpoints.Length > 0 ? Math.BitIncrement(DecayBreakpoints[^1]) : 0;
        if (deterioration.Integral(pastLastBreak) is null || deterioration.Integral(0) is null)
        {
            decayTable = new Antiderivative(Decay, DecayBreakpoints, budget);
        }

        (HasOneTrend, IsShortageSteady) = (IsDemandSteady || Demand.HasOneTrend, IsDemandSteady || !Demand.DependsOnTimeWhenEmpty);
        Books = new Books(this);
    }

    public ICycleTerms Terms { get; }

    public WorkBudget Budget { get; }

    public Books Books { get; }

    public IDemand Demand { get; }

    public bool IsDemandSteady { get; }

    /// <summary>Whether the demand on an empty shelf is the same at all times.</summary>
    public bool IsShortageSteady { get; }

    public bool HasOneTrend { get; }

    public double DiscountRate { get; }

    public Discounting? Discount { get; }

    public Weighting? Weighting { get; }

    public TwoStores? Stores { get; }

    public double PreservationSpend { get; }

    /// <summary>The stock that is left at the stock-out time.</summary>
    public double Leftover { get; private set; }

    /// <summary>The time past which stock is never kept.</summary>
    public double Life { get; }

    public bool NeverDecays => deterioration.NeverDecays;

    /// <summary>Whether <see cref="Holding"/> is constant between breakpoints.</summary>
    public bool IsHoldingStepwise { get; }

    /// <summary>Whether the stock has a closed form between breakpoints.</summary>
    public bool IsClosedForm { get; }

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

    /// <summary>The waits at which the backlog changes its formula.</summary>
    public double[] PatienceBreakpoints { get; }

    public double LastBreakpoint => Breakpoints is [.., var last] ? last : 0;

    public bool MayRunOut => Terms.Shortage is not null;

    public bool IsMade => Terms.ProductionRate is not null;

    public bool DemandIgnoresStock => StockResponse == StockResponse.None && Levels.Length == 0 && !JumpsAtZero;

    /// <summary>The model at a price. The last one is kept, with all that it has worked out.</summary>
    public PricedModel At(double price) => lastView?.Price == price ? lastView : lastView = new PricedModel(this, price);

    /// <summary>The same model with a leftover. It shares this one's tables.</summary>
    public CompiledModel Leaving(double leftover)
    {
        if (leftover == Leftover)
        {
            return this;
        }

        unitDemand ??= new();
        var copy = (CompiledModel)MemberwiseClone();
        (copy.Leftover, copy.lastView) = (leftover, null);
        return copy;
    }

    /// <summary>A store of its own under the same terms, with no leftover.</summary>
    public CompiledModel Store(IDemand demand, IDeterioration decay, IHoldingCost cost) =>
        new(Terms, Budget, demand, decay, cost, PreservationSpend);

    /// <summary>
    /// The table for a price, and what its totals are multiplied by. If the price only scales the base demand, one table serves all.
    /// </summary>
    public (StockTable Table, double Scale) TableFor(Rates rates)
    {
        (double demand, double effect) = Demand.IsSeparable ? rates.DemandLine(0, 0) : (0, 0);
        if (!IsDemandSteady && demand is not (> 1 / OrdinaryDemand and < OrdinaryDemand))
        {
            return (new StockTable(rates, unit: 1), 1);
        }

        ref (double Effect, StockTable? Table) kept = ref (unitDemand ??= new()).Value;
        if (kept.Table is null || kept.Effect != effect)
        {
            kept = (effect, new StockTable(rates, IsDemandSteady ? null : demand));
        }

        return (kept.Table, demand);
    }

    /// <summary>What the money of a cycle is divided by to give a rate: its length, or under a discount rate its annuity.</summary>
    public double Duration(double length) => Discounting.Annuity(DiscountRate, length);

    /// <summary>∫ I dt as money sees it, which is discounted if there is a discount rate.</summary>
    public double Valued(double area, double weighted) => Discount is null ? area : weighted;

    /// <summary>Whether a decay curve starts at a time, and so may be infinite there.</summary>
    public bool IsDecayOrigin(double time) => time == 0 || Array.BinarySearch(DecayBreakpoints, time) >= 0;

    public double Floor(int band) => band == 0 ? 0 : Levels[band - 1];

    public double Ceiling(int band) => band < Levels.Length ? Levels[band] : double.PositiveInfinity;

    /// <summary>The rate of a demand, which is the model's own or one that it gave for this price.</summary>
    public static double Checked(IDemand demand, double time, double stock, double price)
    {
        double rate = demand.Rate(time, stock, price);
        return rate >= 0 ? rate : throw BadDemand(rate, time, stock, price);
    }

    public double Decay(double time)
    {
        double rate = deterioration.Rate(time);
        return rate >= 0 ? rate : throw BadRate(nameof(ICycleTerms.Deterioration), rate, time);
    }

    /// <summary>The integral of θ is all that the stock needs, but a rate that has turned negative must still be refused.</summary>
    public void RequireValidDecay(double time) => Decay(time);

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

    /// <summary>The holding rate, discounted.</summary>
    public double Holding(double time) => Discount is null ? PlainHolding(time) : PlainHolding(time) * Discount.Factor(time);

    public double PlainHolding(double time)
    {
        double rate = holding.Rate(time);
        return rate >= 0 ? rate : throw BadRate(nameof(ICycleTerms.Holding), rate, time);
    }

    private static ArgumentException BadRate(string part, double rate, double time) =>
        Guard.BadField(
            $"{part} gave the rate {Words.Exact(rate)} at time {Words.Exact(time)}; a rate must be a number, 0 or more. "
                + "Correct it, or limit the cycle to the times at which it holds.",
            part
        );

    private static ArgumentException BadDemand(double rate, double time, double stock, double price) =>
        Guard.BadField(
            $"Demand gave the rate {Words.Exact(rate)} at time {Words.Exact(time)}, "
                + $"stock {Words.Exact(stock)} and price {Words.Exact(price)}; "
                + "a rate must be a number, 0 or more. Correct it, or limit the cycle and the price to where it holds.",
            nameof(ICycleTerms.Demand)
        );

    private ArgumentException BadIntegral(double? integral, double time) =>
        deterioration.Rate(time) is var rate and not >= 0
            ? BadRate(nameof(ICycleTerms.Deterioration), rate, time)
            : Guard.BadField(
                $"Deterioration gave the integral {(integral is { } value ? Words.Exact(value) : "null")} at time {Words.Exact(time)}; "
                    + "it must be 0 or more at every time, or null at every time.",
                nameof(ICycleTerms.Deterioration)
            );
}
