namespace Inventory.Perishables.Numerics;

/// <summary>Step-length control for an adaptive march. An error of 1 is the most that a step may have.</summary>
internal static class StepSize
{
    /// <summary>The most steps that one march may try before it gives up.</summary>
    public const int MostSteps = 4000;

    /// <summary>The order at which an error falls next to a singular point.</summary>
    public const double SingularOrder = 1.5;

    /// <summary>The error of a step that did not settle, which about halves its length.</summary>
    public const double Unsettled = 1e4;

    /// <summary>An error below this is only rounding, and says nothing of how long the step could be.</summary>
    private const double Unmeasured = 1e-7;

    /// <summary>An error that is always allowed, so that a total of 0 is not divided by.</summary>
    private const double LeastAllowed = 1e-290;

    /// <summary>The length to try after a step, good or bad, whose error grows as a power of its length.</summary>
    public static double After(double length, double error, double order) =>
        length
        * error switch
        {
            < Unmeasured => 8,
            <= 1 => Math.Clamp(0.95 * Math.Pow(error, -1 / order), 0.9, 8),
            < double.PositiveInfinity => Math.Clamp(0.85 * Math.Pow(error, -1 / order), 0.1, 0.7),
            _ => 0.1,
        };

    /// <summary>
    /// The end of the next step: no more than about <paramref name="length"/> on, and leaving no sliver before the target.
    /// </summary>
    public static double End(double from, double target, double length) =>
        Math.Abs(target - from) <= 1.1 * length ? target : from + Math.CopySign(length, target - from);

    /// <summary>Whether a step is so short that a jump inside it is located as well as doubles allow.</summary>
    public static bool IsShortest(double from, double to) => Math.Abs(to - from) <= Tolerance.Tie * Math.Abs(from);

    /// <summary>An absolute error as a multiple of the error allowed.</summary>
    public static double Error(double absolute, double allowed) => absolute / (allowed + LeastAllowed);
}
