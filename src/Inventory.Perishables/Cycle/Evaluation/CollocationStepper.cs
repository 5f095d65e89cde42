using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Gauss-Legendre collocation, for the start of a run under any demand, and for a run-down unless the demand vanishes with the stock. With
/// E = exp ∫θ, the stock is (I₀ + ∫(supply − D)·E) / E, and the demand at the nodes is put back into that until it settles (Picard's
/// iteration).
/// </summary>
/// <remarks>Runge-Kutta takes some fifty times as long over the root of the stock with which such a demand usually starts.</remarks>
internal sealed class CollocationStepper(Rates rates) : PanelStepper(rates)
{
    /// <summary>The iteration has settled when it moves the stock by this share. A step that needs more rounds is too long.</summary>
    private const double Settled = 1e-13;
    private const int MostRounds = 30;

    /// <summary>A march starts with totals of 0, so its first steps are judged against what this share of it will gather.</summary>
    private const double ShareAhead = 0.5;

    protected override bool StartsRough(in Flow from) => from.Stock == 0;

    protected override double Panel(in Flow from, double to, in Regime regime, double? roughEnd, out Flow result)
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
        double decayError = Decayed(from.Time, to, times, pace, growth);
        foreach (ref double factor in growth)
        {
            factor = Math.Exp(factor);
        }

        double ahead = Math.Max(1, ShareAhead * regime.Span / Math.Abs(to - from.Time));
        if (!Settle(from.Stock, regime, times, pace, growth, sold, inflow, stock))
        {
            result = from.Then(to, double.NaN, 0, 0, 0);
            return StepSize.Unsettled;
        }

        double blur = Blur(sold, from.Time);
        for (int i = 0; i < Size; i++)
        {
            area[i] = stock[i] * Math.Abs(pace[i]);
            (sold[i], held[i]) = (sold[i] * Math.Abs(pace[i]), Model.Holding(times[i]) * area[i]);
        }

        (double newSold, double newHeld, double newArea) = (Integral(sold), Integral(held), Integral(area));
        result = from.Then(to, stock[End], newSold, newHeld, newArea) with { IsMonotone = IsMonotone(stock) };

        double length = Math.Abs(to - from.Time),
            noise = (Noise * regime.Supply * length) + blur;
        double stockError = Math.Max(decayError, Error(inflow, Math.Abs(from.Stock) + noise + (ahead * Math.Abs(Integral(inflow))))),
            areaError = Error(area, from.Area + (noise * length) + (ahead * ahead * Math.Abs(newArea))),
            heldError = Error(held, from.Held + (Model.Holding(times[End]) * noise * length) + (ahead * ahead * Math.Abs(newHeld)));
        var unseen = new Timed(blur + (ahead * newSold), (noise * length) + (ahead * ahead * Math.Abs(newArea)));
        stockError = Math.Max(stockError, Model.Weighting?.Gather(times, sold, area, 1, unseen, ref result) ?? 0);
        return Math.Max(Math.Max(stockError, Error(sold, from.Sold + blur + (ahead * newSold))), Math.Max(areaError, heldError));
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
            Model.Budget.Spend();
            for (int i = 0; i < Size; i++)
            {
                demand[i] = Rates.Demand(times[i], stock[i], regime.Band);
                inflow[i] = (regime.Supply - demand[i]) * growth[i] * pace[i];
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
