namespace Inventory.Perishables.Evaluation;

/// <summary>The parts and the amounts of money that the engine reads from a model.</summary>
internal interface ICycleTerms
{
    IDemand Demand { get; }

    IDeterioration Deterioration { get; }

    IHoldingCost Holding { get; }

    double OrderCost { get; }

    UnitCost UnitCost { get; }

    double SpoilageCost { get; }

    double SalvageValue { get; }

    double Overhead { get; }

    Shortage? Shortage { get; }

    double? ProductionRate { get; }

    double DiscountRate { get; }

    TradeCredit? Credit { get; }

    RentedStore? RentedStore { get; }

    Clearance? Clearance { get; }

    Preservation? Preservation { get; }

    /// <summary>The further terms that post to the ledger.</summary>
    ITerm[] FurtherTerms { get; }
}
