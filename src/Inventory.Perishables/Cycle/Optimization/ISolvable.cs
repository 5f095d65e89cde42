namespace Inventory.Perishables;

/// <summary>
/// Anything that poses a problem: a <see cref="Problem"/>, a paper's model, or a type of your own. Batches and sensitivity analysis take
/// any of them.
/// </summary>
public interface ISolvable
{
    /// <summary>Solves it with a given solver.</summary>
    /// <param name="solver">The method to use.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default);
}
