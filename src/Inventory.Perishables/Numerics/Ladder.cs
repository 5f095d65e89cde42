namespace Inventory.Perishables.Numerics;

/// <summary>The sorted points at which a search first looks: close together near a centre, and ever sparser toward the ends.</summary>
internal ref struct Ladder
{
    public const int Capacity = 160;

    /// <summary>The multiple of the centre that stands in for infinity, and its reciprocal for 0.</summary>
    private const double Far = 1 << 30;

    private const int MostLandmarks = 32;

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

    /// <summary>The point to prefer when there is nothing to choose between them.</summary>
    public double Centre { get; set; }

    public readonly ReadOnlySpan<double> Rungs => rungs[..count];

    private static ReadOnlySpan<double> Plain => [2, 4, 16, 64, 512, 1 << 14, 1 << 22, Far];

    private static ReadOnlySpan<double> Fine => [1.26, 1.6, 2, 2.5, 3.2, 4, 5.6, 8, 11, 16, 32, 64, 256, 1 << 11, 1 << 15, 1 << 22, Far];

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

        if ((place > 0 && x - rungs[place - 1] <= 1e-12 * Math.Abs(x)) || (place < count && rungs[place] - x <= 1e-12 * Math.Abs(x)))
        {
            return;
        }

        for (int i = count++; i > place; i--)
        {
            rungs[i] = rungs[i - 1];
        }

        rungs[place] = x;
    }

    /// <summary>
    /// Adds rungs at multiples and fractions of a scale above an origin. A fine ladder suits a function with several peaks.
    /// </summary>
    public void Spread(double origin, double scale, bool fine)
    {
        scale = Math.Clamp(scale, Math.Max(0, Low - origin), Math.Max(0, High - origin));
        Centre = origin + scale;
        ReadOnlySpan<double> ratios = fine ? Fine : Plain;
        for (int i = ratios.Length - 1; i >= 0; i--)
        {
            // Far below the scale little can happen, and just above a closed end the climb from that end takes over.
            if (ratios[i] <= 16 || (LowIsOpen && ratios[i] is 256 or 512 or Far))
            {
                Add(origin + (scale / ratios[i]));
            }
        }

        Add(Centre);
        foreach (double ratio in ratios)
        {
            Add(origin + (scale * ratio));
        }

        // A second point far out gives the long-run slope.
        Add(origin + (2 * scale * Far));
    }

    /// <summary>Cuts a finite stretch into equal parts.</summary>
    public void Divide(double from, double to, int parts)
    {
        for (int i = 1; i < parts; i++)
        {
            Add(from + ((to - from) * i / parts));
        }
    }

    /// <summary>Adds points where the function changes its formula, less an offset, and one a little past each.</summary>
    public void Mark(ReadOnlySpan<double> landmarks, double offset)
    {
        for (int i = 0; i < landmarks.Length; i += 1 + (landmarks.Length / MostLandmarks))
        {
            Add(landmarks[i] - offset);
            Add((landmarks[i] - offset) * 1.15);
        }
    }
}
