using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The totals from the start of a cycle to its stock-out.</summary>
/// <param name="Received">The units delivered or made for stock.</param>
/// <param name="Peak">The most on hand.</param>
/// <param name="ProductionEnd">When production stops; 0 for instant delivery.</param>
/// <param name="Sold">The units sold.</param>
/// <param name="Held">∫ h·I dt.</param>
/// <param name="Area">∫ I dt.</param>
/// <param name="Overreach">
/// Positive if production cannot keep stock until the stock-out time: the share of that time it falls short by. It passes through 0 without
/// a jump, so that a search can find where.
/// </param>
internal readonly record struct StockTotals(
    double Received,
    double Peak,
    double ProductionEnd,
    double Sold,
    double Held,
    double Area,
    double Overreach
)
{
    public double Spoiled => Received - Sold;

    public bool IsFinite => Math.Abs(Received + Sold + Held + Area) < Flow.Largest;
}

/// <summary>The part of the cycle with stock on hand, at one price.</summary>
internal sealed class StockPhase(Rates rates, double? productionRate)
{
    /// <summary>More rounds than bisection needs to find the end of production, even one as early as the smallest double.</summary>
    private const int MostRounds = 2500;

    /// <summary>A decay rate times the time, from which a run's stock is only what its rates balance at that moment.</summary>
    private const double SteepDecay = 1e6;

    /// <summary>The share of the stock within which two integrated paths have met. Closed forms meet to rounding.</summary>
    private const double Met = 1e-12;

    /// <summary>Sales within this share of what was received may differ from it only by the error of the integrals.</summary>
    private const double AllSold = 1e-8;

    /// <summary>Every this many rounds, the search for the end of production halves its bracket, in case it has stalled.</summary>
    private const int HalveEvery = 8;

    private readonly CompiledModel model = rates.Model;
    private readonly double supply = productionRate ?? 0;

    /// <summary>The path of a run that never stops, which serves every stock-out time, and the path back from one of them.</summary>
    private StockTrail? run,
        rundown;

    private StockMarch? march;
    private StockTable? table;

    /// <inheritdoc cref="StockMarch.GaveUpAt"/>
    public double GaveUpAt => march?.GaveUpAt ?? double.PositiveInfinity;

    private StockMarch March => march ??= new StockMarch(rates);

    /// <summary>The totals for a stock-out time. They are not finite if they cannot be found.</summary>
    public StockTotals Totals(double stockoutTime)
    {
        if (supply > 0 && stockoutTime > 0)
        {
            bool neverChanges = model is { IsClosedForm: true, Levels: [], Breakpoints: [] };
            if (neverChanges && SteadyStepper.Produce(rates, supply, stockoutTime) is { } totals)
            {
                return totals;
            }

            if (!HasNoDemand(stockoutTime))
            {
                return Produce(stockoutTime);
            }
        }

        Flow flow = model is { IsClosedForm: true, Levels: [] } ? SteadyStepper.Drain(rates, stockoutTime, 0) : Deliver(stockoutTime);
        return new StockTotals(
            flow.Stock,
            flow.Stock,
            0,
            Sold(flow.Sold, flow.Stock, stockoutTime),
            flow.Held,
            flow.Area,
            double.NegativeInfinity
        );
    }

    public bool HasNoDemand(double until) => March.HasNoDemand(0, until);

    public double StockAt(double time, double stockoutTime, double productionEnd) =>
        time < productionEnd ? Fill(time).Flow.Stock : March.Drain(stockoutTime, time).Stock;

    /// <summary>The totals of one delivery: from a table where demand is affine in stock, and otherwise from a march.</summary>
    private Flow Deliver(double stockoutTime)
    {
        if (model.StockResponse == StockResponse.General || model.Levels.Length > 0 || stockoutTime == 0)
        {
            return March.Drain(stockoutTime, 0);
        }

        (double demand, double effect) = model.IsDemandSteady ? rates.DemandLine(0, 0) : (1, 0);
        table ??= model.IsDemandSteady ? model.UnitTable(rates, effect) : new StockTable(rates, isPerUnit: false);
        return demand > 0 && table.At(stockoutTime) is { } unit
            ? new Flow(0, demand * unit.Stock, demand * unit.Sold, demand * unit.Held, demand * unit.Area)
            : March.Drain(stockoutTime, 0);
    }

    /// <summary>Keeps rounding from showing as spoilage where there is none, or as a negative amount of it.</summary>
    private double Sold(double sold, double received, double stockoutTime) =>
        sold > received || (sold < received && sold > received * (1 - AllSold) && rates.Model.DecayIntegral(stockoutTime) == 0)
            ? received
            : sold;

