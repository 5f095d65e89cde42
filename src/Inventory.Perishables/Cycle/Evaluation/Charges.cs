namespace Inventory.Perishables.Evaluation;

/// <summary>What one more of each thing costs on a tier, over all lines of the ledger.</summary>
/// <param name="PerOrder">An order of nothing, apart from the tier's own offset.</param>
/// <param name="PerTime">A unit of time.</param>
/// <param name="PerUnit">A unit bought.</param>
/// <param name="PerUnitHeld">Roughly, a unit held for a unit of time, apart from the holding rate itself.</param>
/// <param name="PerUnitSpoiled">A unit that spoils, once bought.</param>
/// <param name="PerUnitLeft">A unit that is left over, once bought.</param>
internal readonly record struct Charges(
    double PerOrder,
    double PerTime,
    double PerUnit,
    double PerUnitHeld,
    double PerUnitSpoiled,
    double PerUnitLeft
)
{
    /// <summary>A unit that is bought and then spoils.</summary>
    public double OfUnitSpoiled => PerUnit + PerUnitSpoiled;

    /// <summary>A unit that is bought and then left over.</summary>
    public double OfUnitLeft => PerUnit + PerUnitLeft;
}
