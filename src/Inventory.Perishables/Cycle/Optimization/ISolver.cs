namespace Inventory.Perishables;

/// <summary>A method of solving problems. The library's solvers are immutable, and safe to share between threads.</summary>
public interface ISolver
{
    /// <summary>Solves a problem. A problem with no answer gives a solution that says why.</summary>
    /// <param name="problem">The model, objective and limits.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">The problem is not valid, or a part gave NaN or a negative rate.</exception>
    Solution Solve(Problem problem, CancellationToken cancellationToken = default);
}
