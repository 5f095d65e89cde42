namespace Inventory.Perishables.Papers;

/// <summary>
/// Kumar and Singh, "An Optimal Replenishment Policy for Non Instantaneous Deteriorating Items with Stock Dependent, Price Decreasing
/// Demand and Partial Backlogging": demand a − c·p + b·I, decay after a fresh period, and customers who tire of waiting. It chooses the
/// stock-out time, cycle length and price for the most profit. <see cref="Solution.CheckCurvature"/> is its Hessian test.
/// </summary>
public sealed record KumarSinghModel : PaperModel
{
    /// <summary>The paper's example 1: only the price is free.</summary>
    public static KumarSinghModel Example1 { get; } =
        new()
        {
            DemandIntercept = 100,
            PriceSlope = 1,
            StockEffect = 0.06,
            DecayRate = 0.04,
            FreshFor = 0.2,
            Impatience = 0.04,
            OrderCost = 40,
            UnitCost = 1,
            HoldingCost = 1,
            SpoilageCost = 1,
            BacklogCost = 1,
            LostSaleCost = 1,
            Limits = new Limits { StockoutTime = 0.5, CycleLength = 0.791 },
        };

    /// <summary>The paper's example 2: the cycle is fixed.</summary>
    public static KumarSinghModel Example2 { get; } =
        Example1 with
        {
            DemandIntercept = 50,
            PriceSlope = 10,
            StockEffect = 0.6,
            DecayRate = 0.6,
            FreshFor = 0.3,
            Impatience = 1,
            OrderCost = 1,
            Limits = new Limits { CycleLength = 2 },
        };

    /// <summary>The paper's example 3: example 1 with the cycle free.</summary>
    public static KumarSinghModel Example3 { get; } = Example1 with { Limits = new Limits { StockoutTime = 0.5 } };

    /// <summary>The paper's example 4: all three decisions are free.</summary>
    public static KumarSinghModel Example4 { get; } =
        Example1 with
        {
            DemandIntercept = 300,
            PriceSlope = 50,
            StockEffect = 0.8,
            DecayRate = 0.19,
            FreshFor = 0.05,
            Impatience = 0.1,
            OrderCost = 3,
            UnitCost = 4,
            Limits = Limits.None,
        };

    /// <summary>a, the demand at a price of 0 with an empty shelf, in units per unit time.</summary>
    public required double DemandIntercept
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandIntercept));
    }

    /// <summary>c, the demand lost for each unit of money added to the price.</summary>
    public required double PriceSlope
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PriceSlope));
    }

    /// <summary>b, the extra demand for each unit on hand.</summary>
    public required double StockEffect
    {
        get;
        init => field = Guard.NonNegative(value, nameof(StockEffect));
    }

    /// <summary>θ, the share that spoils per unit time after the fresh period.</summary>
    public required double DecayRate
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DecayRate));
    }

    /// <summary>t_d, the time before decay starts.</summary>
    public required double FreshFor
    {
        get;
        init => field = Guard.NonNegative(value, nameof(FreshFor));
    }

    /// <summary>δ, per unit time: a share 1/(1 + δ·w) of customers accept a wait w.</summary>
    public required double Impatience
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Impatience));
    }

    /// <summary>A, in money per order.</summary>
    public required double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>c_p, in money per unit.</summary>
    public required double UnitCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(UnitCost));
    }

    /// <summary>c_h, in money per unit per unit time.</summary>
    public required double HoldingCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingCost));
    }

    /// <summary>c_d, in money per spoiled unit.</summary>
    public required double SpoilageCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SpoilageCost));
    }

    /// <summary>c_s, in money per unit per unit time.</summary>
    public required double BacklogCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BacklogCost));
    }

    /// <summary>c_l, in money per lost sale.</summary>
    public required double LostSaleCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(LostSaleCost));
    }

    /// <summary>Whether the shelf may run empty. By default it may.</summary>
    public bool AllowsShortage { get; init; } = true;

    /// <summary>Which of t₁, T and p are fixed, and any other limits. By default all are free.</summary>
    public Limits Limits
    {
        get;
        init => field = Guard.NotNull(value, nameof(Limits));
    } = Limits.None;

    /// <summary>One of the paper's four special cases of this model.</summary>
    /// <param name="specialCase">The case.</param>
    public KumarSinghModel Reduce(KumarSinghCase specialCase) =>
        Guard.Defined(specialCase) switch
        {
            KumarSinghCase.FullBacklog => this with { Impatience = 0, AllowsShortage = true },
            KumarSinghCase.NoShortage => this with { AllowsShortage = false },
            KumarSinghCase.ImmediateDecayFullBacklog => this with { FreshFor = 0, Impatience = 0, AllowsShortage = true },
            _ => this with { FreshFor = 0, AllowsShortage = false },
        };

    /// <summary>The paper as a general model.</summary>
    public InventoryModel ToModel() =>
        new()
        {
            Demand = Demand.LinearInPrice(DemandIntercept, PriceSlope).WithStockEffect(StockEffect),
            Deterioration = Deterioration.Constant(DecayRate).After(FreshFor),
            Holding = Perishables.HoldingCost.Constant(HoldingCost),
            OrderCost = OrderCost,
            UnitCost = Perishables.UnitCost.Flat(UnitCost),
            SpoilageCost = SpoilageCost,
            Shortage = AllowsShortage
                ? new Shortage
                {
                    Backlog = Backlog.Reciprocal(Impatience),
                    BacklogCost = BacklogCost,
                    LostSaleCost = LostSaleCost,
                }
                : null,
        };

    /// <summary>The paper as a general problem.</summary>
    public Problem ToProblem() => new(ToModel(), Objective.Profit) { Limits = Limits };

    /// <summary>The plan for a given policy.</summary>
    /// <param name="policy">T, t₁ and p.</param>
    public Plan Evaluate(Policy policy) => ToModel().Evaluate(policy);

    /// <inheritdoc/>
    public override Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        ToProblem().SolveWith(solver, cancellationToken);
}
