using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace Inventory.Benchmarks;

/// <summary>The four workloads without this library: nested MathNet quadrature under MathNet's Nelder-Mead, from a good start.</summary>
internal static class PlainBaseline
{
    public static double Decay() =>
        Least(x => (8 + (0.75 * Stock(1300, t => 0.5 * t, 0, x[0])) + (0.225 * Area(1300, t => 0.5 * t, 0, x[0]))) / x[0], 0.2);

    public static double Kumar()
    {
        const double Demand = 10.0 / 6;
        static double Drain(double time) => 0.0052 * Math.Pow(time, 0.41);
        return Least(
            x =>
                (2 * (Stock(Demand, Drain, 0, x[0]) - (Demand * x[0])))
                + (5 * Area(Demand, Drain, 0, x[0]))
                + (2 * Demand * Math.Pow(40 - x[0], 2)),
            20
        );
    }

    public static double KumarSingh() =>
        -Least(
            x =>
            {
                const double Fresh = 0.05;
                (double stockout, double wait, double price, double demand) = (x[0], x[1], x[2], 300 - (50 * x[2]));
                static double Drain(double time) => (0.8 * time) + (0.19 * Math.Max(0, time - Fresh));
                double atOnset = Stock(demand, Drain, Fresh, stockout),
                    spoiling = Area(demand, Drain, Fresh, stockout);
                double area =
                    spoiling + Area(demand, Drain, 0, Fresh) + Integral(t => atOnset * Math.Exp(Drain(Fresh) - Drain(t)), 0, Fresh);
                double waiting = demand * Math.Log(1 + (0.1 * wait)) / 0.1,
                    sold = (demand * stockout) + (0.8 * area) + waiting;
                return (3 + ((4 - price) * sold) + (5 * 0.19 * spoiling) + area + (11 * ((demand * wait) - waiting))) / (stockout + wait);
            },
            0.3,
            0.3,
            5
        );

    public static double Choudri() =>
        -Least(
            x =>
            {
                static double Drain(double time) => 0.11 * time;
                static double Made(double time) => -Stock(50, Drain, time, 0);
                double cycle = x[0],
                    end = Brent.FindRoot(t => Made(t) - Stock(450, Drain, t, cycle), 0, cycle, 1e-12);
                double area = Integral(Made, 0, end) + Area(450, Drain, end, cycle);
                return (130 + (130 * 500 * end) + (14.3 * area) - (150 * ((450 * cycle) + (0.1 * area)))) / cycle;
            },
            0.5
        );

    private static double Integral(Func<double, double> f, double from, double to) => Integrate.GaussLegendre(f, from, to, 32);

    private static double Stock(double demand, Func<double, double> drain, double time, double until) =>
        Integral(s => demand * Math.Exp(drain(s) - drain(time)), time, until);

    private static double Area(double demand, Func<double, double> drain, double from, double until) =>
        Integral(t => Stock(demand, drain, t, until), from, until);

    private static double Least(Func<Vector<double>, double> loss, params double[] start) =>
        loss(FindMinimum.OfFunction(loss, Vector<double>.Build.Dense(start), 1e-12, 10_000));
}
