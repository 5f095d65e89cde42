namespace Inventory.Perishables;

/// <summary>One-call solves, with the <see cref="ExactSolver"/>.</summary>
public static class Solving
{
    /// <summary>Finds the best policy, or says why there is none.</summary>
    /// <param name="solvable">A problem or a paper's model.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    public static Solution Solve(this ISolvable solvable, CancellationToken cancellationToken = default) =>
        Guard.NotNull(solvable).SolveWith(ExactSolver.Default, cancellationToken);

    /// <summary>Finds the policy with the least cost per unit time, or says why there is none.</summary>
    /// <param name="model">The item.</param>
    /// <param name="limits">What the plan must respect. Fix the price here if demand depends on it.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    public static Solution MinimizeCost(this InventoryModel model, Limits? limits = null, CancellationToken cancellationToken = default) =>
        new Problem(model, Objective.Cost) { Limits = limits ?? Limits.None }.Solve(cancellationToken);

    /// <summary>Finds the policy with the most profit per unit time, or says why there is none.</summary>
    /// <param name="model">The item.</param>
    /// <param name="limits">What the plan must respect. The price is chosen too, unless it is fixed here.</param>
    /// <param name="cancellationToken">Ends the solve with an <see cref="OperationCanceledException"/>.</param>
    public static Solution MaximizeProfit(
        this InventoryModel model,
        Limits? limits = null,
        CancellationToken cancellationToken = default
    ) => new Problem(model, Objective.Profit) { Limits = limits ?? Limits.None }.Solve(cancellationToken);
}
