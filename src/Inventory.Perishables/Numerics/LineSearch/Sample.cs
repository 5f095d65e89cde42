namespace Inventory.Perishables.Numerics;

/// <summary>A function of one number to be maximised. Each value may itself be the result of a search.</summary>
internal interface ILine
{
    /// <summary>The function at x. The further it falls below <paramref name="bar"/>, the less exact its value need be.</summary>
    /// <param name="x">The point.</param>
    /// <param name="bar">The value to beat, or infinity if only the constraints matter.</param>
    Sample Probe(double x, double bar);
}

/// <summary>What a search knows at one point, or about a whole line once it has searched it.</summary>
internal struct Sample
{
    /// <summary>With its kind of constraint, a search's digit in <see cref="Sides"/> takes five bits, so six searches may nest.</summary>
    private const int KindsOfSide = 8;

    /// <summary>The point, and the points that the searches within it chose, from the outside in.</summary>
    public double X;
    public double Inner;
    public double Innermost;

    /// <summary>The best value that is attained here; NaN if the point is beyond what can be computed.</summary>
    public double Value;

    /// <summary>The best value that is only approached, as something runs to an open end.</summary>
    public double Limit;

    /// <summary>The size of the terms that make up the value, which sets its rounding error.</summary>
    public double Size;

    public Slacks Slacks;

    /// <summary>The <see cref="Side"/> on which each search ended, as the digits of one number.</summary>
    public int Sides;

    /// <summary>The caller's code for what runs away to give <see cref="Limit"/>.</summary>
    public short Cause;

    public Outlook Outlook;

    public static Sample OutOfReach => new() { Value = double.NaN, Limit = double.NegativeInfinity };

    /// <summary>The best value that is attained or approached.</summary>
    public readonly double Top => Math.Max(Value, Limit);

    public readonly bool IsReachable => !double.IsNaN(Value);

    /// <summary>The kind of constraint at which the outermost search within this point ended, or null if none stopped it.</summary>
    public readonly int? StoppedBy => ((Side)(Sides / Slacks.Kinds % KindsOfSide)).HasFlag(Side.Barred) ? Sides % Slacks.Kinds : null;

    public readonly bool IsFeasible => Slacks.AreMet;

    /// <summary>A point that breaks the first constraint, and says no more.</summary>
    public static Sample Barred => Valueless(new Slacks(1, 1, 1, 1));

    public static Sample Valueless(in Slacks slacks) =>
        new()
        {
            Value = double.NegativeInfinity,
            Limit = double.NegativeInfinity,
            Slacks = slacks,
        };

    /// <summary>Makes this the sample of an outer line at a point, around the search that gave it.</summary>
    public void PlaceAt(double x) => (X, Inner, Innermost) = (x, X, Inner);

    /// <summary>Adds the digit of this search. One that a constraint has stopped also records which kind.</summary>
    public void EndOn(Side side) =>
        Sides = (((KindsOfSide * Sides) + (int)side) * Slacks.Kinds) + (side.HasFlag(Side.Barred) ? Slacks.Tightest : 0);

    /// <summary>Takes a limit if it is higher than the one known.</summary>
    public void Offer(double limit, short cause) => (Limit, Cause) = limit > Limit ? (limit, cause) : (Limit, Cause);

    public readonly Point Point(bool ofLimit) => new(X, Height(ofLimit));

    /// <summary>The value or the limit, and minus infinity where the constraints are broken.</summary>
    public readonly double Height(bool ofLimit = false)
    {
        if (!IsFeasible)
        {
            return double.NegativeInfinity;
        }

        return ofLimit ? Limit : Value;
    }
}

/// <summary>Where in its feasible stretch a search ended.</summary>
[Flags]
internal enum Side
{
    Inside = 0,
    Low = 1,
    High = 2,

    /// <summary>The stretch ends there at a constraint, and not at the end of the line.</summary>
    Barred = 4,
}

/// <summary>What a probe can promise about the points on one side of it.</summary>
internal enum Outlook : byte
{
    Unknown,

    /// <summary>If the function has fallen to here, it never rises again.</summary>
    SinglePeak,

    /// <summary>No further point is feasible, or has anything to add.</summary>
    DeadEnd,

    /// <summary>No earlier point can beat the bar.</summary>
    Floor,
}

/// <summary>
/// The codes that a search gives to a limit reached at its own low end, at its high end, or where it could compute no further.
/// </summary>
internal readonly record struct Causes(short Low, short High, short Horizon);
