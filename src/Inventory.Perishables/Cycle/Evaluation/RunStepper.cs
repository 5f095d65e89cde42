using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Implicit Gauss-Legendre collocation, by Newton's method, for a production run. Its steps are as long as the stock is smooth, however
/// quickly the stock would settle after a disturbance. It reads the decay rate itself, so it must not start where that is infinite.
/// </summary>
internal sealed class RunStepper(Rates rates) : IStepper
{
    /// <summary>Newton's method has settled when it moves the stock by this share, since the next move is then about its square.</summary>
    private const double Settled = 1e-9;
    private const int MostRounds = 12;

    /// <summary>The share of the stock over which the slope of the demand is taken.</summary>
    private const double Nudge = 1e-7;

    /// <summary>
    /// A demand that is steep near an empty shelf makes Newton overshoot, so one round leaves at least this share of a stock.
    /// </summary>
    private const double LeastKept = 0.1;

    /// <summary>The stock is known no better than the tolerance times this share of what is made while it settles.</summary>
    private const double Noise = 1e-2;

    private readonly CompiledModel model = rates.Model;

    double IStepper.Order => GaussPanel.Order;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        Span<double> all = stackalloc double[6 * Size];
        Span<double> times = all[..Size],
            decay = all.Slice(Size, Size),
            stock = all.Slice(2 * Size, Size),
            sold = all.Slice(3 * Size, Size),
            held = all.Slice(4 * Size, Size),
            spoiled = all.Slice(5 * Size, Size);
        Grading.Place(from.Time, to, null, times, held);
        for (int i = 0; i < Size; i++)
        {
            decay[i] = model.Decay(times[i]);
        }

        double length = to - from.Time;
        stock.Fill(from.Stock);
        if (Settle(regime, length, times, decay, stock) is not { } settling)
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return StepSize.Unsettled;
        }

        // Unlike the integral of the net rate, the polynomial through the nodes damps an error in a settled stock.
        stock[End] = AtEnd(stock);
        for (int i = 0; i < Size; i++)
        {
            (sold[i], held[i], spoiled[i]) = (
                Demand(times[i], stock[i], regime.Band).Rate,
                model.Holding(times[i]) * stock[i],
                decay[i] * stock[i]
            );
        }

        result = from.Then(to, stock[End], length * Integral(sold), length * Integral(held), length * Integral(stock)) with
        {
            IsMonotone = IsMonotone(stock),
        };
        double noise = Noise * regime.Supply * settling,
            stockError = Error(stock, Math.Min(Math.Abs(from.Stock), Math.Abs(Integral(stock))) + noise),
            heldError = Error(held, (result.Held / length) + (model.Holding(times[End]) * noise)),
            soldError = Error(sold, (result.Sold / length) + (Noise * regime.Supply));
        var unseen = length * new Timed(Noise * regime.Supply, noise);
        stockError = Math.Max(stockError, model.Weighting?.Gather(times, sold, stock, length, unseen, ref result) ?? 0);
        return Math.Max(Math.Max(stockError, heldError), Math.Max(soldError, Error(spoiled, regime.Supply)));
    }

    /// <summary>Finds the stock at the nodes, and gives the time it takes to settle there, or null if it was not found.</summary>
    private double? Settle(in Regime regime, double length, ReadOnlySpan<double> times, ReadOnlySpan<double> decay, Span<double> stock)
    {
        Span<double> inflow = stackalloc double[Size],
            drain = stackalloc double[Size],
            next = stackalloc double[Size];
        bool isAffine = model.StockResponse != StockResponse.General;
        for (int round = 0; round < MostRounds; round++)
        {
            model.Budget.Spend();
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                (double rate, double slope) = Demand(times[i], stock[i], regime.Band, withSlope: true);
                (inflow[i], drain[i]) = (length * (regime.Supply - rate + (slope * stock[i])), length * (slope + decay[i]));
            }

            PanelSystem.Solve(stock[Start], inflow, drain, next);
            (double moved, double largest) = (0, 0);
            for (int i = 0; i < GaussPanel.Order; i++)
            {
                double found = next[i];
                bool overshoots = !isAffine && found < LeastKept * stock[i] && rates.Demand(times[i], 0, regime.Band) < regime.Supply;
                found = overshoots ? LeastKept * stock[i] : found;
                (moved, largest, stock[i]) = (moved + Math.Abs(found - stock[i]), largest + Math.Abs(found), found);
            }

            // The balance of supply and outflow is only known to its rounding.
            double settling = length / Math.Max(1, Integral(drain));
            if (
                !double.IsFinite(largest)
                || isAffine
                || moved <= (Settled * largest) + (Numerics.Tolerance.Flat * regime.Supply * settling)
            )
            {
                return double.IsFinite(largest) ? settling : null;
            }
        }

        return null;
    }

    private (double Rate, double Slope) Demand(double time, double stock, int band, bool withSlope = false)
    {
        if (model.StockResponse != StockResponse.General)
        {
            (double baseRate, double effect) = rates.DemandLine(time, band);
            return (baseRate + (effect * stock), effect);
        }

        double rate = rates.Demand(time, stock, band);
        return (rate, withSlope && stock > 0 ? (rates.Demand(time, stock * (1 + Nudge), band) - rate) / (Nudge * stock) : 0);
    }
}
