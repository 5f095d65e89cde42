using Inventory.Perishables.Numerics;
using static Inventory.Perishables.Numerics.GaussPanel;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Gauss-Legendre quadrature, for demand a + b·I. With E = exp ∫(θ + b), the stock is (I₀ + ∫(supply − a)·E) / E, so one running integral
/// gives it at every node.
/// </summary>
internal sealed class GaussStepper(Rates rates) : PanelStepper(rates)
{
    protected override double Panel(in Flow from, double to, in Regime regime, double? roughEnd, out Flow result)
    {
        Span<double> all = stackalloc double[10 * Size];
        Span<double> times = all[..Size],
            pace = all.Slice(Size, Size),
            baseRate = all.Slice(2 * Size, Size),
            effect = all.Slice(3 * Size, Size),
            growth = all.Slice(4 * Size, Size),
            inflow = all.Slice(5 * Size, Size),
            stock = all.Slice(6 * Size, Size),
            sold = all.Slice(7 * Size, Size),
            held = all.Slice(8 * Size, Size),
            area = all.Slice(9 * Size, Size);
        Grading.Place(from.Time, to, roughEnd, times, pace);
        for (int i = 0; i < Size; i++)
        {
            (baseRate[i], effect[i]) = Rates.DemandLine(times[i], regime.Band);
            inflow[i] = effect[i] * pace[i];
        }

        double error = Decayed(from.Time, to, times, pace, growth);
        stock.Clear();
        if (Model.StockResponse != StockResponse.None)
        {
            RunningIntegral(inflow, stock);
            error = Math.Max(error, Error(inflow, 1));
        }

        for (int i = 0; i < Size; i++)
        {
            growth[i] = Math.Exp(growth[i] + stock[i]);
            inflow[i] = (regime.Supply - baseRate[i]) * growth[i] * pace[i];
        }

        RunningIntegral(inflow, stock);
        (double length, double holding) = (Math.Abs(to - from.Time), Model.Holding(times[0]));
        double blur = Blur(baseRate, from.Time) + (Math.Abs(from.Stock) * Blur(effect, from.Time)),
            noise = (Noise * regime.Supply * length) + blur;
        error = Math.Max(error, Error(inflow, Math.Abs(from.Stock) + Math.Abs(stock[End]) + noise));
        for (int i = 0; i < Size; i++)
        {
            double weight = Math.Abs(pace[i]);
            stock[i] = (from.Stock + stock[i]) / growth[i];
            area[i] = stock[i] * weight;
            sold[i] = (baseRate[i] * weight) + (effect[i] * area[i]);
            held[i] = (Model.IsHoldingStepwise ? holding : Model.Holding(times[i])) * area[i];
        }

        result = from.Then(to, stock[End], Integral(sold), Integral(held), Integral(area)) with
        {
            IsMonotone = regime.Supply > 0 && IsMonotone(stock),
        };
        double heldError = Error(held, Math.Abs(result.Held) + (holding * noise * length)),
            areaError = Error(area, Math.Abs(result.Area) + (noise * length));
        error = Math.Max(error, Model.Weighting?.Gather(times, sold, area, 1, new Timed(blur, noise * length), ref result) ?? 0);
        return Math.Max(Math.Max(error, Error(sold, result.Sold + blur)), Math.Max(heldError, areaError));
    }
}
