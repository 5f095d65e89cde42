namespace Inventory.Perishables;

/// <summary>A further term of the cycle, which turns what happens in one into lines of the ledger.</summary>
internal interface ITerm
{
    /// <summary>The ledger with this term's lines.</summary>
    Ledger Post(in Ledger ledger, in Flows flows);

    /// <summary>What a search may assume of those lines, with the goods bought on a tier. With none, the search is general.</summary>
    Promises PromisesOn(in CostLine cost);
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
