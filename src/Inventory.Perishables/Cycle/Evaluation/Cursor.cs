namespace Inventory.Perishables.Evaluation;

/// <summary>The state of a march: where it is, under what regime, and how its steps have gone.</summary>
internal struct Cursor(Flow flow, Regime regime)
{
    public Flow Flow = flow;
    public Regime Regime = regime;
    public double StepLength = double.PositiveInfinity;
    public int Tries;

    /// <summary>The highest stock passed.</summary>
    public double Peak;

    /// <summary>Whether a production run has lost all its stock to a demand that outruns it.</summary>
    public bool RanDry;

    /// <summary>Whether the numbers overflowed, or the steps ran out before the accuracy was met.</summary>
    public readonly bool IsLost => !Flow.IsFinite;

    /// <summary>Whether a production run has needed so many steps that it is taken to be stiff.</summary>
    public bool IsStiff;

    public readonly bool CanMoveTo(double target) => Flow.Time != target && !RanDry && !IsLost;
}
