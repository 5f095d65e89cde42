namespace Inventory.Perishables.Numerics;

internal readonly record struct Point(double X, double Y);

/// <summary>Three points around a peak, of which the middle is the highest, and the two runners-up that give a parabola.</summary>
internal struct Bracket(Point low, Point best, Point high)
{
    private const double Golden = 0.3819660112501051;

    /// <summary>Parabolas are drawn on a ratio scale unless a point lies below this share of the best.</summary>
    private const double LeastRatio = 1.0 / 20;

    private readonly double narrowest = Tolerance.Flat * (high.X - low.X) / 10;
    private Point second = low.Y > high.Y ? low : high;
    private Point third = low.Y > high.Y ? high : low;

    public Point Low { get; private set; } = low;

    public Point Best { get; private set; } = best;

    public Point High { get; private set; } = high;

    /// <summary>Whether doubles can hardly tell its points apart.</summary>
    public readonly bool IsClosed => High.X - Low.X <= narrowest + (Tolerance.Tie * Math.Abs(Best.X));

    /// <summary>The way from the best point to the further end.</summary>
    public readonly double Room => High.X - Best.X > Best.X - Low.X ? High.X - Best.X : Low.X - Best.X;

    public readonly double GoldenPoint => Best.X + (Golden * Room);

    /// <summary>The most that a concave function can rise above the best point, if each value may be off by some noise.</summary>
    public readonly double MostGain(double noise)
    {
        double ratio = (High.X - Best.X) / (Best.X - Low.X);
        return Math.Max((Best.Y - Low.Y + noise) * ratio, (Best.Y - High.Y + noise) / ratio);
    }

    /// <summary>The way to the top of the parabola through the three highest points, and half its second derivative.</summary>
    public readonly (double Move, double Bend) Parabola() => Through(second, third);

    /// <summary>The same through the two ends.</summary>
    public readonly (double Move, double Bend) ParabolaOfEnds() => Through(Low, High);

    /// <summary>Narrows to a new point inside, and gives whether that is now the best.</summary>
    public bool Take(Point trial)
    {
        bool isAbove = trial.X > Best.X;
        if (trial.Y > Best.Y)
        {
            (Low, High) = isAbove ? (Best, High) : (Low, Best);
            (third, second, Best) = (second, Best, trial);
            return true;
        }

        (Low, High) = isAbove ? (Low, trial) : (trial, High);
        if (trial.Y >= third.Y)
        {
            (second, third) = trial.Y >= second.Y ? (trial, second) : (second, trial);
        }

        return false;
    }

    /// <summary>It is drawn against 2b·(x − b)/(x + b), nearly the logarithm, in which a sum of x and 1/x is symmetric.</summary>
    private readonly (double Move, double Bend) Through(Point one, Point other)
    {
        double b = Best.X,
            squeeze = b > 0 && Math.Min(one.X, other.X) > LeastRatio * b ? 0.5 / b : 0,
            first = (one.X - b) / (1 + (squeeze * (one.X - b))),
            last = (other.X - b) / (1 + (squeeze * (other.X - b))),
            slope = (one.Y - Best.Y) / first,
            bend = (slope - ((other.Y - Best.Y) / last)) / (first - last),
            top = (first / 2) - (slope / (2 * bend));
        return (top / (1 - (squeeze * top)), bend);
    }
}
