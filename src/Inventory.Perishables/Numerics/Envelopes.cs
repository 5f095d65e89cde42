namespace Inventory.Perishables.Numerics;

/// <summary>The greatest of several piecewise linear functions.</summary>
internal static class Envelopes
{
    public static Polyline Max(Polyline first, Polyline second) => Max(first, second, out _);

    /// <summary>The higher of two functions at each point.</summary>
    /// <param name="first">One function.</param>
    /// <param name="second">The other.</param>
    /// <param name="secondWins">Whether the second is higher anywhere.</param>
    public static Polyline Max(Polyline first, Polyline second, out bool secondWins)
    {
        ReadOnlySpan<Segment> ones = first.Segments,
            others = second.Segments;
        var upper = new Stitcher(new Polyline(Math.Max(ones.Length, others.Length)));
        var beyond = new Segment(double.PositiveInfinity, 0, double.PositiveInfinity, 0);
        (int i, int j, double from, secondWins) = (0, 0, double.NegativeInfinity, false);
        while (i < ones.Length || j < others.Length)
        {
            (Segment one, Segment other) = (i < ones.Length ? ones[i] : beyond, j < others.Length ? others[j] : beyond);
            from = Quick.Max(from, Quick.Min(one.X0, other.X0));
            (bool hasOne, bool hasOther) = (one.X0 <= from, other.X0 <= from);
            double to = Quick.Min(hasOne ? one.X1 : one.X0, hasOther ? other.X1 : other.X0);
            if (hasOne && hasOther)
            {
                secondWins |= TakeHigher(ref upper, one, other, from, to);
            }
            else
            {
                upper.Take(hasOne ? one : other, from, to);
                secondWins |= hasOther;
            }

            (i, j, from) = (one.X1 <= to ? i + 1 : i, other.X1 <= to ? j + 1 : j, Quick.Max(from, to));
        }

        return upper.Finish();
    }

    /// <summary>The function x → the most that f reaches from x + least to x + most, between two points.</summary>
    public static Polyline MaxAhead(Polyline line, double least, double most, double from, double to) =>
        Max(Max(line.Part(from, to, least), line.Part(from, to, most)), PeaksAhead(line, least, most).Part(from, to));

    /// <summary>
    /// The function x → the greatest of f(x), f(x + step) and so on, for a number of steps. It doubles their number each round.
    /// </summary>
    /// <param name="line">The function f.</param>
    /// <param name="step">The step.</param>
    /// <param name="count">The number of values, 1 or more.</param>
    /// <param name="thin">Keeps the number of segments down after each round.</param>
    public static Polyline MaxOfSteps(Polyline line, double step, double count, Func<Polyline, Polyline> thin)
    {
        for (double done = 1; done < count && line.Count > 0;)
        {
            double more = Math.Min(done, count - done);
            Polyline wider = Max(line, line.Part(line.Segments[0].X0, double.PositiveInfinity, more * step), out bool hasRisen);
            if (!hasRisen)
            {
                // If no point gains from so many steps more, none gains from a multiple of them.
                break;
            }

            (line, done) = (thin(wider), done + more);
        }

        return line;
    }

    private static bool TakeHigher(ref Stitcher upper, Segment one, Segment other, double from, double to)
    {
        (double leadAtStart, double leadAtEnd) = (other.At(from) - one.At(from), other.At(to) - one.At(to));
        if (leadAtStart <= 0 && leadAtEnd <= 0)
        {
            upper.Take(one, from, to);
            return false;
        }

        if (leadAtStart >= 0 && leadAtEnd >= 0)
        {
            upper.Take(other, from, to);
            return true;
        }

        double crossing = Math.Min(to, from + ((to - from) * (leadAtStart / (leadAtStart - leadAtEnd))));
        upper.Take(leadAtStart > 0 ? other : one, from, crossing);
        upper.Take(leadAtStart > 0 ? one : other, crossing, to);
        return true;
    }

    /// <summary>The highest peak of f from x + least to x + most, as a function of x.</summary>
    private static Polyline PeaksAhead(Polyline line, double least, double most)
    {
        List<(double X, double Y)> peaks = Peaks(line);
        var steps = new Polyline(2 * peaks.Count);

        // The peaks in view that no later one tops, of which the first is the highest.
        int[] queue = new int[peaks.Count];
        (int head, int tail, double from) = (0, 0, double.NegativeInfinity);
        for (int next = 0; next < peaks.Count || head < tail;)
        {
            double enters = next < peaks.Count ? peaks[next].X - most : double.PositiveInfinity,
                leaves = head < tail ? peaks[queue[head]].X - least : double.PositiveInfinity,
                to = Math.Min(enters, leaves);
            if (head < tail)
            {
                steps.Append(new Segment(from, peaks[queue[head]].Y, to, peaks[queue[head]].Y));
            }

            from = to;
            if (leaves < enters)
            {
                head++;
                continue;
            }

            while (head < tail && peaks[queue[tail - 1]].Y <= peaks[next].Y)
            {
                tail--;
            }

            queue[tail++] = next++;
        }

        return steps;
    }

    /// <summary>The ends of segments, without those from which the function goes on to something higher on one side.</summary>
    private static List<(double X, double Y)> Peaks(Polyline line)
    {
        ReadOnlySpan<Segment> all = line.Segments;
        List<(double X, double Y)> peaks = [];
        for (int i = 0; i < all.Length; i++)
        {
            Segment segment = all[i];
            bool rises = segment.Y1 >= segment.Y0,
                goesOnRising = rises && i + 1 < all.Length && all[i + 1].X0 == segment.X1 && all[i + 1].Y0 >= segment.Y1,
                wasFalling = !rises && i > 0 && all[i - 1].X1 == segment.X0 && all[i - 1].Y1 > segment.Y0,
                fallsOn = !rises && i > 0 && all[i - 1].X1 == segment.X0 && all[i - 1].Y1 == segment.Y0 && all[i - 1].Y0 > segment.Y0;
            if (!goesOnRising && !wasFalling && !fallsOn)
            {
                peaks.Add(rises ? (segment.X1, segment.Y1) : (segment.X0, segment.Y0));
            }
        }

        return peaks;
    }

    /// <summary>Joins the successive stretches that are taken from one segment.</summary>
    private struct Stitcher(Polyline line)
    {
        private Segment source;
        private double start;
        private double end;

        public void Take(Segment segment, double from, double to)
        {
            if (to <= from)
            {
                return;
            }

            if (from != end || segment != source)
            {
                Finish();
                (source, start) = (segment, from);
            }

            end = to;
        }

        public readonly Polyline Finish()
        {
            if (end > start)
            {
                line.Append(source.Between(start, end));
            }

            return line;
        }
    }
}
