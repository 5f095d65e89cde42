namespace Inventory.Perishables;

/// <summary>
/// Stock may be left at the stock-out time, and is sold off then. How much is the decision <see cref="Policy.Leftover"/>.
/// </summary>
public sealed record Clearance : ITerm
{
    /// <summary>
    /// The money for each unit left. At 0 it is thrown away, and at the unit cost it is as good as kept for the next cycle.
    /// </summary>
    public double Price
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Price));
    }

    Ledger ITerm.Post(in Ledger ledger, in Flows flows) => ledger with { Clearance = Price * flows.Leftover };

    Promises ITerm.PromisesOn(in CostLine cost) => Promises.All;
}
