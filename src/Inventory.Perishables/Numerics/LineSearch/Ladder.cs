namespace Inventory.Perishables.Numerics;

/// <summary>What is known of the shape of a line, which sets how closely it is looked at.</summary>
internal enum Terrain
{
    /// <summary>It is proven to have one peak, so the search stops on each side as soon as it falls.</summary>
    SinglePeak,

    /// <summary>It has one formula throughout.</summary>
    Smooth,

    /// <summary>It changes its formula or has a trend, so a second peak can hide near the best.</summary>
    Kinked,

    /// <summary>It may have peaks anywhere.</summary>
    Rugged,
}

/// <summary>The sorted points at which a search first looks: close together near a centre, and ever sparser toward the ends.</summary>
internal ref struct Ladder
{
    public const int Capacity = 160;

    /// <summary>The multiple of the centre that stands in for infinity, and its reciprocal for 0.</summary>
    public const double Far = 1 << 30;

    /// <summary>Far below the centre little can happen, and just above a closed end the climb from that end takes over.</summary>
    private const double LowestRatio = 16;

    /// <summary>A ladder has room for about this many. Of more, an even selection gets rungs, and the scan looks between them.</summary>
    private const int MostLandmarks = 32;

    /// <summary>The multiple of a landmark at which its new formula has begun to show.</summary>
    private const double JustPast = 1.15;

    /// <summary>The ratio within which a neighbour's peak is expected.</summary>
    private const double Beside = 1.01;

    /// <summary>Rungs that differ by this share are one.</summary>
    private const double SameRung = 1e-12;

    private readonly Span<double> rungs;
    private int count;

    /// <summary>
    /// A ladder with only its closed ends. An open low end is approached but never reached, and so is an infinite high end.
    /// </summary>
    public Ladder(Span<double> buffer, double low, double high, bool lowIsOpen)
    {
        rungs = buffer;
        (Low, High, LowIsOpen, HighIsOpen, Centre) = (low, high, lowIsOpen, double.IsInfinity(high), low);
        if (!lowIsOpen)
        {
            rungs[count++] = low;
        }

        if (high > low && !HighIsOpen)
        {
            rungs[count++] = high;
        }
    }

    public double Low { get; }

    public double High { get; }

    public bool LowIsOpen { get; }

    public bool HighIsOpen { get; set; }

    /// <summary>Whether the function is an average over x, and so nears its long-run value as 1/x.</summary>
    public bool IsAverage { get; init; }

    /// <summary>Whether the question is only if there is a feasible point, so that the first one ends the search.</summary>
    public bool TakesAnyPoint { get; init; }

    public Terrain Terrain { get; init; } = Terrain.Smooth;

    /// <summary>The likeliest point, where the search starts, and the one to prefer when there is nothing to choose between them.</summary>
    public double Centre { get; set; }

    public readonly ReadOnlySpan<double> Rungs => rungs[..count];

    private static ReadOnlySpan<double> Plain => [2, 4, 16, 64, 512, 1 << 14, 1 << 22, Far];

    private static ReadOnlySpan<double> Fine => [1.26, 1.6, 2, 2.5, 3.2, 4, 5.6, 8, 11, 16, 32, 64, 256, 1 << 11, 1 << 15, 1 << 22, Far];

    private static ReadOnlySpan<double> TowardZero => [Far, 512];

    /// <summary>Adds a rung, unless it is outside the range or all but equal to one already there.</summary>
    public void Add(double x)
    {
        if (!(x > Low && x < High) || count == Capacity)
        {
            return;
        }

        int place = count;
        while (place > 0 && rungs[place - 1] > x)
        {
            place--;
        }

        double same = SameRung * Math.Abs(x);
        if ((place > 0 && x - rungs[place - 1] <= same) || (place < count && rungs[place] - x <= same))
        {
            return;
        }

        for (int i = count++; i > place; i--)
        {
            rungs[i] = rungs[i - 1];
        }

        rungs[place] = x;
    }

    /// <summary>Adds rungs at multiples and fractions of a scale.</summary>
    public void Spread(double scale)
    {
        Centre = Math.Clamp(scale, Low, High);
        foreach (double ratio in LowIsOpen ? TowardZero : [])
        {
            Add(Centre / ratio);
        }

        ReadOnlySpan<double> ratios = Terrain == Terrain.Rugged ? Fine : Plain;
        for (int i = ratios.IndexOf(LowestRatio); i >= 0; i--)
        {
            Add(Centre / ratios[i]);
        }

        Add(Centre);
        foreach (double ratio in ratios)
        {
            Add(Centre * ratio);
        }

        // A second point far out gives the long-run slope.
        Add(2 * Far * Centre);
    }

    /// <summary>Starts from a point that is probably the peak, with a rung close on either side, if it is inside the range.</summary>
    public void StartAt(double likely)
    {
        if (likely > Low && likely < High)
        {
            Add(Centre = likely);
            Add(likely * Beside);
            Add(likely / Beside);
        }
    }

    /// <summary>Cuts a finite stretch into equal parts.</summary>
    public void Divide(double from, double to, int parts)
    {
        for (int i = 1; i < parts && double.IsFinite(to); i++)
        {
            Add(from + ((to - from) * i / parts));
        }
    }

    /// <summary>Adds points where the function changes its formula, less an offset, and one a little past each.</summary>
    public void Mark(ReadOnlySpan<double> landmarks, double offset = 0)
    {
        for (int i = 0; i < landmarks.Length; i += 1 + (landmarks.Length / MostLandmarks))
        {
            Add(landmarks[i] - offset);
            Add((landmarks[i] - offset) * JustPast);
        }
    }
}
