namespace Inventory.Perishables;

/// <summary>One item of an <see cref="ItemGroup"/>.</summary>
public sealed record GroupItem
{
    /// <summary>Steps that first coincide after more than this many are taken never to.</summary>
    private const int MostSteps = 1000;

    /// <summary>An item.</summary>
    /// <param name="id">What plans and messages call it.</param>
    /// <param name="problem">Its model, objective and limits. Its own order cost is what it adds to a delivery.</param>
    public GroupItem(string id, Problem problem) => (Id, Problem) = (Guard.NotBlank(id), Guard.NotNull(problem));

    /// <summary>What plans and messages call it.</summary>
    public string Id { get; }

    /// <summary>Its model, objective and limits.</summary>
    public Problem Problem { get; }

    /// <summary>A problem with its cycle on a group's step, and on its own too. It is null if the two steps do not soon coincide.</summary>
    internal static Problem? OnStep(Problem problem, double step)
    {
        double own = problem.Limits.CycleStep ?? step;
        int count = Enumerable.Range(1, MostSteps).FirstOrDefault(count => Groups.Beat.At(step).Has(count * own));
        return count > 0 ? problem with { Limits = problem.Limits with { CycleStep = count * own } } : null;
    }
}
