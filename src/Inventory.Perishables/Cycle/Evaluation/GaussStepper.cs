using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Gauss-Legendre quadrature, for demand a + b·I. With E = exp ∫(θ + b), the stock is (I₀ + ∫(supply − a)·E) / E,
/// so one running integral gives it at every node.
/// </summary>
internal sealed class GaussStepper(Rates rates) : IStepper
{
    /// <summary>The most that ∫θ may change over a step; one panel cannot follow a steeper exponential.</summary>
    private const double MostDecay = 6;

    private bool originsAreRough;

    double IStepper.Order => GaussPanel.Order;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        double startDecay = rates.Model.DecayIntegral(from.Time),
            decay = rates.Model.DecayIntegral(to) - startDecay;
        if (!(Math.Abs(decay) <= MostDecay))
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return double.IsNaN(decay) ? decay : Math.Pow(Math.Min(Math.Abs(decay) / MostDecay, 20), GaussPanel.Order);
        }

        double origin = Math.Min(from.Time, to);
        bool atOrigin = origin == 0 || Array.BinarySearch(rates.Model.DecayBreakpoints, origin) >= 0,
            graded = atOrigin && originsAreRough;
        double error = Panel(from, to, regime, graded, startDecay, decay, out result);
        if (error > 1 && atOrigin && Panel(from, to, regime, !graded, startDecay, decay, out Flow other) is var second && second < error)
        {
            (result, error, originsAreRough) = (other, second, !graded);
        }

        return error;
    }

    private static double Error(ReadOnlySpan<double> values, double total) =>
        StepSize.Error(Misfit(values), GaussPanel.Tolerance * Math.Abs(total));

    private double Panel(in Flow from, double to, in Regime regime, bool graded, double startDecay, double decay, out Flow result)
    {
        Span<double> times = stackalloc double[Size],
            pace = stackalloc double[Size],
            baseRate = stackalloc double[Size],
            effect = stackalloc double[Size];
        Span<double> growth = stackalloc double[Size],
            inflow = stackalloc double[Size],
            stock = stackalloc double[Size];
        Grading.Place(from.Time, to, graded ? Math.Min(from.Time, to) : null, times, pace);
        for (int i = 0; i < Size; i++)
        {
            (baseRate[i], effect[i]) = rates.DemandLine(times[i], regime.Band);
            inflow[i] = effect[i] * pace[i];
        }

        double error = 0;
        growth.Clear();
        if (rates.Model.StockResponse != StockResponse.None)
        {
            RunningIntegral(inflow, growth);
            error = Error(inflow, 1);
        }

        // The integral of θ is all that the stock needs, but a rate that has turned negative must still be refused.
        rates.Model.Decay(times[to > from.Time ? End : Start]);
        for (int i = 0; i < Size; i++)
        {
            double decayed = i switch
            {
                Start => 0,
                End => decay,
                _ => rates.Model.DecayIntegral(times[i]) - startDecay,
            };
            growth[i] = Math.Exp(growth[i] + decayed);
            inflow[i] = (regime.Supply - baseRate[i]) * growth[i] * pace[i];
        }

        RunningIntegral(inflow, stock);
        error = Math.Max(
            error,
            Error(inflow, Math.Abs(from.Stock) + Math.Abs(stock[End]) + (1e-3 * regime.Supply * Math.Abs(to - from.Time)))
        );

        Span<double> sold = stackalloc double[Size],
            held = stackalloc double[Size],
            area = stackalloc double[Size];
        double holding = rates.Model.Holding(times[0]);
        for (int i = 0; i < Size; i++)
        {
            double weight = Math.Abs(pace[i]);
            stock[i] = (from.Stock + stock[i]) / growth[i];
            area[i] = stock[i] * weight;
            sold[i] = (baseRate[i] * weight) + (effect[i] * area[i]);
            held[i] = (rates.Model.IsHoldingStepwise ? holding : rates.Model.Holding(times[i])) * area[i];
        }

        result = from.Then(to, stock[End], Integral(sold), Integral(held), Integral(area));

        // Where supply nearly equals demand, the stock is known no better than the rounding of their difference.
        double noise = 1e-3 * regime.Supply * (to - from.Time) * (to - from.Time);
        return Math.Max(
            Math.Max(error, Error(sold, result.Sold)),
            Math.Max(Error(held, Math.Abs(result.Held) + (holding * noise)), Error(area, Math.Abs(result.Area) + noise))
        );
    }
}
