using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// A full own store and a rented one, apart from the price. Until the rented store is empty, the own stock only decays, and the rented
/// store is a model of its own, whose demand is what the own stock on display draws.
/// </summary>
internal sealed class TwoStores
{
    private readonly CompiledModel own;
    private readonly StockTrail idle;

    public TwoStores(CompiledModel own, RentedStore store)
    {
        (this.own, Capacity) = (own, store.OwnCapacity);
        bool isDisplayFixed = own.DemandIgnoresStock;
        Rented = own.Store(isDisplayFixed ? own.Demand : new DisplayedDemand(own.Demand, this), store.Deterioration, store.Holding);
        CompiledModel unsold = own.Store(Demand.Constant(0), own.Terms.Deterioration, own.Terms.Holding);
        idle = new StockTrail(new StockMarch(new Rates(unsold, 0)), unsold);
        idle.Start(new Cursor(Flow.EmptyAt(0) with { Stock = Capacity }, new Regime(0, 0, 0)));
    }

    public double Capacity { get; }

    public CompiledModel Rented { get; }

    /// <summary>The own stock at a time, if none of it has been sold.</summary>
    public double Kept(double time) => Capacity * Math.Exp(-own.DecayIntegral(time));

    /// <summary>The same, with its totals.</summary>
    public Flow Idle(double time) => idle.At(time).Flow;

    /// <summary>The times at which the waiting own stock decays through the levels at which demand jumps.</summary>
    private IEnumerable<double> Crossings() =>
        own
            .Levels.Where(level => level < Capacity)
            .Select(level =>
                Roots.OfRising((Stores: this, Level: level), static (s, time) => s.Stores.Below(s.Level, time), 0, own.Life, guess: 1, 0)
            )
            .Where(double.IsFinite);

    private double Below(double level, double time)
    {
        try
        {
            return level - Kept(time);
        }
        catch (ArgumentException)
        {
            // The decay curve does not hold that late, so no cycle gets there.
            return double.PositiveInfinity;
        }
    }

    private sealed class DisplayedDemand(IDemand demand, TwoStores stores) : IDemand
    {
        private bool SeesDecay => !stores.own.NeverDecays && (demand.StockResponse != StockResponse.None || stores.own.Levels.Length > 0);

        public bool DependsOnTime => demand.DependsOnTime || SeesDecay;

        public StockResponse StockResponse => StockResponse.None;

        public IReadOnlyList<double> Breakpoints =>
            SeesDecay ? [.. demand.Breakpoints, .. stores.own.DecayBreakpoints, .. stores.Crossings()] : demand.Breakpoints;

        public IDemand AtPrice(double price) => new DisplayedDemand(demand.AtPrice(price), stores);

        public double Rate(double time, double stock, double price) =>
            demand.Rate(time, Math.Max(stores.Kept(time), Rates.LeastStock), price);
    }
}

/// <summary>The own store's path while the rented store serves the demand, at one price.</summary>
internal sealed class OwnStoreWaiting(Rates rates, TwoStores stores) : IBuildUp
{
    public Cursor At(double time)
    {
        double stock = stores.Kept(time);
        return new Cursor(
            Flow.EmptyAt(time) with
            {
                Stock = stock,
            },
            new Regime(0, Breaks.CountUpTo(rates.Model.Levels, Math.BitDecrement(stock)), 0)
        )
        {
            Peak = stores.Capacity,
        };
    }

    public double Supply(in Cursor at) => rates.Demand(GaussPanel.Inside(at.Flow.Time, 0), at.Flow.Stock, at.Regime.Band);
}
