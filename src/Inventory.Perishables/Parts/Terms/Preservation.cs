namespace Inventory.Perishables;

/// <summary>
/// Money slows decay: θ is multiplied by e^(−effect·spend), in both stores. The spend is the decision
/// <see cref="Policy.PreservationSpend"/>, in money per unit time, and is added to the overhead.
/// </summary>
public sealed record Preservation : ITerm
{
    /// <summary>The relative fall in the decay rate for each unit of money per unit time.</summary>
    public required double Effect
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Effect));
    }

    /// <summary>The most that can be spent per unit time, or null if there is no such limit.</summary>
    public double? MaxSpend
    {
        get;
        init => field = Guard.NonNegative(value, nameof(MaxSpend));
    }

    Ledger ITerm.Post(in Ledger ledger, in Flows flows) =>
        ledger with
        {
            Overhead = ledger.Overhead + (flows.PreservationSpend * flows.Duration),
        };

    Promises ITerm.PromisesOn(in CostLine cost) => Promises.All;

    internal IDeterioration Slow(IDeterioration decay, double spend) => Effect * spend > 0 ? decay.Times(Math.Exp(-Effect * spend)) : decay;
}
