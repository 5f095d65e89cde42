namespace Inventory.Perishables.Papers;

/// <summary>
/// A published model, composed of the library's parts. Change a parameter with <c>with</c>, and solve it with <see cref="Solving.Solve"/>.
/// </summary>
public abstract record PaperModel : ISolvable
{
    private protected PaperModel() { }

    /// <inheritdoc/>
    public abstract Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default);
}
