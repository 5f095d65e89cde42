namespace Inventory.Perishables.Numerics;

/// <summary>
/// The first pass of a line search. It probes the rungs from the centre outward, adds every point where a constraint starts or stops being
/// met, and looks more closely wherever a second peak could hide beside the best.
/// </summary>
internal ref struct Scan(ILine line, Span<Sample> buffer)
{
    public const int Capacity = 3 * Ladder.Capacity;

    /// <summary>The last point that can be computed is found to this ratio.</summary>
    private const double HorizonRatio = 1.02;

    /// <summary>With only 0 in reach, the next try is this share of the way to the point that is not.</summary>
    private const double FirstApproach = 1.0 / 16;

    /// <summary>The stretches on each side of the best point that get a closer look, and the most halvings of one.</summary>
    private const int Window = 3;
    private const int MostHalvings = 3;

    /// <summary>The halvings that bring a switch between two constraints near enough for a climb to find it.</summary>
    private const int SwitchHalvings = 7;

    /// <summary>An inner decision that changes by this factor between neighbours has leapt to another kind of answer.</summary>
    private const double Leap = 4;

    private Span<Sample> samples = buffer;
    private int count;

    /// <summary>The value to beat, below which a probe may be rough.</summary>
    private double best;

    /// <summary>Whether the scan ended because the function could not be computed any further.</summary>
    public bool MetHorizon { get; private set; }

    public bool ReachedFirstRung { get; private set; }

    public bool ReachedLastRung { get; private set; }

    public readonly Span<Sample> Samples => samples[..count];

    public void Run(scoped in Ladder ladder, double bar)
    {
        best = double.IsFinite(bar) ? bar : double.NegativeInfinity;
        double beyond = Walk(ladder);
        if (count > 0 && double.IsFinite(beyond))
        {
            ApproachHorizon(beyond);
        }

        for (int i = count - 2; i >= 0; i--)
        {
            AddEdges(i);
        }

        for (int i = count - 1; i >= 0; i--)
        {
            if (!samples[i].IsFeasible && Edges.InValley(line, Samples, i) is { } x)
            {
                Insert(x < samples[i].X ? i : i + 1, x);
            }
        }

        if (ladder.Terrain != Terrain.SinglePeak && count > 1)
        {
            LookCloser(ladder.Terrain, bar);
        }
    }

    private static bool Falls(in Sample from, in Sample to) => to.IsFeasible && to.Value < from.Height() - (Tolerance.Noise * to.Size);

    /// <summary>
    /// Whether a line with one peak has passed it. A point that its own limit beats may be only a stand-in, and tells nothing.
    /// </summary>
    private static bool IsPastPeak(in Sample from, in Sample to, Terrain terrain) =>
        terrain == Terrain.SinglePeak && from.Value > from.Limit && Falls(from, to);

    private static bool IsLowEnough(ReadOnlySpan<Sample> seen, Terrain terrain) =>
        seen is [{ Outlook: Outlook.Floor }, ..] || (seen.Length > 1 && IsPastPeak(seen[1], seen[0], terrain));

    /// <summary>Whether two neighbours' inner searches found different kinds of answer, each of which has a peak of its own.</summary>
    private static bool Differ(in Sample one, in Sample other)
    {
        (double low, double high) = (Math.Min(one.Inner, other.Inner), Math.Max(one.Inner, other.Inner));
        return one.Sides != other.Sides || (low > 0 && high > Leap * low);
    }

    private static bool AreStoppedDifferently(in Sample one, in Sample other) =>
        one.IsFeasible && other.IsFeasible && (one.StoppedBy, other.StoppedBy) is (0, > 0) or ( > 0, 0);

    /// <summary>Probes rungs for as long as they can matter, and gives the first that could not be computed, or infinity.</summary>
    private double Walk(scoped in Ladder ladder)
    {
        ReadOnlySpan<double> rungs = ladder.Rungs;
        int first = Math.Clamp(Breaks.CountUpTo(rungs, ladder.Centre) - 1, 0, rungs.Length),
            end = first;
        double beyond = double.PositiveInfinity;
        for (bool goesOn = true; goesOn && end < rungs.Length; end++)
        {
            if (!TryProbe(rungs[end], out samples[end]))
            {
                beyond = rungs[end];
                break;
            }

            Terrain ahead = samples[end].Outlook == Outlook.SinglePeak ? Terrain.SinglePeak : ladder.Terrain;
            goesOn = samples[end].Outlook != Outlook.DeadEnd && !(end > first && IsPastPeak(samples[end - 1], samples[end], ahead));
            ReachedLastRung = goesOn && end == rungs.Length - 1;
        }

        while (first > 0 && !IsLowEnough(samples[first..end], ladder.Terrain))
        {
            first--;
            if (!TryProbe(rungs[first], out samples[first]))
            {
                (beyond, end, ReachedLastRung) = (rungs[first], first, false);
            }
        }

        samples = samples[first..];
        (count, ReachedFirstRung) = (end - first, first == 0);
        return beyond;
    }

    /// <summary>A peak may lie between the last good rung and the first bad one, so closes in while there is anything to gain.</summary>
    private void ApproachHorizon(double beyond)
    {
        double least = beyond / Ladder.Far;
        while (samples[count - 1].Outlook != Outlook.DeadEnd)
        {
            double last = samples[count - 1].X;
            if (beyond <= Math.Max(least, HorizonRatio * last) || (count > 1 && Falls(samples[count - 2], samples[count - 1])))
            {
                MetHorizon = true;
                return;
            }

            double x = last > 0 ? Math.Sqrt(last) * Math.Sqrt(beyond) : FirstApproach * beyond;
            beyond = TryInsert(count, x) ? beyond : x;
        }
    }

    private void LookCloser(Terrain terrain, double bar)
    {
        for (int i = count - 2; i >= 0; i--)
        {
            FindSwitch(i);
        }

        int top = Peaks.Highest(Samples);
        if (!samples[top].IsFeasible || Peaks.Hope(Samples, top) < bar)
        {
            return;
        }

        for (int i = Math.Min(count - 2, top + Window - 1); i >= Math.Max(0, top - Window); i--)
        {
            bool isBesideBest = i - top is >= -2 and <= 1;
            Halve(i, MostHalvings, isDue: terrain == Terrain.Kinked && isBesideBest);
        }
    }

    /// <summary>
    /// Where the first constraint stops the inner search at one point and another constraint does at the next, the value can leap in
    /// between, however far below the best both are.
    /// </summary>
    private void FindSwitch(int left)
    {
        for (int halvings = 0; halvings < SwitchHalvings && AreStoppedDifferently(samples[left], samples[left + 1]); halvings++)
        {
            int before = count;
            Insert(left + 1, (samples[left].X + samples[left + 1].X) / 2);
            if (count != before + 1)
            {
                return;
            }

            left += AreStoppedDifferently(samples[left], samples[left + 1]) ? 0 : 1;
        }
    }

    private void Halve(int left, int halvings, bool isDue)
    {
        (Sample one, Sample other, int before) = (samples[left], samples[left + 1], count);
        if (halvings == 0 || !one.IsFeasible || !other.IsFeasible || !(isDue || Differ(one, other)))
        {
            return;
        }

        Insert(left + 1, one.X > 0 ? Math.Sqrt(one.X) * Math.Sqrt(other.X) : (one.X + other.X) / 2);
        if (count == before + 1)
        {
            Halve(left + 1, halvings - 1, isDue: false);
            Halve(left, halvings - 1, isDue: false);
        }
    }

    /// <summary>Adds a point between two others, with any edges on either side of it.</summary>
    private void Insert(int place, double x)
    {
        if (x > samples[place - 1].X && x < samples[place].X && TryInsert(place, x))
        {
            AddEdges(place);
            AddEdges(place - 1);
        }
    }

    /// <summary>Adds the edges of each kind of constraint between a point and the next.</summary>
    private void AddEdges(int left)
    {
        if (samples[left].IsFeasible && samples[left + 1].IsFeasible)
        {
            return;
        }

        for (int kind = 0, before = count; kind < Slacks.Kinds; kind++)
        {
            for (int i = left + count - before; i >= left; i--)
            {
                if (Edges.Between(line, samples[i], samples[i + 1], kind) is { } edge)
                {
                    TryInsert(i + 1, edge);
                }
            }
        }
    }

    private bool TryInsert(int place, double x)
    {
        if (!TryProbe(x, out Sample sample))
        {
            return false;
        }

        if (count == samples.Length)
        {
            throw new NotConvergedException("The limits are met and broken by turns too often to search. Narrow them.");
        }

        samples[place..count++].CopyTo(samples[(place + 1)..]);
        samples[place] = sample;
        return true;
    }

    private bool TryProbe(double x, out Sample sample)
    {
        sample = line.Probe(x, best);
        sample.PlaceAt(x);
        best = sample.Height() > best ? sample.Value : best;
        return sample.IsReachable;
    }
}
