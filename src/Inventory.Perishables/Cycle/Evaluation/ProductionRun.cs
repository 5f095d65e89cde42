using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The path of a run that never stops, which serves every stock-out time at one price.</summary>
internal sealed class ProductionRun(Rates rates, StockMarch march, double supply) : IBuildUp
{
    /// <summary>A decay rate times the time, from which a run's stock is only what its rates balance at that moment.</summary>
    private const double SteepDecay = 1e6;

    /// <summary>The first steps are made as accurate as this share of the time then asked for needs.</summary>
    private const double SpanShare = 0.1;

    private readonly StockTrail trail = new(march, rates.Model);

    public Cursor At(double time)
    {
        bool isTooRough =
            trail.IsStarted && rates.Model.StockResponse == StockResponse.General && time > 0 && time < SpanShare * trail.Regime.Span;
        if (!trail.IsStarted || isTooRough)
        {
            trail.Start(new Cursor(Flow.EmptyAt(0), new Regime(supply, 0, SpanShare * time)));
        }

        return trail.At(time);
    }

    public double Supply(in Cursor at) => supply;

    /// <summary>See <see cref="StockTotals.Overreach"/>. It follows from the run at the stock-out time, or where it ran dry.</summary>
    public double Overreach(in Cursor run, double stockoutTime)
    {
        double Outrun(double time) => Math.Min(1, (rates.Demand(time, 0, 0) / supply) - 1);
        double atFirst = Outrun(GaussPanel.Inside(0, stockoutTime));
        if (atFirst > PricedModel.Leeway)
        {
            return atFirst;
        }

        if (run.RanDry)
        {
            return 1 - (run.Flow.Time / stockoutTime);
        }

        // Under a steep decay the stock is lost in rounding, and only the rates show that the run is dry.
        bool isTrace = rates.Model.Decay(stockoutTime) * stockoutTime > SteepDecay;
        return Math.Max(atFirst, isTrace ? Outrun(GaussPanel.Inside(stockoutTime, 0)) : -run.Flow.Stock / (supply * stockoutTime));
    }
}
