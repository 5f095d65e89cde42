namespace Inventory.Perishables;

/// <summary>What <see cref="Shelving.Optimize"/> maximises, and what it may use.</summary>
public sealed record OptimizeOptions
{
    /// <summary>
    /// What money a period later is worth today, above 0 and below 1. With it the present value is maximised. By default it is the
    /// long-run profit a period.
    /// </summary>
    public double? DiscountFactor
    {
        get;
        init =>
            field = value is null or (> 0 and < 1)
                ? value
                : throw Guard.Refuse(nameof(DiscountFactor), value.Value, "above 0 and below 1, or left out for the long-run average");
    }

    /// <summary>The most memory to take, in bytes: 2 GB by default. A shelf that needs more, or more than there is, is refused.</summary>
    public long MaxMemory
    {
        get;
        init => field = value > 0 ? value : throw Guard.Refuse(nameof(MaxMemory), value, "above 0");
    } = 2_000_000_000;

    /// <summary>The most threads to use: by default one for each processor. The result is the same with any number.</summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = Environment.ProcessorCount;

    internal static OptimizeOptions Default { get; } = new();
}
