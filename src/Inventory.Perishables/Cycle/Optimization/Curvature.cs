namespace Inventory.Perishables;

/// <summary>
/// The second-order test of a plan: the objective's gradient and the leading minors of its Hessian, by finite differences.
/// </summary>
public sealed class Curvature
{
    internal Curvature(string message) => Message = message;

    /// <summary>Whether the test applies. It does not on a bound or at a kink, and the lists are then empty.</summary>
    public bool IsApplicable => Decisions.Count > 0;

    /// <summary>Whether the gradient vanishes and the minors alternate from negative (profit) or are all positive (cost).</summary>
    public bool ConfirmsOptimum { get; internal init; }

    /// <summary>Those of t₁, T and p that are free, in that order. Any other decision is held.</summary>
    public IReadOnlyList<Decision> Decisions { get; internal init; } = [];

    /// <summary>The slope of the cost rate or profit rate along each of the <see cref="Decisions"/>.</summary>
    public IReadOnlyList<double> Gradient { get; internal init; } = [];

    /// <summary>H₁, H₂, …: the determinants of the Hessian's leading 1×1, 2×2, … blocks.</summary>
    public IReadOnlyList<double> LeadingMinors { get; internal init; } = [];

    /// <summary>What the test shows, or why it does not apply.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
