namespace Inventory.Perishables;

/// <summary>
/// A supplier who is paid some time after the cycle starts. Under a discount rate that only postpones the purchase, and the two interest
/// rates must be left at 0, since they would count the time twice.
/// </summary>
public sealed record TradeCredit : ITerm
{
    /// <summary>M, the time from the start of the cycle to the payment.</summary>
    public required double Period
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Period));
    }

    /// <summary>The interest on revenue from its sale until M, as a share per unit time. A backlogged sale earns it for all of M.</summary>
    public double InterestEarned
    {
        get;
        init => field = Guard.NonNegative(value, nameof(InterestEarned));
    }

    /// <summary>The interest on the cost of the stock still held after M, as a share per unit time.</summary>
    public double InterestPaid
    {
        get;
        init => field = Guard.NonNegative(value, nameof(InterestPaid));
    }

    internal bool HasInterest => InterestEarned + InterestPaid > 0;

    Ledger ITerm.Post(in Ledger ledger, in Flows flows) =>
        ledger with
        {
            InterestEarned = InterestEarned * flows.Price * (flows.Banked + (Period * flows.Served)),
            InterestPaid = InterestPaid * flows.UnitCost * flows.Financed,
            Purchase = flows.DiscountRate > 0 ? ledger.Purchase * Math.Exp(-flows.DiscountRate * Period) : ledger.Purchase,
        };

    Promises ITerm.PromisesOn(in CostLine cost) =>
        (cost.Offset * InterestPaid == 0 ? Promises.Linear : Promises.None)
        | (InterestEarned * Period == 0 ? Promises.Steady | Promises.NoBonus : Promises.None);
}
