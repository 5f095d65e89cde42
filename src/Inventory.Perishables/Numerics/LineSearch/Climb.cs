namespace Inventory.Perishables.Numerics;

/// <summary>Refines one peak of a line, by parabolas where it is smooth and golden sections where it is not.</summary>
/// <remarks>MathNet's minimisers leave their bounds, and stop on a change in x, which says little about the value at a kink.</remarks>
/// <param name="line">The function.</param>
/// <param name="ofLimit">Whether to climb the limits of the samples instead of their values.</param>
/// <param name="bar">The height to beat. A peak well below it is only refined roughly.</param>
internal readonly struct Climb(ILine line, bool ofLimit, double bar)
{
    /// <summary>Golden sections close any bracket of doubles in far fewer steps, so a climb that takes these has a fickle line.</summary>
    private const int MostSteps = 400;

    /// <summary>The steps that prove a top are so short that they lose this share of the tolerance.</summary>
    private const double ProvingShare = 0.2;

    /// <summary>A limit is extrapolated, and so is known this many times less well than a value.</summary>
    private const double LimitError = 100;

    /// <summary>
    /// The shares of the way to its neighbour at which an edge is left. The first is long enough for a rise to show through the noise of
    /// inner searches, and the last so short that a peak before it gains less than the tolerance.
    /// </summary>
    private static ReadOnlySpan<double> EdgeSteps => [1e-3, 1e-6];

    /// <summary>The top of the peak at a sample, which is at least as high as its neighbours.</summary>
    public Sample From(ReadOnlySpan<Sample> samples, int i, in Sample peak)
    {
        (bool hasLeft, bool hasRight) = (i > 0 && samples[i - 1].IsFeasible, i < samples.Length - 1 && samples[i + 1].IsFeasible);
        Sample top = (hasLeft, hasRight) switch
        {
            (true, true) => Between(samples[i - 1], peak, samples[i + 1]),
            (true, false) => FromEdge(peak, samples[i - 1]),
            (false, true) => FromEdge(peak, samples[i + 1]),
            _ => peak,
        };
        Side side = (hasLeft ? Side.Inside : Side.Low) | (hasRight ? Side.Inside : Side.High);
        bool isBarred = (!hasLeft && i > 0) || (!hasRight && i < samples.Length - 1);
        top.EndOn(top.X == peak.X ? side | (isBarred ? Side.Barred : Side.Inside) : Side.Inside);
        return top;
    }

    public Sample Probe(double x, in Sample best)
    {
        Sample sample = line.Probe(x, ofLimit ? double.NegativeInfinity : Quick.Max(bar, best.Value));

        // Near overflow, points fail erratically. A value so large already wins or loses outright, so its exact top does not matter.
        if (!sample.IsReachable)
        {
            sample = best.Size >= Tolerance.Astronomical ? Sample.Barred : throw Unreachable();
        }

        sample.PlaceAt(x);
        return sample;
    }

    private static NotConvergedException Unreachable() =>
        new("A policy near the best could not be computed to 1e-9. Declare the breakpoints at which your own parts jump or are infinite.");

    private Sample Between(in Sample left, Sample best, in Sample right)
    {
        var bracket = new Bracket(left.Point(ofLimit), best.Point(ofLimit), right.Point(ofLimit));
        (double step, double earlierStep) = (right.X - left.X, right.X - left.X);
        for (int i = 0; i < MostSteps; i++)
        {
            (double exact, double rough) = (ExactTolerance(best), RoughTolerance(best));
            if (bracket.MostGain(Tolerance.Rounding * best.Size) <= Math.Max(exact, rough) || bracket.IsClosed)
            {
                return rough > exact ? best : Polish(bracket, best);
            }

            (double move, double bend) = bracket.Parabola();
            double least = Math.Sqrt(ProvingShare * Math.Max(exact, rough) / -bend),
                room = bracket.Room;
            bool isInside = best.X + move > bracket.Low.X && best.X + move < bracket.High.X;
            if (Math.Abs(move) < least && Math.Abs(earlierStep) > least)
            {
                // The top is found; close in the far side, but stay far enough off for the values to differ.
                (move, earlierStep, step) = (Math.CopySign(Math.Min(least, Math.Abs(room) / 2), room), step, least / 2);
            }
            else if (isInside && Math.Abs(move) >= least && Math.Abs(move) < Math.Abs(earlierStep) / 2)
            {
                (earlierStep, step) = (step, move);
            }
            else
            {
                (move, earlierStep, step) = (bracket.GoldenPoint - best.X, room, room);
            }

            Sample trial = Probe(best.X + move, best);
            (best, Sample other) = bracket.Take(trial.Point(ofLimit)) ? (trial, best) : (best, trial);

            // A climb can lead to the edge of a runaway that is too narrow for any rung to have met.
            best.Offer(other.Height(ofLimit: true), other.Cause);
        }

        throw new NotConvergedException("The search did not settle on a peak. Check that your own parts give the same answer each time.");
    }

    /// <summary>
    /// The top between the end of a feasible stretch and its lower neighbour: the end itself, unless the function rises from it.
    /// </summary>
    private Sample FromEdge(in Sample edge, Sample neighbour)
    {
        (double height, double way) = (edge.Height(ofLimit), neighbour.X - edge.X);
        foreach (double share in EdgeSteps)
        {
            double x = edge.X + (share * way);
            if (x == edge.X)
            {
                break;
            }

            Sample inside = Probe(x, edge);
            if (inside.Height(ofLimit) > height + (Tolerance.Rounding * edge.Size))
            {
                Sample top = way > 0 ? Between(edge, inside, neighbour) : Between(neighbour, inside, edge);
                return top.Height(ofLimit) > height + (Tolerance.Climb * edge.Size / 10) ? top : edge;
            }

            if (RoughTolerance(edge) > ExactTolerance(edge) + height - inside.Height(ofLimit))
            {
                break;
            }

            neighbour = inside;
        }

        return edge;
    }

    private double ExactTolerance(in Sample best) =>
        Tolerance.Climb * (ofLimit ? LimitError * Math.Max(best.Size, Math.Abs(best.Limit)) : best.Size);

    private double RoughTolerance(in Sample best) => Tolerance.Rough * (Math.Max(bar, best.Height(!ofLimit)) - best.Height(ofLimit));

    /// <summary>One last parabola, which places a smooth top far better than comparing values can.</summary>
    private Sample Polish(in Bracket bracket, in Sample best)
    {
        double x = best.X + bracket.ParabolaOfEnds().Move;
        if (!(x > bracket.Low.X && x < bracket.High.X) || x == best.X)
        {
            return best;
        }

        Sample top = Probe(x, best);
        return top.Height(ofLimit) >= best.Height(ofLimit) - (2 * Tolerance.Rounding * best.Size) ? top : best;
    }
}
