namespace Inventory.Perishables;

/// <summary>What happens in one cycle, with each amount discounted to its start.</summary>
internal readonly record struct Flows
{
    /// <summary>1 for a whole cycle, and 0 for a part of one.</summary>
    public double Orders { get; init; }

    public double Duration { get; init; }

    public double Price { get; init; }

    /// <summary>The order's average price.</summary>
    public double UnitCost { get; init; }

    /// <summary>The money for the goods, if they are paid for on delivery.</summary>
    public double Purchase { get; init; }

    public double Bought { get; init; }

    /// <summary>The units sold from stock.</summary>
    public double Sold { get; init; }

    public double Spoiled { get; init; }

    public double Leftover { get; init; }

    /// <summary>∫ I dt.</summary>
    public double Area { get; init; }

    /// <summary>∫ h·I dt, with any share of the unit cost in h.</summary>
    public double Held { get; init; }

    /// <summary>The backlogged units.</summary>
    public double Served { get; init; }

    /// <summary>∫ backlog dt.</summary>
    public double Waited { get; init; }

    public double Lost { get; init; }

    /// <summary>∫ sales·(M − t) dt before the end of a credit period M.</summary>
    public double Banked { get; init; }

    /// <summary>∫ I dt after the end of a credit period.</summary>
    public double Financed { get; init; }

    public double DiscountRate { get; init; }

    public double PreservationSpend { get; init; }
}
