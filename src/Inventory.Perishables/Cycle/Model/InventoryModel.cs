using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>
/// One item, in a cycle that repeats for ever. While there is stock, dI/dt = supply − D(t, I, p) − θ(t)·I.
/// Use any units of time, quantity and money, and the same ones throughout. Amounts of money are 0 unless set.
/// </summary>
public sealed record InventoryModel : ICycleTerms
{
    /// <summary>The demand D(t, I, p), in units per unit time.</summary>
    public required IDemand Demand
    {
        get;
        init => field = Guard.NotNull(value, nameof(Demand));
    }

    /// <summary>The rate of spoilage θ(t), on the cycle's clock. By default nothing spoils.</summary>
    public IDeterioration Deterioration
    {
        get;
        init => field = Guard.NotNull(value, nameof(Deterioration));
    } = Perishables.Deterioration.None;

    /// <summary>The holding cost h(t), in money per unit per unit time, on the cycle's clock.</summary>
    public required IHoldingCost Holding
    {
        get;
        init => field = Guard.NotNull(value, nameof(Holding));
    }

    /// <summary>K, the money spent on each order or production run whatever its size.</summary>
    public double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>c, what the goods cost to buy or make.</summary>
    public UnitCost UnitCost
    {
        get;
        init => field = Guard.NotNull(value, nameof(UnitCost));
    } = UnitCost.Free;

    /// <summary>The cost of disposal, in money per spoiled unit, on top of the purchase already paid.</summary>
    public double SpoilageCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SpoilageCost));
    }

    /// <summary>The money recovered for each spoiled unit.</summary>
    public double SalvageValue
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SalvageValue));
    }

    /// <summary>A running cost, in money per unit time, such as refrigeration or advertising.</summary>
    public double Overhead
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Overhead));
    }

    /// <summary>What happens when the shelf is empty, or null if it never may be.</summary>
    public Shortage? Shortage { get; init; }

    /// <summary>P, the units made per unit time, or null if each order arrives at once.</summary>
    public double? ProductionRate
    {
        get;
        init => field = Guard.Positive(value, nameof(ProductionRate));
    }

    /// <summary>
    /// r, the continuous rate at which money is discounted, per unit time and net of inflation. With it, a ledger holds present values, and
    /// a rate is the steady stream that is worth the same.
    /// </summary>
    public double DiscountRate
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DiscountRate));
    }

    /// <summary>The supplier's credit, or null if goods are paid for on delivery.</summary>
    public TradeCredit? Credit { get; init; }

    /// <summary>What the item emits and what that costs, or null if emissions are not counted.</summary>
    public Carbon? Carbon { get; init; }

    /// <summary>A second store for what does not fit the own one, or null. It cannot go with a <see cref="ProductionRate"/>.</summary>
    public RentedStore? RentedStore { get; init; }

    /// <summary>What stock that is left at the stock-out time fetches, or null if none may be left.</summary>
    public Clearance? Clearance { get; init; }

    /// <summary>How money slows the decay, or null if it cannot.</summary>
    public Preservation? Preservation { get; init; }

    ITerm[] ICycleTerms.FurtherTerms =>
        (Credit, Carbon, Clearance, Preservation) is (null, null, null, null)
            ? []
            : Array.FindAll<ITerm>([Credit!, Carbon!, Clearance!, Preservation!], term => term is not null);

    /// <summary>The quantities and money that follow from a policy, accurate to 1e-9.</summary>
    /// <param name="policy">The cycle length, stock-out time and price.</param>
    /// <exception cref="ArgumentException">The policy does not fit the model, or a part gave NaN or a negative rate.</exception>
    /// <exception cref="NotConvergedException">The accuracy cannot be met.</exception>
    public Plan Evaluate(Policy policy) =>
        Evaluator.PlanOf(At(Guard.NotNull(policy).GivenPrice, policy.CycleLength, policy.Leftover, policy.PreservationSpend), policy);

    /// <summary>The plan that follows from ordering a given quantity each time the last has run out.</summary>
    /// <param name="order">The order quantity and price.</param>
    /// <exception cref="ArgumentException">The order does not fit the model, or a part gave NaN or a negative rate.</exception>
    /// <exception cref="NotConvergedException">The accuracy cannot be met.</exception>
    public Plan Evaluate(Order order)
    {
        PricedModel priced = At(Guard.NotNull(order).GivenPrice, 1, order.Leftover, order.PreservationSpend);
        return Evaluator.PlanOf(priced, OrderTiming.PolicyFor(priced, order)).WithOrderQuantity(order.Quantity);
    }

    private PricedModel At(double? price, double latest, double leftover, double preservationSpend)
    {
        static ArgumentException Refusal() =>
            Guard.BadField("price must be given, since demand depends on it, but was omitted.", nameof(price));
        Combinations.RequireTermsFor(this, leftover, preservationSpend);
        if (preservationSpend > Preservation?.MaxSpend * (1 + PricedModel.Leeway))
        {
            throw Guard.Refuse(
                nameof(preservationSpend),
                preservationSpend,
                $"at most maxSpend, {Words.Exact(Preservation!.MaxSpend!.Value)}"
            );
        }

        IDemand? demand = price is null ? PriceIgnoringDemand.Of(Demand, latest, Refusal) : null;
        return new CompiledModel(this, WorkBudget.Standard(), demand, preservationSpend).Leaving(leftover).At(price ?? 0);
    }
}
