using Inventory.Perishables.Numerics;
using MathNet.Numerics.OdeSolvers;

namespace Inventory.Perishables.Evaluation;

/// <summary>
/// MathNet's Runge-Kutta, for running down the stock under a demand that vanishes with the stock. Each step is run three
/// times, doubling the substeps, which gives two extrapolations to compare. The unknown is y = (I·e^∫θ)^power, which stays smooth where θ
/// is infinite.
/// </summary>
internal sealed class RungeKuttaStepper : IStepper
{
    private const int FineSteps = 16;

    /// <summary>
    /// The difference allowed between two extrapolations. Where the parts are smooth, the better is thirty times closer than that.
    /// </summary>
    private const double Tolerance = 2e-10;

    private readonly Rates rates;
    private readonly Func<double, double, double> slope;
    private readonly double[] times = new double[(2 * FineSteps) + 1],
        growth = new double[(2 * FineSteps) + 1];
    private Regime regime;
    private double power,
        change;

    public RungeKuttaStepper(Rates rates) => (this.rates, slope) = (rates, Slope);

    public double Order => 5.5;

    public double Step(in Flow from, double to, in Regime regime, out Flow result)
    {
        (this.regime, change) = (regime, to - from.Time);
        double startDecay = rates.Model.DecayIntegral(from.Time);
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = i == times.Length - 1 ? to : from.Time + (change * i / (times.Length - 1));
            growth[i] = Math.Exp(rates.Model.DecayIntegral(times[i]) - startDecay);
        }

        (times[0], times[^1]) = (GaussPanel.Inside(from.Time, to), GaussPanel.Inside(to, from.Time));

        // A demand that vanishes with the stock would leave an empty shelf empty for ever, but I^(1 − e) leaves it at a finite rate.
        power = 1 - rates.VanishingPower(times[0]);
        power = power > 0 ? power : 1;
        double start = from.Stock < Rates.Trace ? from.Root : Math.Pow(from.Stock, power);
        Flow middle = Run(start, FineSteps / 2),
            rough = Extrapolate(Run(start, FineSteps / 4), middle),
            best = Extrapolate(middle, Run(start, FineSteps));
        result = from.Then(to, Stock(best.Root, times.Length - 1), best.Sold, best.Held, best.Area) with
        {
            Root = best.Root / Math.Pow(growth[^1], power),
            Timed = from.Timed + best.Timed,
        };

        return Judge(from, start, rough, best);
    }

    /// <summary>Cancels the fourth-order error of two runs, one with twice the steps of the other.</summary>
    private static Flow Extrapolate(in Flow coarse, in Flow fine)
    {
        return new Flow(0, 0, Best(coarse.Sold, fine.Sold), Best(coarse.Held, fine.Held), Best(coarse.Area, fine.Area))
        {
            Root = Best(coarse.Root, fine.Root),
            Timed = new(Best(coarse.Timed.Sales, fine.Timed.Sales), Best(coarse.Timed.Stock, fine.Timed.Stock)),
        };

        static double Best(double coarse, double fine) => fine + ((fine - coarse) / 15);
    }

    private static double Error(double rough, double best, double before, double expected) =>
        StepSize.Error(Math.Abs(best - rough), Tolerance * (Math.Abs(before) + Math.Abs(expected)));

    /// <summary>The step's error, from the difference between its two extrapolations.</summary>
    private double Judge(in Flow from, double start, in Flow rough, in Flow best)
    {
        // A march starts with totals of 0, so its first steps are judged against what a tenth of it will gather.
        // A stock that grows as a high power of time gathers far more in that tenth than it does now.
        double length = Math.Abs(change);
        double ahead = Math.Max(1, 0.1 * regime.Span / length);
        double rise = ahead * Math.Abs(best.Root - start);
        double gathers =
            ahead
            * (best.Root > 0 ? Math.Min(Numerics.Tolerance.Astronomical, Math.Pow(Math.Max(1, rise / best.Root), (1 / power) - 1)) : 1);

        double stockError = Error(rough.Root, best.Root, start, rise) / power;
        double soldError = Error(rough.Sold, best.Sold, from.Sold, gathers * best.Sold);
        double areaError = Error(rough.Area, best.Area, from.Area, gathers * best.Area);
        double heldError = Error(rough.Held, best.Held, from.Held, gathers * best.Held);
        Timed expected = (rates.Model.Weighting?.MostFrom(times[^1]) ?? default) * (gathers * new Timed(best.Sold, best.Area));
        double timedError = Math.Max(
            Error(rough.Timed.Sales, best.Timed.Sales, from.Timed.Sales, expected.Sales),
            Error(rough.Timed.Stock, best.Timed.Stock, from.Timed.Stock, expected.Stock)
        );
        return Math.Max(Math.Max(Math.Max(stockError, soldError), Math.Max(areaError, heldError)), timedError);
    }

    /// <summary>y at the end of the step, as the root, and the step's own totals by Simpson's rule.</summary>
    private Flow Run(double start, int steps)
    {
        // The solver counts in places of the time grid, so that rounding cannot carry it outside the step.
        double[] path = RungeKutta.FourthOrder(start, 0, times.Length - 1, steps + 1, slope);
        double sold = 0,
            held = 0,
            area = 0;
        Timed timed = default;
        for (int i = 0; i <= steps; i++)
        {
            int place = i * (times.Length - 1) / steps;
            double stock = Stock(path[i], place);
            if (!double.IsFinite(stock))
            {
                return new Flow(0, 0, double.NaN, double.NaN, double.NaN) { Root = double.NaN };
            }

            double inner = i % 2 == 1 ? 4 : 2,
                weight = (i == 0 || i == steps ? 1 : inner) * Math.Abs(change) / (3 * steps);
            double demand = rates.Demand(times[place], stock, regime.Band);
            sold += weight * demand;
            timed += (rates.Model.Weighting?.At(times[place]) ?? default) * (weight * new Timed(demand, stock));
            held += weight * rates.Model.Holding(times[place]) * stock;
            area += weight * stock;
        }

        rates.Model.RequireValidDecay(times[change > 0 ? ^1 : 0]);
        return new Flow(0, 0, sold, held, area) { Root = path[steps], Timed = timed };
    }

    private double Stock(double y, int place) => Math.Pow(Math.Max(y, 0), 1 / power) / growth[place];

    private double Slope(double position, double y)
    {
        int place = (int)Math.Round(position);
        double stock = Stock(y, place),
            pace = change / (times.Length - 1) * growth[place];
        if (!double.IsFinite(stock))
        {
            return double.NaN;
        }

        double demand = rates.Demand(times[place], Math.Max(stock, Rates.Trace), regime.Band);
        return -pace
            * power
            * demand
            * (stock > Rates.Trace ? y / (stock * growth[place]) : Math.Pow(Rates.Trace * growth[place], power - 1));
    }
}
