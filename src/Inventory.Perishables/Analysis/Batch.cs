using Inventory.Perishables.Analysis;

namespace Inventory.Perishables;

/// <summary>
/// Solves any number of problems on all cores. Results stream out in the order of the input, memory stays bounded, and the answers are the
/// same at any thread count. An item that throws gets the status <see cref="SolutionStatus.Invalid"/>.
/// </summary>
public sealed record Batch
{
    /// <summary>The most items solved at once. The default is one for each core.</summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = Environment.ProcessorCount;

    /// <summary>The method for every item. The default is the <see cref="ExactSolver"/>.</summary>
    public ISolver Solver
    {
        get;
        init => field = Guard.NotNull(value, nameof(Solver));
    } = ExactSolver.Default;

    /// <summary>Told now and then how many items are done, from the thread that reads the results.</summary>
    public IProgress<long>? Progress { get; init; }

    /// <summary>Ends the batch with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static Batch Default { get; } = new();

    /// <summary>Solves each item as the results are read.</summary>
    /// <typeparam name="T">A <see cref="Problem"/>, a paper's model, or your own solvable type.</typeparam>
    /// <param name="items">The problems. They are read only a little ahead of the results.</param>
    public IEnumerable<BatchResult<T>> Solve<T>(IEnumerable<T> items)
        where T : ISolvable => Solve(items, static item => item);

    /// <summary>
    /// Poses and solves each item as the results are read, so that an item with bad numbers does not stop the rest either.
    /// </summary>
    /// <typeparam name="T">Your own record of an item.</typeparam>
    /// <param name="items">The items. They are read only a little ahead of the results.</param>
    /// <param name="pose">The problem for an item. It is called from several threads.</param>
    public IEnumerable<BatchResult<T>> Solve<T>(IEnumerable<T> items, Func<T, ISolvable> pose)
    {
        Guard.NotNull(pose);
        return Map(Guard.NotNull(items), (item, token) => new BatchResult<T>(item, SolveOne(item, pose, token)));
    }

    internal IEnumerable<TResult> Map<T, TResult>(
        IEnumerable<T> items,
        Func<T, CancellationToken, TResult> work,
        Func<T, int>? bytesOf = null
    ) => OrderedParallel.Map(items, work, bytesOf, MaxThreads, Progress, CancellationToken);

    internal Solution SolveOne<T>(T item, Func<T, ISolvable> pose, CancellationToken token)
    {
        ISolvable? problem = null;
        try
        {
            problem = Guard.NotNull(pose(item), nameof(item));
            return problem.SolveWith(Solver, token);
        }
        catch (Exception error)
            when (error is not OutOfMemoryException && !(error is OperationCanceledException && token.IsCancellationRequested))
        {
            return Solution.Invalid(
                problem as Problem,
                error is ArgumentException bad ? Guard.Reason(bad) : $"{error.GetType().Name}: {error.Message}"
            );
        }
    }
}

/// <summary>One item of a batch, with its solution.</summary>
/// <typeparam name="T">The type of the batch's items.</typeparam>
public sealed class BatchResult<T>
{
    internal BatchResult(T item, Solution solution) => (Item, Solution) = (item, solution);

    /// <summary>The item as it was given.</summary>
    public T Item { get; }

    /// <summary>Its verdict, and its plan if it has one.</summary>
    public Solution Solution { get; }

    /// <summary>The solution in words.</summary>
    public override string ToString() => Solution.ToString();
}
