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
