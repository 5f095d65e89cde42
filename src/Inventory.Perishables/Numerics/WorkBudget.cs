namespace Inventory.Perishables.Numerics;

/// <summary>Counts the steps of one computation, and ends it at its limit or on cancellation.</summary>
internal sealed class WorkBudget(long limit, CancellationToken cancellationToken)
{
    public const long DefaultLimit = 50_000_000;

    public long Spent { get; private set; }

    public bool IsSpent => Spent > limit;

    public static WorkBudget Standard() => new(DefaultLimit, CancellationToken.None);

    /// <summary>Starts the count again, for another computation with the same limit.</summary>
    public void Renew() => Spent = 0;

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
        throw new NotConvergedException($"The work limit of {limit} steps ran out. Raise the WorkLimit, or narrow the limits.");
    }
}
