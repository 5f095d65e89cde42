using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The closed form, for affine demand when every rate is constant over the step.</summary>
internal sealed class SteadyStepper(Rates rates) : IStepper
{
    /// <summary>An exponential of more than this leaves no room in a double.</summary>
    private const double LargestExponent = 400;

    public double Order => 1;

    /// <summary>The whole way back from a stock-out, for a demand with one band: no step can fail, so none needs watching.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Flow Drain(Rates rates, double stockoutTime)
    {
        Flow flow = new(stockoutTime, rates.Model.Leftover, 0, 0, 0);
        double[] breakpoints = rates.Model.Breakpoints;
        for (int i = breakpoints.Length - 1; flow.Time > 0; i--)
        {
            double to = i >= 0 ? breakpoints[i] : 0;
            if (to < stockoutTime)
            {
                flow = Across(rates, flow, to, 0, 0);
            }
        }

        return flow;
    }

    /// <summary>A whole production run and its run-down, if no rate ever changes, and otherwise null.</summary>
    public static StockTotals? Produce(Rates rates, double supply, double stockoutTime)
    {
        (double demand, double effect) = rates.DemandLine(stockoutTime / 2, 0);
        double drain = rates.Model.Decay(stockoutTime / 2) + effect,
            overreach = (demand / supply) - 1;
        if (!(demand > 0 && drain >= 0))
        {
            return null;
        }

        if (overreach >= 0)
        {
            return new StockTotals(supply * stockoutTime, 0, stockoutTime, supply * stockoutTime, 0, 0, Math.Min(overreach, 1));
        }

        // The run must make what one delivery at time 0 would need, counted in units of that time.
        double atOnce = demand / supply * stockoutTime * Remainders.OfExp(drain * stockoutTime).First,
            run = atOnce * Remainders.OfLog(drain * atOnce).First,
            rest = stockoutTime - run;
        if (drain * stockoutTime > LargestExponent)
        {
            rest = -Math.Log((demand / supply) + Math.Exp(-drain * stockoutTime)) / drain;
            run = stockoutTime - rest;
        }

        (_, double first, double second) = Remainders.OfExp(-drain * run);
        double area = ((supply - demand) * run * (run * second)) + (demand * rest * (rest * Remainders.OfExp(drain * rest).Second)),
            sold = drain == effect ? supply * run : Math.Min(supply * run, (demand * stockoutTime) + (effect * area));
        return new StockTotals(
            supply * run,
            (supply - demand) * run * first,
            run,
            sold,
            rates.Model.Holding(stockoutTime / 2) * area,
            area,
            overreach
        );
    }

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        result = Across(rates, from, to, regime.Supply, regime.Band);
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Flow Across(Rates rates, in Flow from, double to, double supply, int band)
    {
        double middle = (from.Time + to) / 2,
            change = to - from.Time,
            length = Math.Abs(change);
        (double baseRate, double effect) = rates.DemandLine(middle, band);
        double drain = rates.Model.Decay(middle) + effect;
        (double kept, double first, double second) = Remainders.OfExp(-drain * change);
        double inflow = (supply - baseRate) * change;

        // An empty shelf that nothing flows to stays empty, even where the exponential overflows.
        (double stock, double area) =
            from.Stock == 0 && inflow == 0
                ? (0, 0)
                : ((from.Stock * kept) + (inflow * first), length * ((from.Stock * first) + (inflow * second)));
        (double sold, double holding) = ((baseRate * length) + (effect * area), rates.Model.PlainHolding(middle));
        Timed timed = default;
        if (rates.Model.Weighting is { } weighting)
        {
            timed = weighting.Over(new Stretch(from.Time, to, from.Stock, (baseRate, effect), supply - baseRate, drain, area));
        }

        return new Flow(to, stock, from.Sold + sold, from.Held + (holding * rates.Model.Valued(area, timed.Stock)), from.Area + area)
        {
            Timed = new Timed(from.Timed.Sales + timed.Sales, from.Timed.Stock + timed.Stock),
        };
    }
}
