namespace Inventory.Perishables.Numerics;

/// <summary>Refines one peak of a line, by parabolas where it is smooth and golden sections where it is not.</summary>
/// <remarks>MathNet's minimisers leave their bounds, and stop on a change in x, which says little about the value at a kink.</remarks>
/// <param name="line">The function.</param>
/// <param name="ofLimit">Whether to climb the limits of the samples instead of their values.</param>
/// <param name="bar">The height to beat. A peak well below it is only refined roughly.</param>
internal readonly struct Climb(ILine line, bool ofLimit, double bar)
{
    /// <summary>A size so near overflow that a peak found there is not to be trusted.</summary>
    public const double Astronomical = 1e200;

    public const double Golden = 0.3819660112501051;

    /// <summary>The share of a value's size that a finished climb may leave on the table.</summary>
    private const double Tolerance = 1e-11;

    private const double Rounding = 4e-16;

    /// <summary>The most that a concave function can rise above the middle of three points.</summary>
    public static double MostGain(double a, double fa, double b, double fb, double c, double fc, double noise) =>
        Math.Max((fb - fa + noise) * (c - b) / (b - a), (fb - fc + noise) * (b - a) / (c - b));

    /// <summary>The top of the peak around <paramref name="best"/>, which is at least as high as the points on either side.</summary>
    public Sample Between(in Sample left, Sample best, in Sample right)
    {
        (double a, double fa, double c, double fc, double fb) = (
            left.X,
            left.Height(ofLimit),
            right.X,
            right.Height(ofLimit),
            best.Height(ofLimit)
        );
        (double w, double fw, double v, double fv) = fa > fc ? (a, fa, c, fc) : (c, fc, a, fa);
        double step = c - a,
            earlierStep = step,
            narrowest = 1e-15 * step;
        for (int i = 0; i < 400; i++)
        {
            double b = best.X,
                tolerance = ToleranceAt(best);
            if (MostGain(a, fa, b, fb, c, fc, Rounding * best.Size) <= tolerance || c - a <= narrowest + (1e-13 * Math.Abs(b)))
            {
                return Polish(a, fa, best, c, fc);
            }

            double slope = (fw - fb) / (w - b),
                bend = (slope - ((fv - fb) / (v - b))) / (w - v);
            double move = ((w - b) / 2) - (slope / (2 * bend)),
                room = c - b > b - a ? c - b : a - b;
            double least = Math.Sqrt(0.2 * tolerance / -bend);
            if (Math.Abs(move) < least && Math.Abs(earlierStep) > least)
            {
                // The top is found; close in the far side, but stay far enough off for the values to differ.
                (move, earlierStep, step) = (Math.CopySign(Math.Min(least, Math.Abs(room) / 2), room), step, least / 2);
            }
            else if (bend < 0 && Math.Abs(move) < Math.Abs(earlierStep) / 2 && Math.Abs(move) >= least && b + move > a && b + move < c)
            {
                (earlierStep, step) = (step, move);
            }
            else
            {
                (move, earlierStep, step) = (Golden * room, room, room);
            }

            Sample trial = Probe(b + move, best);
            (double u, double fu) = (trial.X, trial.Height(ofLimit));
            if (fu > fb)
            {
                (a, fa, c, fc) = move > 0 ? (b, fb, c, fc) : (a, fa, b, fb);
                (v, fv, w, fw, best, fb) = (w, fw, b, fb, trial, fu);
            }
            else
            {
                (a, fa, c, fc) = move > 0 ? (a, fa, u, fu) : (u, fu, c, fc);
                (v, fv, w, fw) =
                    fu >= fw ? (w, fw, u, fu)
                    : fu >= fv ? (u, fu, w, fw)
                    : (v, fv, w, fw);
            }
        }

        throw new NotConvergedException("The search did not settle on a peak. Check that your own parts give the same answer each time.");
    }

    /// <summary>
    /// The top between the end of a feasible stretch and its lower neighbour: the end itself, unless the function rises from it.
    /// </summary>
    public Sample FromEdge(in Sample edge, in Sample neighbour)
    {
        double x = edge.X + (1e-6 * (neighbour.X - edge.X));
        if (x == edge.X)
        {
            return edge;
        }

        Sample inside = Probe(x, edge);
        if (!(inside.Height(ofLimit) > edge.Height(ofLimit) + (Rounding * edge.Size)))
        {
            return edge;
        }

        Sample top = edge.X < neighbour.X ? Between(edge, inside, neighbour) : Between(neighbour, inside, edge);
        return top.Height(ofLimit) > edge.Height(ofLimit) + (0.1 * Tolerance * edge.Size) ? top : edge;
    }

    public Sample Probe(double x, in Sample best)
    {
        Sample sample = line.Probe(x, ofLimit ? double.NegativeInfinity : best.Value);

        // Near overflow, points fail erratically. A value so large already wins or loses outright, so its exact top does not matter.
        if (!sample.IsReachable && best.Size < Astronomical)
        {
            throw new NotConvergedException(
                "A policy near the best could not be computed to 1e-9. Declare the breakpoints at which your own parts jump or are infinite."
            );
        }

        return (sample.IsReachable ? sample : Sample.Infeasible(1, 1)) with
        {
            X = x,
        };
    }

    private double ToleranceAt(in Sample best) =>
        Math.Max(
            ofLimit ? 100 * Tolerance * Math.Max(best.Size, Math.Abs(best.Limit)) : Tolerance * best.Size,
            1e-3 * (Math.Max(bar, ofLimit ? best.Value : best.Limit) - best.Height(ofLimit))
        );

    /// <summary>
    /// One last parabola, which places a smooth top far better than comparing values can. It is drawn against
    /// (x − b)/(x + b), nearly the logarithm, in which a sum of x and 1/x is symmetric.
    /// </summary>
    private Sample Polish(double a, double fa, in Sample best, double c, double fc)
    {
        double b = best.X,
            fb = best.Height(ofLimit);
        bool relative = a > b / 2;
        (double left, double right) = relative ? ((a - b) / (a + b), (c - b) / (c + b)) : (a - b, c - b);
        double slope = (fa - fb) / left,
            top = (left / 2) - (slope * (left - right) / (2 * (slope - ((fc - fb) / right))));
        double x = relative ? b * (1 + top) / (1 - top) : b + top;
        return x > a && x < c && x != b && Probe(x, best) is var sample && sample.Height(ofLimit) >= fb - (2 * Rounding * best.Size)
            ? sample
            : best;
    }
}
