using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Gauss-Legendre collocation, for running down the stock under any demand that does not vanish with it. With E = exp ∫θ, the stock is
/// (I₀ − ∫D·E) / E, and the demand at the nodes is put back into that until it settles (Picard's iteration).
/// </summary>
/// <remarks>Runge-Kutta takes some fifty times as long over the root of the stock with which such a demand usually starts.</remarks>
internal sealed class CollocationStepper(Rates rates) : IStepper
{
    /// <summary>The most that ∫θ may change over a step; one panel cannot follow a steeper exponential.</summary>
    private const double MostDecay = 6;

    /// <summary>The iteration has settled when it moves the stock by this share. A step that needs more rounds is too long.</summary>
    private const double Settled = 1e-13;
    private const int MostRounds = 30;

    /// <summary>The error of a step that did not settle, which about halves its length.</summary>
    private const double Unsettled = 1e4;

    /// <summary>A march starts with totals of 0, so its first steps are judged against what this share of it will gather.</summary>
    private const double ShareAhead = 0.5;

    private readonly CompiledModel model = rates.Model;
    private bool originsAreRough;

    double IStepper.Order => GaussPanel.Order;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        double decay = model.DecayIntegral(to) - model.DecayIntegral(from.Time);
        if (!(Math.Abs(decay) <= MostDecay))
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return double.IsNaN(decay) ? decay : Math.Pow(Math.Min(Math.Abs(decay) / MostDecay, 20), GaussPanel.Order);
        }

        if (from.Stock == 0)
        {
            return Panel(from, to, regime, from.Time, out result);
        }

        double origin = Math.Min(from.Time, to);
        bool atOrigin = origin == 0 || Array.BinarySearch(model.DecayBreakpoints, origin) >= 0,
            graded = atOrigin && originsAreRough;
        double error = Panel(from, to, regime, graded ? origin : null, out result);
        if (error > 1 && atOrigin && Panel(from, to, regime, graded ? null : origin, out Flow other) is var second && second < error)
        {
            (result, error, originsAreRough) = (other, second, !graded);
        }

        return error;
    }

    private static double Error(ReadOnlySpan<double> values, double total) => StepSize.Error(Misfit(values), GaussPanel.Tolerance * total);

    private double Panel(in Flow from, double to, in Regime regime, double? roughEnd, out Flow result)
    {
        Span<double> all = stackalloc double[8 * Size];
        Span<double> times = all[..Size],
            pace = all.Slice(Size, Size),
            growth = all.Slice(2 * Size, Size),
            inflow = all.Slice(3 * Size, Size),
            stock = all.Slice(4 * Size, Size),
            sold = all.Slice(5 * Size, Size),
            held = all.Slice(6 * Size, Size),
            area = all.Slice(7 * Size, Size);
        Grading.Place(from.Time, to, roughEnd, times, pace);
        double startDecay = model.DecayIntegral(from.Time);
        for (int i = 0; i < GaussPanel.Order; i++)
        {
            growth[i] = Math.Exp(model.DecayIntegral(times[i]) - startDecay);
        }

        (growth[Start], growth[End]) = (1, Math.Exp(model.DecayIntegral(to) - startDecay));
        model.Decay(times[to > from.Time ? End : Start]);
        double ahead = Math.Max(1, ShareAhead * regime.Span / Math.Abs(to - from.Time));
        if (!Settle(from.Stock, regime, times, pace, growth, sold, inflow, stock))
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return Unsettled;
        }

        for (int i = 0; i < Size; i++)
        {
            area[i] = stock[i] * Math.Abs(pace[i]);
            (sold[i], held[i]) = (sold[i] * Math.Abs(pace[i]), model.Holding(times[i]) * area[i]);
        }

        (double newSold, double newHeld, double newArea) = (Integral(sold), Integral(held), Integral(area));
        result = from.Then(to, stock[End], newSold, newHeld, newArea);
        double stockError = Error(inflow, Math.Abs(from.Stock) + (ahead * Math.Abs(Integral(inflow)))),
            areaError = Error(area, from.Area + (ahead * ahead * Math.Abs(newArea))),
            heldError = Error(held, from.Held + (ahead * ahead * Math.Abs(newHeld)));
        return Math.Max(Math.Max(stockError, Error(sold, from.Sold + (ahead * newSold))), Math.Max(areaError, heldError));
    }

    /// <summary>Finds the demand, the inflow and the stock at the panel's points, and gives whether they settled.</summary>
    private bool Settle(
        double start,
        in Regime regime,
        ReadOnlySpan<double> times,
        ReadOnlySpan<double> pace,
        ReadOnlySpan<double> growth,
        Span<double> demand,
        Span<double> inflow,
        Span<double> stock
    )
    {
        Span<double> gathered = stackalloc double[Size];
        stock.Fill(start);
        for (int round = 0; round < MostRounds; round++)
        {
            model.Budget.Spend();
            for (int i = 0; i < Size; i++)
            {
                demand[i] = rates.Demand(times[i], stock[i], regime.Band);
                inflow[i] = -demand[i] * growth[i] * pace[i];
            }

            RunningIntegral(inflow, gathered);
            (double moved, double largest) = (0, 0);
            for (int i = 0; i < Size; i++)
            {
                double next = (start + gathered[i]) / growth[i];
                (moved, largest, stock[i]) = (moved + Math.Abs(next - stock[i]), largest + Math.Abs(next), next);
            }

            if (!double.IsFinite(largest) || moved <= Settled * largest)
            {
                return double.IsFinite(largest);
            }
        }

        return false;
    }
}
