namespace Inventory.Perishables;

/// <summary>
/// A plan could not be computed to the library's accuracy. A solve reports this as <see cref="SolutionStatus.NotConverged"/> instead.
/// </summary>
public sealed class NotConvergedException : ArithmeticException
{
    internal NotConvergedException(string message)
        : base(message) { }
}
