namespace Inventory.Perishables.Numerics;

/// <summary>
/// The first pass of a line search: a probe at every rung, and at every point where a constraint starts or stops being met.
/// </summary>
internal ref struct Scan(ILine line, Span<Sample> buffer)
{
    public const int Capacity = 2 * Ladder.Capacity;

    private readonly Span<Sample> samples = buffer;
    private int count;
    private double best = double.NegativeInfinity;

    /// <summary>Whether the scan ended because the function could not be computed any further.</summary>
    public bool MetHorizon { get; private set; }

    /// <summary>Whether the scan went all the way to the last rung.</summary>
    public bool IsComplete { get; private set; }

    public readonly Span<Sample> Samples => samples[..count];

    public void Run(scoped ReadOnlySpan<double> rungs)
    {
        Walk(rungs);
        for (int i = count - 2; i > 0; i--)
        {
            if (!samples[i].IsFeasible)
            {
                SearchValley(i, upper: samples[i].Excess > Sample.Leeway);
            }
        }

        SplitLeaps();
    }

    private static double Slack(in Sample sample, bool upper) => upper ? sample.Excess : sample.Shortfall;

    private static double SlackAt(ILine line, double x, bool upper) =>
        line.Probe(x, double.PositiveInfinity) is { IsReachable: true } sample ? Slack(sample, upper) : double.PositiveInfinity;

    private void Walk(scoped ReadOnlySpan<double> rungs)
    {
        foreach (double x in rungs)
        {
            if (!TryAppend(x))
            {
                ApproachHorizon(x);
                return;
            }

            if (samples[count - 1].Outlook == Outlook.DeadEnd || (samples[count - 1].Outlook == Outlook.SinglePeak && IsFalling()))
            {
                return;
            }
        }

        IsComplete = true;
    }

    private readonly bool IsFalling() =>
        count > 1
        && samples[count - 1].IsFeasible
        && samples[count - 1].Value < samples[count - 2].Height(false) - (1e-10 * samples[count - 1].Size);

    /// <summary>A peak may lie between the last good rung and the first bad one, so closes in while there is anything to gain.</summary>
    private void ApproachHorizon(double beyond)
    {
        MetHorizon = true;
        for (int i = 0; i < 24 && count > 0 && !IsFalling() && beyond > 1.02 * samples[count - 1].X; i++)
        {
            if (samples[count - 1].Outlook == Outlook.DeadEnd)
            {
                MetHorizon = false;
                return;
            }

            double x = samples[count - 1].X > 0 ? Math.Sqrt(samples[count - 1].X) * Math.Sqrt(beyond) : beyond / 16;
            beyond = TryAppend(x) ? beyond : x;
        }
    }

    private bool TryAppend(double x)
    {
        int previous = count - 1;
        if (!TryInsert(count, x))
        {
            return false;
        }

        if (previous >= 0 && !(samples[previous].IsFeasible && samples[count - 1].IsFeasible))
        {
            AddEdges(previous);
        }

        return true;
    }

    /// <summary>
    /// Each kind of inner answer has a peak of its own, which can lie close beside another's. Looks more closely where the kind changes
    /// near the best.
    /// </summary>
    private void SplitLeaps()
    {
        const int Window = 3;
        int top = 0;
        for (int i = 1; i < count; i++)
        {
            top = samples[i].Height(false) > samples[top].Height(false) ? i : top;
        }

        for (int i = Math.Min(count - 2, top + Window - 1); i >= Math.Max(0, top - Window); i--)
        {
            SplitLeap(i, depth: 3);
        }
    }

    private void SplitLeap(int left, int depth)
    {
        (double low, double high) = (
            Math.Min(samples[left].Inner, samples[left + 1].Inner),
            Math.Max(samples[left].Inner, samples[left + 1].Inner)
        );
        if (depth > 0 && low > 0 && high > 4 * low && TryInsert(left + 1, (samples[left].X + samples[left + 1].X) / 2))
        {
            SplitLeap(left + 1, depth - 1);
            SplitLeap(left, depth - 1);
        }
    }

    /// <summary>
    /// A constraint that is broken least at one point may be met in a gap beside it, so closes in until it is met or plainly will not be.
    /// </summary>
    private void SearchValley(int middle, bool upper)
    {
        (double a, double b, double c) = (samples[middle - 1].X, samples[middle].X, samples[middle + 1].X);
        (double fa, double fb, double fc) = (
            Slack(samples[middle - 1], upper),
            Slack(samples[middle], upper),
            Slack(samples[middle + 1], upper)
        );
        if (
            !(fb < Math.Min(fa, fc) - 1e-12) || (!upper && Math.Max(samples[middle - 1].Excess, samples[middle + 1].Excess) > Sample.Leeway)
        )
        {
            return;
        }

        for (int i = 0; i < 50 && fb > Sample.Leeway && fb < 2 * Climb.MostGain(a, -fa, b, -fb, c, -fc, 0); i++)
        {
            double x = b + (Climb.Golden * (c - b > b - a ? c - b : a - b)),
                fx = SlackAt(line, x, upper);
            (a, fa, b, fb, c, fc) = (fx < fb, x > b) switch
            {
                (true, true) => (b, fb, x, fx, c, fc),
                (true, false) => (a, fa, x, fx, b, fb),
                (false, true) => (a, fa, b, fb, x, fx),
                (false, false) => (x, fx, b, fb, c, fc),
            };
        }

        int place = b < samples[middle].X ? middle : middle + 1;
        if (b != samples[middle].X && TryInsert(place, b))
        {
            AddEdges(place);
            AddEdges(place - 1);
        }
    }

    /// <summary>Adds the edges of both kinds of constraint between a point and the next.</summary>
    private void AddEdges(int left)
    {
        (double from, double to, int before) = (samples[left].X, samples[left + 1].X, count);
        AddEdge(left, upper: true, from, to);
        for (int i = left + count - before; i >= left; i--)
        {
            AddEdge(i, upper: false, from, to);
        }
    }

    /// <summary>Adds the point between two neighbours at which one kind of constraint is just met, if only one of them meets it.</summary>
    private void AddEdge(int left, bool upper, double firstRung, double secondRung)
    {
        bool leftMeets = Slack(samples[left], upper) <= Sample.Leeway;
        if (leftMeets == Slack(samples[left + 1], upper) <= Sample.Leeway)
        {
            return;
        }

        (Sample inside, Sample outside) = leftMeets ? (samples[left], samples[left + 1]) : (samples[left + 1], samples[left]);
        (double x, double slack, double target) = (inside.X, Slack(inside, upper), 0);
        if (slack > -1e-13)
        {
            // Already on the edge, unless the constraint stays just met for some way on.
            x += 1e-5 * (outside.X - x);
            if (
                (inside.X != firstRung && inside.X != secondRung)
                || (slack = SlackAt(line, x, upper)) > Math.Max(0, Slack(inside, upper)) + 1e-14
            )
            {
                return;
            }

            target = slack > -1e-13 ? Math.Max(0, slack) + 1e-12 : 0;
        }

        double edge = Roots.Find(
            (Line: line, Upper: upper, Target: target),
            static (s, at) => SlackAt(s.Line, at, s.Upper) - s.Target,
            x,
            slack - target,
            outside.X,
            Slack(outside, upper) - target,
            2e-14
        );
        if (edge != inside.X && edge != outside.X)
        {
            TryInsert(left + 1, edge);
        }
    }

    private bool TryInsert(int place, double x)
    {
        Sample sample = line.Probe(x, best);
        if (!sample.IsReachable)
        {
            return false;
        }

        if (count == samples.Length)
        {
            throw new NotConvergedException("The limits are met and broken by turns too often to search. Narrow them.");
        }

        for (int i = count++; i > place; i--)
        {
            samples[i] = samples[i - 1];
        }

        sample.X = x;
        samples[place] = sample;
        best = Math.Max(best, sample.Height(false));
        return true;
    }
}
