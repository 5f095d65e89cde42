using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Evaluation;

/// <summary>The part of the cycle with stock on hand, at one price.</summary>
internal sealed class StockPhase(Rates rates, double? productionRate)
{
    /// <summary>Sales within this share of what was received may differ from it only by the error of the integrals.</summary>
    private const double AllSold = 1e-8;

    private readonly CompiledModel model = rates.Model;
    private readonly double supply = productionRate ?? 0;
    private StockMarch? march;
    private StockTable? table;
    private double demandScale;
    private ProductionRun? run;
    private Rundown? rundown;
    private OwnStoreWaiting? waiting;
    private StockPhase? rented;

    /// <inheritdoc cref="StockMarch.GaveUpAt"/>
    public double GaveUpAt => Math.Min(march?.GaveUpAt ?? double.PositiveInfinity, rented?.GaveUpAt ?? double.PositiveInfinity);

    private StockMarch March => march ??= new StockMarch(rates);

    private ProductionRun Run => run ??= new ProductionRun(rates, March, supply);

    private Rundown Rundown => rundown ??= new Rundown(rates, March);

    private StockPhase Rented => rented ??= new StockPhase(new Rates(model.Stores!.Rented, rates.Price), null);

    /// <summary>The totals for a stock-out time. They are not finite if they cannot be found.</summary>
    public StockTotals Totals(double stockoutTime)
    {
        if (supply > 0 && (stockoutTime > 0 || model.Leftover > 0))
        {
            bool neverChanges = model is { IsClosedForm: true, Levels: [], Breakpoints: [], Weighting: null, Leftover: 0 };
            if (neverChanges && SteadyStepper.Produce(rates, supply, stockoutTime) is { } totals)
            {
                return totals;
            }

            if (model.Leftover > 0 || !HasNoDemand(stockoutTime))
            {
                return Produce(stockoutTime);
            }
        }

        if (model is not { IsClosedForm: true, Levels: [], Stores: null })
        {
            return Deliver(stockoutTime);
        }

        Flow flow = SteadyStepper.Drain(rates, stockoutTime);
        return Delivered(flow, stockoutTime, 0, double.NegativeInfinity);
    }

    public bool HasNoDemand(double until) => March.HasNoDemand(0, until);

    /// <summary>The stock at a time, apart from any in a rented store.</summary>
    public double StockAt(double time, double stockoutTime, double switchTime)
    {
        if (time >= switchTime)
        {
            return March.Drain(stockoutTime, time).Stock;
        }

        return model.Stores?.Kept(time) ?? Run.At(time).Flow.Stock;
    }

    public double RentedAt(double time, double switchTime) =>
        model.Stores is not null && time < switchTime ? Rented.StockAt(time, switchTime, 0) : 0;

    private StockTotals Deliver(double stockoutTime)
    {
        Flow flow = model is { IsClosedForm: true, Levels: [] } ? SteadyStepper.Drain(rates, stockoutTime) : Integrate(stockoutTime);
        return model.Stores is { } stores
            ? InTwoStores(stores, stockoutTime, flow)
            : Delivered(flow, stockoutTime, 0, double.NegativeInfinity);
    }

    /// <summary>
    /// The totals of one delivery: from a table where demand is affine in stock, and otherwise from a march. They are cut short where the
    /// own store overflows.
    /// </summary>
    private Flow Integrate(double stockoutTime)
    {
        double room = model.Stores?.Capacity ?? double.PositiveInfinity;
        if (model.StockResponse == StockResponse.General || model.Levels.Length > 0 || stockoutTime == 0)
        {
            return March.Drain(stockoutTime, 0, room);
        }

        if (table is null)
        {
            (table, demandScale) = model.TableFor(rates);
        }

        return (demandScale > 0 ? table.At(stockoutTime, demandScale, model.Leftover) : null) ?? March.Drain(stockoutTime, 0, room);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StockTotals Delivered(in Flow flow, double stockoutTime, double switchTime, double overreach)
    {
        (double received, double sold) = Balanced(flow.Stock, flow.Sold, stockoutTime, switchTime);
        return new StockTotals(received, received, switchTime, sold, flow.Held, flow.Area, overreach)
        {
            Time = stockoutTime,
            Leftover = model.Leftover,
            Timed = flow.Timed,
        };
    }

    /// <summary>Keeps rounding from showing as spoilage where there is none, or as a negative amount of it.</summary>
    private (double Received, double Sold) Balanced(double received, double sold, double stockoutTime, double switchTime)
    {
        double used = sold + model.Leftover;
        bool isAllUsed =
            used > received
            || (
                used < received
                && used > received * (1 - AllSold)
                && model.DecayIntegral(stockoutTime) + (model.Stores?.Rented.DecayIntegral(switchTime) ?? 0) == 0
            );
        if (!isAllUsed)
        {
            return (received, sold);
        }

        return model.Leftover > 0 ? (used, sold) : (received, received);
    }

    /// <summary>Production ends where the endless run meets the stock that lasts exactly to the stock-out time.</summary>
    private StockTotals Produce(double stockoutTime)
    {
        Cursor end = Run.At(stockoutTime);
        double overreach = stockoutTime > 0 ? Run.Overreach(end, stockoutTime) : double.NegativeInfinity;
        (Cursor up, Cursor down) =
            overreach > PricedModel.Leeway ? (end, March.StockoutAt(end.Flow.Time, span: 0)) : Rundown.Meet(Run, end);
        Flow flow = up.Flow.With(down.Flow) with { Stock = up.IsLost || down.IsLost ? double.NaN : supply * up.Flow.Time };
        return Delivered(flow, stockoutTime, up.Flow.Time, overreach) with
        {
            Peak = up.Peak,
            Unbuilt = model.Leftover > 0 ? 1 - (end.Flow.Stock / model.Leftover) : 0,
        };
    }

    /// <summary>The rented store is empty where the waiting own stock meets the stock that lasts exactly to the stock-out time.</summary>
    private StockTotals InTwoStores(TwoStores stores, double stockoutTime, in Flow inOne)
    {
        // What is left over comes from the own store alone.
        double overreach = model.Leftover > 0 ? Math.Min(1, (model.Leftover / stores.Kept(stockoutTime)) - 1) : double.NegativeInfinity;
        if (inOne.Stock <= stores.Capacity)
        {
            return Delivered(inOne, stockoutTime, 0, overreach);
        }

        waiting ??= new OwnStoreWaiting(rates, stores);

        // Long after the last sale both paths are 0, one of them by underflow, and that is no meeting.
        double end = stockoutTime;
        while (model.Leftover == 0 && stores.Capacity > 0 && stores.Kept(end) < Rates.Trace && March.HasNoDemand(end / 2, end))
        {
            end /= 2;
        }

        (Cursor up, Cursor down) = Rundown.Meet(waiting, waiting.At(end));
        (double emptyAt, double life) = (up.Flow.Time, stores.Rented.Life);
        StockTotals extra = Rented.Totals(Math.Min(emptyAt, life));
        Flow flow = stores.Idle(emptyAt).With(down.Flow).With(new Flow(0, 0, extra.Sold, extra.Held, extra.Area) { Timed = extra.Timed });
        double received = up.IsLost || down.IsLost ? double.NaN : stores.Capacity + extra.Received;
        return Delivered(
            flow with
            {
                Stock = received,
            },
            stockoutTime,
            Math.Min(emptyAt, life),
            Math.Max(overreach, (emptyAt / life) - 1)
        ) with
        {
            RentedCapital = (stores.Rented.HoldingShare - model.HoldingShare) * model.Valued(extra.Area, extra.Timed.Stock),
        };
    }
}
