namespace Inventory.Perishables.Numerics;

/// <summary>Bracketed root finding, by Chandrupatla's method.</summary>
/// <remarks>MathNet's Brent has an absolute tolerance, needs a closure, and cannot take an infinite value or a jump.</remarks>
internal static class Roots
{
    /// <summary>Bisection closes any bracket in a third of these steps.</summary>
    private const int MostSteps = 1000;

    /// <summary>After this many halvings toward one end, f may jump right there, so the steps close in on that end ever faster.</summary>
    private const int PlainHalvings = 3;

    /// <summary>A root at 0 has no relative accuracy, so a bracket counts as closed at this share of its first width.</summary>
    private const double Narrowest = 1e-30;

    /// <summary>The relative spacing of doubles.</summary>
    private const double Spacing = 2.3e-16;

    /// <summary>A function that has not reached 0 at this many times the guess never does.</summary>
    private const double Endless = 1e18;

    /// <summary>The largest magnitude that is looked for, with its reciprocal as the least, and the longest stride toward it.</summary>
    private const double Largest = 1e30;
    private const double Stride = 1e3;

    /// <summary>A magnitude only sets a scale, so it is found once g is in this range, or its bracket is this narrow.</summary>
    private const double RoughlyLow = 0.7;
    private const double RoughlyHigh = 1.4;
    private const double RoughBracket = 1.3;

    /// <summary>
    /// A point between <paramref name="a"/> and <paramref name="b"/> where f is within the tolerance of 0.
    /// Where f jumps across 0 instead, the last point on its negative side.
    /// </summary>
    public static double Find<TState>(
        TState state,
        Func<TState, double, double> f,
        double a,
        double fa,
        double b,
        double fb,
        double tolerance
    )
    {
        double floor = Narrowest * Math.Abs(b - a),
            c = a,
            fc = fa;
        for (int i = 0, halvings = 0; Math.Min(Math.Abs(fa), Math.Abs(fb)) > tolerance; i++)
        {
            if (i == MostSteps)
            {
                throw new NotConvergedException(
                    "The search did not settle on a root. Check that your own parts give the same answer each time."
                );
            }

            double nearest = ((Spacing * Math.Max(Math.Abs(a), Math.Abs(b))) + floor) / Math.Abs(b - a);
            if (nearest >= 0.5)
            {
                return fa < 0 ? a : b;
            }

            double t = i == 0 ? FirstStep(fa, fb) : Step(a, fa, b, fb, c, fc);
            halvings = t == 0.5 ? halvings + 1 : 0;
            t = halvings > PlainHalvings ? 1 - Math.ScaleB(1, -(1 << Math.Min(halvings - PlainHalvings, 5))) : t;
            double x = a + (Math.Clamp(t, nearest, 1 - nearest) * (b - a)),
                fx = f(state, x);
            if (fx > 0 == fa > 0)
            {
                (c, fc) = (a, fa);
            }
            else
            {
                (c, fc, b, fb, halvings) = (b, fb, a, fa, 0);
            }

            (a, fa) = (x, fx);
        }

        return Math.Abs(fa) < Math.Abs(fb) ? a : b;
    }

    /// <summary>
    /// Where a rising f reaches 0 between <paramref name="low"/> and <paramref name="high"/>, looking outward from a guess:
    /// the low end if it starts there, and the high end, which may be infinite, if it never does. Where f cannot be computed it counts as
    /// infinite. The steps are secants, which do not pass the first root of a concave f.
    /// </summary>
    public static double OfRising<TState>(
        TState state,
        Func<TState, double, double> f,
        double low,
        double high,
        double guess,
        double tolerance
    )
    {
        double fLow = f(state, low),
            reach = guess;
        for (double growth = 4; fLow < -tolerance && low + reach > low; growth *= 2)
        {
            double x = Math.Min(low + reach, high),
                fx = Known(f, state, x);
            if (fx >= -tolerance)
            {
                return Find((State: state, F: f), static (s, at) => Known(s.F, s.State, at), low, fLow, x, fx, tolerance);
            }

            if (x == high || reach > Endless * guess)
            {
                return high;
            }

            reach = fx > fLow ? Math.Min(growth * reach, fx * (x - low) / (fLow - fx)) : growth * reach;
            (low, fLow) = (x, fx);
        }

        return low;
    }

    /// <summary>
    /// A point up to <paramref name="most"/> at which a rising, non-negative g is roughly 1, or NaN if there is none.
    /// It converges fastest when g grows as a square.
    /// </summary>
    public static double Magnitude<TState>(TState state, Func<TState, double, double> g, double most)
    {
        double x = Math.Min(1, most),
            below = 0,
            above = double.PositiveInfinity;
        for (int i = 0; x is > 1 / Largest and < Largest; i++)
        {
            double value = g(state, x);
            (below, above) = value < 1 ? (x, above) : (below, x);
            if (value is > RoughlyLow and < RoughlyHigh || above < RoughBracket * below || below == most)
            {
                return x;
            }

            double next = Math.Min(most, x * (double.IsNaN(value) ? 1 / Stride : Math.Clamp(1 / Math.Sqrt(value), 1 / Stride, Stride)));
            x = below > 0 && double.IsFinite(above) && (i % 2 == 0 || next <= below || next >= above) ? Math.Sqrt(below * above) : next;
        }

        return double.NaN;
    }

    private static double Known<TState>(Func<TState, double, double> f, TState state, double x) =>
        f(state, x) is var value && double.IsNaN(value) ? double.PositiveInfinity : value;

    private static double FirstStep(double fa, double fb) => double.IsFinite(fa - fb) ? fa / (fa - fb) : 0.5;

    /// <summary>Inverse quadratic interpolation where it is monotone, and otherwise bisection.</summary>
    private static double Step(double a, double fa, double b, double fb, double c, double fc)
    {
        double xi = (a - b) / (c - b),
            phi = (fa - fb) / (fc - fb);
        return phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
            ? (fa / (fb - fa) * fc / (fb - fc)) + ((c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb))
            : 0.5;
    }
}
