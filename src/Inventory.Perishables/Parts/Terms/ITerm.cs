namespace Inventory.Perishables;

/// <summary>A further term of the cycle, which turns what happens in one into lines of the ledger.</summary>
internal interface ITerm
{
    /// <summary>The ledger with this term's lines.</summary>
    Ledger Post(in Ledger ledger, in Flows flows);

    /// <summary>What a search may assume of those lines, with the goods bought on a tier. By default it is nothing.</summary>
    Promises PromisesOn(in CostLine cost) => Promises.None;
}

/// <summary>What the lines of a ledger promise, each of which allows a shortcut.</summary>
[Flags]
internal enum Promises
{
    None = 0,

    /// <summary>
    /// Each is a fixed amount plus multiples of the flows. The multiples never favour a later sale, and are constant after the last
    /// breakpoint.
    /// </summary>
    Linear = 1,

    /// <summary>The multiples are constant between the other breakpoints too.</summary>
    Steady = 2,

    /// <summary>A sale earns no more than its price.</summary>
    NoBonus = 4,

    All = Linear | Steady | NoBonus,
}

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
