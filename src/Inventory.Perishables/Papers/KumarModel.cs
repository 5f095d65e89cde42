namespace Inventory.Perishables.Papers;

/// <summary>
/// Kumar, "An Order Level EOQ Inventory Model for Perishable Products with Price Reliant Demand, Time Reliant Holding Cost and Shortages":
/// Weibull decay and a full backlog, in a fixed cycle at a fixed price. It chooses the stock-out time for the least cost.
/// The paper reports the cost of a whole cycle, which is <see cref="Ledger.Cost"/>.
/// </summary>
public sealed record KumarModel : PaperModel
{
    /// <summary>The paper's example, with the cycle of 40 that its table 1 implies.</summary>
    public static KumarModel Example { get; } =
        new()
        {
            DemandScale = 10,
            Elasticity = 1,
            Price = 6,
            CycleLength = 40,
            WeibullCoefficient = 0.0052,
            WeibullShape = 0.41,
            HoldingCost = 5,
            BacklogCost = 4,
            SpoilageCost = 2,
        };

    /// <summary>u, of the demand u·x^−v, in units per unit time.</summary>
    public required double DemandScale
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandScale));
    }

    /// <summary>v, of the demand u·x^−v.</summary>
    public required double Elasticity
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Elasticity));
    }

    /// <summary>x, the selling price, in money per unit.</summary>
    public required double Price
    {
        get;
        init => field = Guard.Positive(value, nameof(Price));
    }

    /// <summary>T, the time between orders.</summary>
    public required double CycleLength
    {
        get;
        init => field = Guard.Positive(value, nameof(CycleLength));
    }

    /// <summary>μ, of the decay rate μ·δ·t^(δ − 1).</summary>
    public required double WeibullCoefficient
    {
        get;
        init => field = Guard.NonNegative(value, nameof(WeibullCoefficient));
    }

    /// <summary>δ, of the decay rate μ·δ·t^(δ − 1).</summary>
    public required double WeibullShape
    {
        get;
        init => field = Guard.Positive(value, nameof(WeibullShape));
    }

    /// <summary>Hᵢ, in money per unit per unit time.</summary>
    public required double HoldingCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingCost));
    }

    /// <summary>P₂, in money per unit per unit time.</summary>
    public required double BacklogCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BacklogCost));
    }

    /// <summary>D_c, in money per spoiled unit.</summary>
    public required double SpoilageCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SpoilageCost));
    }

    /// <summary>The paper as a general model.</summary>
    public InventoryModel ToModel() =>
        new()
        {
            Demand = Demand.Isoelastic(DemandScale, Elasticity),
            Deterioration = Deterioration.Weibull(WeibullCoefficient, WeibullShape),
            Holding = Perishables.HoldingCost.Constant(HoldingCost),
            SpoilageCost = SpoilageCost,
            Shortage = new Shortage { BacklogCost = BacklogCost },
        };

    /// <summary>The paper as a general problem.</summary>
    public Problem ToProblem() =>
        new(ToModel(), Objective.Cost)
        {
            Limits = new Limits { Price = Price, CycleLength = CycleLength },
        };

    /// <summary>The plan for a given stock-out time.</summary>
    /// <param name="stockoutTime">t₁, the time at which the stock runs out.</param>
    public Plan Evaluate(double stockoutTime) => ToModel().Evaluate(new Policy(CycleLength, stockoutTime, Price));

    /// <inheritdoc/>
    public override Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        ToProblem().SolveWith(solver, cancellationToken);
}
