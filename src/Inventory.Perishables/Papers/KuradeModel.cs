namespace Inventory.Perishables.Papers;

/// <summary>
/// Kurade, "Economic Order Quantity Inventory Model with Price Dependent Expected Demand under Probabilistic Deterioration and Shortages":
/// constant decay that switches to Weibull decay, a rising holding cost and a full backlog, in a fixed cycle at a fixed price.
/// It chooses the switch time and the stock-out time for the most profit. Its ledger has no purchase cost.
/// </summary>
public sealed record KuradeModel : PaperModel
{
    /// <summary>The paper's example 1: fast constant decay, then almost none.</summary>
    public static KuradeModel Example1 { get; } =
        new()
        {
            DemandLow = 10,
            DemandHigh = 20,
            Price = 15,
            CycleLength = 1,
            UnitCost = 5,
            OrderCost = 250,
            BacklogCost = 7,
            SpoilageCost = 3,
            HoldingInitial = 10,
            HoldingSlope = 0,
            DecayRate = 0.5,
            WeibullCoefficient = 0.0001,
            WeibullShape = 1,
        };

    /// <summary>The paper's example 2: almost no decay, then some.</summary>
    public static KuradeModel Example2 { get; } = Example1 with { DecayRate = 0.001, WeibullCoefficient = 0.1 };

    /// <summary>The paper's example 3: decay in both phases, and a rising holding cost.</summary>
    public static KuradeModel Example3 { get; } = Example1 with { WeibullCoefficient = 0.1, HoldingSlope = 1.5 };

    /// <summary>a, the low end of the uniform demand for each unit of price. The expected demand is P·(a + b)/2.</summary>
    public required double DemandLow
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandLow));
    }

    /// <summary>b, the high end of the uniform demand for each unit of price.</summary>
    public required double DemandHigh
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandHigh));
    }

    /// <summary>P, the selling price, in money per unit.</summary>
    public required double Price
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Price));
    }

    /// <summary>T, the time between orders.</summary>
    public required double CycleLength
    {
        get;
        init => field = Guard.Positive(value, nameof(CycleLength));
    }

    /// <summary>C, in money per unit. It only scales the holding cost, C·(α + β·t).</summary>
    public required double UnitCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(UnitCost));
    }

    /// <summary>The cost of an order, in money.</summary>
    public required double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>C₂, in money per unit per unit time.</summary>
    public required double BacklogCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BacklogCost));
    }

    /// <summary>C₃, in money per spoiled unit.</summary>
    public required double SpoilageCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SpoilageCost));
    }

    /// <summary>α, the holding cost at the start of the cycle, as a multiple of C per unit time.</summary>
    public required double HoldingInitial
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingInitial));
    }

    /// <summary>β, the rise in α per unit time.</summary>
    public required double HoldingSlope
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingSlope));
    }

    /// <summary>θ, the share that spoils per unit time before the switch.</summary>
    public required double DecayRate
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DecayRate));
    }

    /// <summary>γ, of the rate γ·ξ·t^(ξ − 1) after the switch.</summary>
    public required double WeibullCoefficient
    {
        get;
        init => field = Guard.NonNegative(value, nameof(WeibullCoefficient));
    }

    /// <summary>ξ, of the rate γ·ξ·t^(ξ − 1) after the switch.</summary>
    public required double WeibullShape
    {
        get;
        init => field = Guard.Positive(value, nameof(WeibullShape));
    }

    /// <summary>
    /// The time of the switch (the paper's t₁) if it is a fact about the goods, or null to choose it, as <see cref="Solution.ExtraValue"/>.
    /// </summary>
    public double? SwitchTime
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SwitchTime));
    }

    /// <summary>The paper as a general model.</summary>
    /// <param name="switchTime">The time at which decay turns from constant to Weibull.</param>
    public InventoryModel ToModel(double switchTime) =>
        new()
        {
            Demand = Demand.Constant(Price * (DemandLow + DemandHigh) / 2),
            Deterioration = Deterioration.TwoPhase(
                switchTime,
                Deterioration.Constant(DecayRate),
                Deterioration.Weibull(WeibullCoefficient, WeibullShape)
            ),
            Holding = HoldingCost.Linear(UnitCost * HoldingInitial, UnitCost * HoldingSlope),
            OrderCost = OrderCost,
            SpoilageCost = SpoilageCost,
            Shortage = new Shortage { BacklogCost = BacklogCost },
        };

    /// <summary>The paper as a general problem.</summary>
    public Problem ToProblem()
    {
        Problem problem = SwitchTime is { } time
            ? new Problem(ToModel(time), Objective.Profit)
            : new Problem(new ExtraDecision("the switch time", Bounds.Between(0, CycleLength), ToModel), Objective.Profit);
        return problem with
        {
            Limits = new Limits { Price = Price, CycleLength = CycleLength },
        };
    }

    /// <summary>The plan for given times.</summary>
    /// <param name="switchTime">The time at which decay turns from constant to Weibull (the paper's t₁).</param>
    /// <param name="stockoutTime">The time at which the stock runs out (the paper's t₂).</param>
    public Plan Evaluate(double switchTime, double stockoutTime) =>
        ToModel(switchTime).Evaluate(new Policy(CycleLength, stockoutTime, Price));

    /// <inheritdoc/>
    public override Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        ToProblem().SolveWith(solver, cancellationToken);
}