    /// <summary>A closed form with one band reaches any time at once, so it has no steps worth keeping.</summary>
    private StockTrail NewTrail() => new(March, keepsSteps: !rates.Model.IsClosedForm || rates.Model.Levels.Length > 0);

    /// <summary>The endless run at a time, or where it ran dry if that is sooner.</summary>
    private Cursor Fill(double time)
    {
        run ??= NewTrail();

        // Runge-Kutta makes its first steps only as accurate as the span then asked for needs.
        if (!run.IsStarted || (rates.Model.StockResponse == StockResponse.General && time > 0 && time < 0.1 * run.Regime.Span))
        {
            run.Start(new Cursor(Flow.EmptyAt(0), new Regime(supply, 0, time / 10)));
        }

        return run.At(time);
    }

    /// <summary>Finds the end of production: where the endless run meets the stock that lasts exactly to the stock-out time.</summary>
    private StockTotals Produce(double stockoutTime)
    {
        Cursor up = Fill(stockoutTime);
        (double overreach, double early, double late, double most) = (Overreach(up, stockoutTime), 0, up.Flow.Time, up.Peak);
        var down = new Cursor(Flow.EmptyAt(late), new Regime(0, 0, 0));
        for (int i = 0; !up.IsLost; i++)
        {
            double time = up.Flow.Time,
                gap = down.IsLost ? double.NegativeInfinity : up.Flow.Stock - down.Flow.Stock;
            (early, late) = gap > 0 ? (early, time) : (time, late);
            double closeEnough = Math.Max(
                (rates.Model.IsClosedForm ? Tolerance.Flat : Met) * up.Flow.Stock,
                Tolerance.Rounding * supply * time
            );
            double next = (up.Flow.Stock <= 0 && i == 0) || Math.Abs(gap) <= closeEnough ? time : time - Overshoot(up, down, gap);
            if (Math.Abs(next - time) <= Tolerance.Rounding * time || late - early <= Tolerance.Rounding * late)
            {
                break;
            }

            // With next to no stock, rounding can make the run go dry short of each time asked for, so that the bracket never closes.
            if (i == MostRounds)
            {
                March.GaveUpAt = Math.Min(March.GaveUpAt, stockoutTime);
                return new StockTotals(double.NaN, 0, 0, 0, 0, 0, 0);
            }

            next = next > early && next < late && (i + 1) % HalveEvery != 0 ? next : (early + late) / 2;
            rundown ??= NewTrail();
            if (i == 0)
            {
                // The first estimate can be far too long, and the span must not be.
                rundown.Start(down with { Regime = new Regime(0, 0, Math.Min(time - next, up.Flow.Stock / supply)) });
            }

            // The paths have met before the one going back is above all of the run.
            down = rundown.At(next, 2 * most);
            up = Fill(down.IsLost ? next : down.Flow.Time);
        }

        double made = up.IsLost || down.IsLost ? double.NaN : supply * up.Flow.Time;
        return new StockTotals(
            made,
            up.Peak,
            up.Flow.Time,
            Sold(up.Flow.Sold + down.Flow.Sold, made, stockoutTime),
            up.Flow.Held + down.Flow.Held,
            up.Flow.Area + down.Flow.Area,
            overreach
        );
    }

    /// <summary>
    /// See <see cref="StockTotals.Overreach"/>. It follows from the endless run at the stock-out time, or where it ran dry.
    /// </summary>
    private double Overreach(in Cursor run, double stockoutTime)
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
        bool isTrace = model.Decay(stockoutTime) * stockoutTime > SteepDecay;
        return Math.Max(atFirst, isTrace ? Outrun(GaussPanel.Inside(stockoutTime, 0)) : -run.Flow.Stock / (supply * stockoutTime));
    }

    /// <summary>
    /// How long ago the two paths met. Their gap grows at supply − k·gap, where k is the outflow for each extra unit of stock;
    /// this solves that with k held constant, which is exact when it is.
    /// </summary>
    private double Overshoot(in Cursor up, in Cursor down, double gap)
    {
        if (double.IsInfinity(gap))
        {
            return double.NaN;
        }

        double time = GaussPanel.Inside(up.Flow.Time, 0);
        if (Array.BinarySearch(rates.Model.Levels, up.Flow.Stock) >= 0)
        {
            // A run pinned at a level stays put, so only the other path closes the gap.
            return gap / -rates.NetRate(time, down.Flow.Stock, 0, down.Regime.Band);
        }

        double outflow = rates.NetRate(time, down.Flow.Stock, 0, down.Regime.Band) - rates.NetRate(time, up.Flow.Stock, 0, up.Regime.Band);
        return outflow < supply ? gap / supply * Remainders.OfLog(-outflow / supply).First : double.NaN;
    }
}
