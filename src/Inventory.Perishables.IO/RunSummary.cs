namespace Inventory.Perishables.IO;

/// <summary>How the entries of a file fared.</summary>
public sealed class RunSummary
{
    private readonly long[] counts = new long[Enum.GetValues<SolutionStatus>().Length];

    internal RunSummary() { }

    /// <summary>The number of entries answered.</summary>
    public long Total => counts.Sum();

    /// <summary>The number of entries with a verdict.</summary>
    /// <param name="status">The verdict.</param>
    public long Count(SolutionStatus status) => counts[(int)Guard.Defined(status)];

    /// <summary>The counts, such as "12 answered: 11 optimal, 1 infeasible".</summary>
    public override string ToString() =>
        $"{Total} answered"
        + (Total > 0 ? ": " : string.Empty)
        + string.Join(
            ", ",
            Enum.GetValues<SolutionStatus>().Where(status => Count(status) > 0).Select(status => $"{Count(status)} {JsonLine.Name(status)}")
        );

    /// <summary>Passes entries through, counting each.</summary>
    internal IEnumerable<T> Counting<T>(IEnumerable<T> entries, Func<T, SolutionStatus> status)
    {
        foreach (T entry in entries)
        {
            counts[(int)status(entry)]++;
            yield return entry;
        }
    }
}
