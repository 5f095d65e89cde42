namespace Inventory.Perishables.Evaluation;

/// <summary>A point on a march along the stock curve, forward or backward, with the totals gathered on the way.</summary>
/// <param name="Time">Where the march is.</param>
/// <param name="Stock">I there.</param>
/// <param name="Sold">∫ D dt.</param>
/// <param name="Held">∫ h·I dt, discounted.</param>
/// <param name="Area">∫ I dt.</param>
internal readonly record struct Flow(double Time, double Stock, double Sold, double Held, double Area)
{
    /// <summary>Just short of overflow a total counts as lost, since error estimates would overflow first.</summary>
    public const double Largest = 1e250;

    /// <summary>The integrals of a <see cref="Weighting"/>, if the model has one.</summary>
    public Timed Timed { get; init; }

    /// <summary>I^(1 − e), under a demand that goes as I^e. For e near 1 it still has digits when I has underflowed.</summary>
    public double Root { get; init; }

    /// <summary>Whether the stock was seen to move only one way over the last step.</summary>
    public bool IsMonotone { get; init; }

    public bool IsFinite => Math.Abs(Stock + Sold + Held + Area) < Largest;

    public static Flow EmptyAt(double time) => new(time, 0, 0, 0, 0);

    public Flow Then(double time, double stock, double sold, double held, double area) =>
        new(time, stock, Sold + sold, Held + held, Area + area) { Timed = Timed };

    /// <summary>This point, with the totals of another march added.</summary>
    public Flow With(in Flow other) => Then(Time, Stock, other.Sold, other.Held, other.Area) with { Timed = Timed + other.Timed };
}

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
