namespace Inventory.Perishables;

/// <summary>What the item emits, and what that costs: a tax, or with an allowance, cap and trade. Use any one unit of emissions.</summary>
public sealed record Carbon : ITerm
{
    /// <summary>The money for each unit emitted. At 0, emissions are only counted.</summary>
    public double Price
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Price));
    }

    /// <summary>The emissions of each order or production run, whatever its size.</summary>
    public double PerOrder
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PerOrder));
    }

    /// <summary>The emissions of each unit bought or made.</summary>
    public double PerUnit
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PerUnit));
    }

    /// <summary>The emissions of each unit in stock, per unit time.</summary>
    public double PerUnitHeld
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PerUnitHeld));
    }

    /// <summary>The emissions of each unit that spoils.</summary>
    public double PerUnitSpoiled
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PerUnitSpoiled));
    }

    /// <summary>The emissions per unit time that are free. What is not used of them is sold at the <see cref="Price"/>.</summary>
    public double Allowance
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Allowance));
    }

    Ledger ITerm.Post(in Ledger ledger, in Flows flows) =>
        ledger with
        {
            Carbon = Price * (Emissions(flows) - (Allowance * flows.Duration)),
        };

    Promises ITerm.PromisesOn(in CostLine cost) => Promises.All;

    internal double Emissions(in Flows flows) =>
        (PerOrder * flows.Orders) + (PerUnit * flows.Bought) + (PerUnitHeld * flows.Area) + (PerUnitSpoiled * flows.Spoiled);
}
