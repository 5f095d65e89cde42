namespace Inventory.Perishables.Evaluation;

/// <summary>What stays the same over a stretch of a march.</summary>
/// <param name="Supply">The production rate, or 0 while the stock runs down.</param>
/// <param name="Band">Which stretch between the demand's stock breakpoints the stock is in.</param>
/// <param name="Span">The length of the whole march, which sets how large its totals will grow.</param>
internal readonly record struct Regime(double Supply, int Band, double Span);

/// <summary>One method of solving dI/dt = supply − D − θ·I over a step that has no breakpoint inside.</summary>
internal interface IStepper
{
    /// <summary>The power of the step length at which the error grows.</summary>
    double Order { get; }

    /// <summary>Takes the step and returns its error, as a multiple of the error allowed.</summary>
    double Step(in Flow from, double to, in Regime regime, out Flow result);
}
