namespace Inventory.Perishables.Numerics;

/// <summary>Counts the steps of one computation, and ends it at its limit or on cancellation.</summary>
internal sealed class WorkBudget(long limit, CancellationToken cancellationToken)
{
    public const long DefaultLimit = 50_000_000;

    public long Spent { get; private set; }

    public static WorkBudget Standard() => new(DefaultLimit, CancellationToken.None);

    public void Spend()
    {
        if (++Spent > limit || cancellationToken.IsCancellationRequested)
        {
            Stop();
        }
    }

    private void Stop()
    {
        cancellationToken.ThrowIfCancellationRequested();
        throw new NotConvergedException($"The work limit of {limit} steps ran out. Raise the solver's WorkLimit, or narrow the limits.");
    }
}
