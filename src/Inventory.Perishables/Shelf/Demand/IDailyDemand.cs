namespace Inventory.Perishables;

/// <summary>
/// The law of each period's demand on a shelf. Periods are independent. <see cref="DailyDemand"/> makes the common kinds.
/// </summary>
/// <remarks>
/// Only <see cref="Quantile"/> is required, with <see cref="RepeatsEvery"/> if periods differ.
/// An implementation must give the same answer to the same question, from any thread.
/// </remarks>
public interface IDailyDemand
{
    /// <summary>The number of periods after which the laws repeat, such as 7 for a weekly pattern.</summary>
    int RepeatsEvery => 1;

    /// <summary>The least quantity that demand stays within, with a given probability. It is never negative.</summary>
    /// <param name="period">The period, from 0.</param>
    /// <param name="probability">The probability, above 0 and below 1.</param>
    double Quantile(int period, double probability);
}
