using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>The closed form, for affine demand when every rate is constant over the step.</summary>
internal sealed class SteadyStepper(Rates rates) : IStepper
{
    public double Order => 1;

    /// <summary>The whole way back from a stock-out, for a demand with one band: no step can fail, so none needs watching.</summary>
    public Flow Drain(double stockoutTime, double backTo)
    {
        Flow flow = Flow.EmptyAt(stockoutTime);
        double[] breakpoints = rates.Breakpoints;
        for (int i = breakpoints.Length - 1; i >= 0 && breakpoints[i] > backTo; i--)
        {
            flow = breakpoints[i] < stockoutTime ? Across(flow, breakpoints[i], 0, 0) : flow;
        }

        return flow.Time > backTo ? Across(flow, backTo, 0, 0) : flow;
    }

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        result = Across(from, to, regime.Supply, regime.Band);
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Flow Across(in Flow from, double to, double supply, int band)
    {
        double middle = (from.Time + to) / 2,
            change = to - from.Time,
            length = Math.Abs(change);
        (double baseRate, double effect) = rates.DemandLine(middle, band);
        (double kept, double first, double second) = Remainders.OfExp(-(rates.Decay(middle) + effect) * change);
        double inflow = (supply - baseRate) * change;

        // An empty shelf that nothing flows to stays empty, even where the exponential overflows.
        (double stock, double area) =
            from.Stock == 0 && inflow == 0
                ? (0, 0)
                : ((from.Stock * kept) + (inflow * first), length * ((from.Stock * first) + (inflow * second)));
        return from.Then(to, stock, (baseRate * length) + (effect * area), rates.Holding(middle) * area, area);
    }
}
