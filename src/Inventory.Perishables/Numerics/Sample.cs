namespace Inventory.Perishables.Numerics;

/// <summary>A function of one number to be maximised. Each value may itself be the result of a search.</summary>
internal interface ILine
{
    /// <summary>The function at x. The further it falls below <paramref name="bar"/>, the less exact its value need be.</summary>
    Sample Probe(double x, double bar);
}

/// <summary>What a search knows at one point, or about a whole line once it has searched it.</summary>
internal struct Sample
{
    /// <summary>How far a constraint may be broken and still count as met.</summary>
    public const double Leeway = 0.999e-9;

    public double X;

    /// <summary>The best value that is attained here; NaN if the point is beyond what can be computed.</summary>
    public double Value;

    /// <summary>The best value that is only approached, as something runs to an open end.</summary>
    public double Limit;

    /// <summary>The size of the terms that make up the value, which sets its rounding error.</summary>
    public double Size;

    /// <summary>How far an upper constraint is broken; negative when there is room.</summary>
    public double Excess;

    /// <summary>How far a lower constraint is broken; negative when there is room.</summary>
    public double Shortfall;

    /// <summary>
    /// Where an inner search found the value, or 0. A leap in it between neighbours means that another kind of answer has taken over.
    /// </summary>
    public double Inner;

    /// <summary>The caller's code for what runs away to give <see cref="Limit"/>.</summary>
    public int Cause;

    public Outlook Outlook;

    public static Sample OutOfReach => new() { Value = double.NaN, Limit = double.NegativeInfinity };

    public readonly bool IsReachable => !double.IsNaN(Value);

    public readonly bool IsFeasible => Excess <= Leeway && Shortfall <= Leeway;

    /// <summary>A plain value, with no constraint and no limit.</summary>
    public static Sample Of(double value, double size) =>
        Infeasible(double.NegativeInfinity, double.NegativeInfinity) with
        {
            Value = value,
            Size = size,
        };

    public static Sample Infeasible(double excess, double shortfall) =>
        new()
        {
            Value = double.NegativeInfinity,
            Limit = double.NegativeInfinity,
            Excess = excess,
            Shortfall = shortfall,
        };

    /// <summary>The value or the limit, and minus infinity where the constraints are broken.</summary>
    public readonly double Height(bool ofLimit) =>
        !IsFeasible ? double.NegativeInfinity
        : ofLimit ? Limit
        : Value;
}

/// <summary>What a probe can promise about the points beyond it.</summary>
internal enum Outlook
{
    Unknown,

    /// <summary>If the function is falling here, it never rises again.</summary>
    SinglePeak,

    /// <summary>No further point is feasible.</summary>
    DeadEnd,
}

/// <summary>
/// The codes that a search gives to a limit reached at its own low end, at its high end, or where it could compute no further.
/// </summary>
internal readonly record struct Causes(int Low, int High, int Horizon);
