using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// Extrapolated implicit Euler, for a production run whose stock has settled where outflow meets supply. That happens in a very
/// long run, and where demand rises steeply with a small stock; the other steppers must then take tiny steps only to stay stable.
/// </summary>
/// <remarks>MathNet has no implicit method.</remarks>
internal sealed class StiffStepper(Rates rates) : IStepper
{
    private const int Levels = 6;

    /// <summary>The difference allowed between the two best extrapolations, which leaves a run of many steps within 1e-9.</summary>
    private const double Tolerance = 2e-11;

    /// <summary>The share of what is made while the stock settles that its error is judged against, and the least time for that.</summary>
    private const double Noise = 0.1;
    private const double QuickestSettling = 1e-8;

    public double Order => Levels;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        // Neville's scheme in the substep length; the last two entries are the best estimate and the next best.
        Span<Flow> table = stackalloc Flow[Levels];
        Flow finest = default;
        for (int level = 0; level < Levels; level++)
        {
            table[level] = finest = Run(from, to, regime, level + 1);
            for (int i = level - 1; i >= 0; i--)
            {
                table[i] = Extrapolate(table[i], table[i + 1], (i + 1.0) / (level - i));
            }
        }

        // Noise in a stock that is all but 0 must not pass for running dry.
        (Flow best, Flow second, double length) = (table[0], table[1], to - from.Time);
        result = from.Then(
            to,
            best.Stock < 0 && finest.Stock >= 0 ? finest.Stock : best.Stock,
            best.Sold,
            Math.Max(0, best.Held),
            Math.Max(0, best.Area)
        ) with
        {
            Timed = from.Timed + best.Timed,
        };

        // An error in a settled stock dies away, so it is judged against the mean stock of the whole run, and against
        // what is made while it dies away, which sets the rounding in the balance of supply and outflow.
        double negligible =
            (from.Area / to) + (Noise * regime.Supply * Math.Clamp(SettlingTime(from, to, regime), QuickestSettling * length, to));
        Timed size =
            result.Timed + ((rates.Model.Weighting?.MostFrom(from.Time) ?? default) * (length * new Timed(regime.Supply, negligible)));
        ReadOnlySpan<double> errors =
        [
            Error(best.Stock - second.Stock, Math.Abs(best.Stock) + negligible),
            Error(best.Sold - second.Sold, regime.Supply * to),
            Error(best.Held - second.Held, result.Held + (rates.Model.Holding(to) * negligible * length)),
            Error(best.Area - second.Area, result.Area + (negligible * length)),
            Error(best.Timed.Sales - second.Timed.Sales, Math.Abs(size.Sales)),
            Error(best.Timed.Stock - second.Timed.Stock, Math.Abs(size.Stock)),
        ];
        double worst = Roughness(from, to, regime);
        foreach (double error in errors)
        {
            worst = Math.Max(worst, error);
        }

        return worst;
    }

    private static double Error(double difference, double size) => StepSize.Error(Math.Abs(difference), Tolerance * size);

    private static Flow Extrapolate(in Flow coarse, in Flow fine, double weight) =>
        new(
            0,
            fine.Stock + (weight * (fine.Stock - coarse.Stock)),
            fine.Sold + (weight * (fine.Sold - coarse.Sold)),
            fine.Held + (weight * (fine.Held - coarse.Held)),
            fine.Area + (weight * (fine.Area - coarse.Area))
        )
        {
            Timed = fine.Timed + (weight * (fine.Timed + (-1 * coarse.Timed))),
        };

    /// <summary>One over the rise in outflow for each extra unit of stock.</summary>
    private double SettlingTime(in Flow from, double to, in Regime regime)
    {
        double time = GaussPanel.Inside(to, from.Time),
            half = from.Stock / 2;
        double rise = Math.Abs(rates.NetRate(time, half, 0, regime.Band) - rates.NetRate(time, from.Stock, 0, regime.Band));
        return half > 0 && rise > 0 ? half / rise : to - from.Time;
    }

    /// <summary>Implicit Euler never looks at the start of a substep, so a jump there must be found some other way.</summary>
    private double Roughness(in Flow from, double to, in Regime regime)
    {
        Span<double> net = stackalloc double[GaussPanel.Size],
            holding = stackalloc double[GaussPanel.Size];
        Span<double> times = stackalloc double[GaussPanel.Size];
        Grading.Place(from.Time, to, null, times, pace: net);
        for (int i = 0; i < GaussPanel.Size; i++)
        {
            (net[i], holding[i]) = (rates.NetRate(times[i], from.Stock, regime.Supply, regime.Band), rates.Model.Holding(times[i]));
        }

        double reach = to / (to - from.Time);
        return Math.Max(
            Error(GaussPanel.Misfit(net), reach * (regime.Supply + Math.Abs(net[GaussPanel.End]))),
            Error(GaussPanel.Misfit(holding), reach * GaussPanel.Integral(holding))
        );
    }

    /// <summary>The stock at the end of the step, and the step's own totals.</summary>
    private Flow Run(in Flow from, double to, in Regime regime, int substeps)
    {
        (double stock, double sold, double held, double area, double length) = (from.Stock, 0, 0, 0, (to - from.Time) / substeps);
        Timed timed = default;
        for (int i = 1; i <= substeps; i++)
        {
            // What was there and what is made is either kept, spoiled or sold.
            double time = i == substeps ? GaussPanel.Inside(to, from.Time) : from.Time + (i * length),
                available = stock + (length * regime.Supply);
            var balance = (
                Rates: rates,
                Time: time,
                regime.Band,
                Length: length,
                Available: available,
                Needed: 1 + (length * rates.Model.Decay(time))
            );
            double most = available / balance.Needed,
                unsold = available - (length * rates.Demand(time, 0, regime.Band));
            stock = !(unsold > 0)
                ? unsold / balance.Needed
                : Roots.Find(
                    balance,
                    static (s, level) => (s.Needed * level) + (s.Length * s.Rates.Demand(s.Time, level, s.Band)) - s.Available,
                    0,
                    -unsold,
                    most,
                    length * rates.Demand(time, most, regime.Band),
                    Numerics.Tolerance.Rounding / 2 * available
                );
            timed += (rates.Model.Weighting?.At(time) ?? default) * new Timed(available - (balance.Needed * stock), length * stock);
            (sold, held, area) = (
                sold + available - (balance.Needed * stock),
                held + (length * rates.Model.Holding(time) * stock),
                area + (length * stock)
            );
        }

        return new Flow(0, stock, sold, held, area) { Timed = timed };
    }
}
