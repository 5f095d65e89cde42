namespace Inventory.Perishables;

/// <summary>One point of a genetic solver's convergence history.</summary>
public sealed record Generation
{
    internal Generation(int number, double bestValue) => (Number, BestValue) = (number, bestValue);

    /// <summary>The generation, counting the first random population as 0.</summary>
    public int Number { get; }

    /// <summary>The best cost rate or profit rate found so far, in money per unit time.</summary>
    public double BestValue { get; }
}
