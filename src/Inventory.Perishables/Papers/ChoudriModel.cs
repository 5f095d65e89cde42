namespace Inventory.Perishables.Papers;

/// <summary>
/// Choudri and Sivashankari, "Production Inventory Models with Integrated Stock and Price Dependent Demands for Deteriorative Items":
/// finite production, constant decay and no shortage, with demand (a − b·P)·(x + y·I). Leave a factor at its default of 1 to drop it.
/// Solving chooses the cycle length of the exact model; <see cref="Approximate"/> gives the paper's own approximation.
/// </summary>
public sealed record ChoudriModel : PaperModel
{
    /// <summary>The paper's example 1: demand depends on price and on stock.</summary>
    public static ChoudriModel Example1 { get; } =
        new()
        {
            ProductionRate = 500,
            OrderCost = 130,
            HoldingCost = 13,
            UnitCost = 130,
            SpoilageCost = 130,
            DecayRate = 0.01,
            Price = 150,
            PriceIntercept = 30,
            PriceSlope = 0.1,
            StockIntercept = 30,
            StockEffect = 0.1,
        };

    /// <summary>The paper's example 2: demand depends on stock alone.</summary>
    public static ChoudriModel Example2 { get; } = Example1 with { PriceIntercept = 1, PriceSlope = 0, StockIntercept = 450 };

    /// <summary>The paper's example 3: demand depends on price alone.</summary>
    public static ChoudriModel Example3 { get; } = Example1 with { PriceIntercept = 465, StockIntercept = 1, StockEffect = 0 };

    /// <summary>P_c, in units per unit time.</summary>
    public required double ProductionRate
    {
        get;
        init => field = Guard.Positive(value, nameof(ProductionRate));
    }

    /// <summary>C₀, the set-up cost of a run, in money.</summary>
    public required double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>C_h, in money per unit per unit time.</summary>
    public required double HoldingCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingCost));
    }

    /// <summary>C_p, the cost of making a unit, in money.</summary>
    public required double UnitCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(UnitCost));
    }

    /// <summary>C_d, in money per spoiled unit.</summary>
    public required double SpoilageCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SpoilageCost));
    }

    /// <summary>θ, the share that spoils per unit time.</summary>
    public required double DecayRate
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DecayRate));
    }

    /// <summary>P, the selling price, in money per unit.</summary>
    public required double Price
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Price));
    }

    /// <summary>a, of the factor a − b·P. The default is 1.</summary>
    public double PriceIntercept
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PriceIntercept));
    } = 1;

    /// <summary>b, of the factor a − b·P. The default is 0.</summary>
    public double PriceSlope
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PriceSlope));
    }

    /// <summary>x, of the factor x + y·I. The default is 1.</summary>
    public double StockIntercept
    {
        get;
        init => field = Guard.NonNegative(value, nameof(StockIntercept));
    } = 1;

    /// <summary>y, of the factor x + y·I. The default is 0.</summary>
    public double StockEffect
    {
        get;
        init => field = Guard.NonNegative(value, nameof(StockEffect));
    }

    /// <summary>
    /// Profit, the default, or the paper's own objective: the least cost of set-up, holding and decay, leaving out the cost of making the
    /// goods.
    /// </summary>
    public Objective Objective
    {
        get;
        init => field = Guard.Defined(value, nameof(Objective));
    } = Objective.Profit;

    /// <summary>The paper as a general model. Under the paper's own objective its unit cost is 0.</summary>
    public InventoryModel ToModel() =>
        new()
        {
            Demand = Demand.Product(
                Demand.LinearInPrice(PriceIntercept, PriceSlope),
                Demand.Constant(StockIntercept).WithStockEffect(StockEffect)
            ),
            Deterioration = Deterioration.Constant(DecayRate),
            Holding = Perishables.HoldingCost.Constant(HoldingCost),
            OrderCost = OrderCost,
            UnitCost = Perishables.UnitCost.Flat(Objective == Objective.Profit ? UnitCost : 0),
            SpoilageCost = SpoilageCost,
            ProductionRate = ProductionRate,
        };

    /// <summary>The paper as a general problem.</summary>
    public Problem ToProblem() => new(ToModel(), Objective) { Limits = new Limits { Price = Price } };

    /// <summary>The exact plan for a given cycle.</summary>
    /// <param name="cycleLength">T, the time between the starts of runs.</param>
    public Plan Evaluate(double cycleLength) => ToModel().Evaluate(new Policy(cycleLength, price: Price));

    /// <summary>
    /// The figures by the paper's cubic, equation 14. They approximate the model, and leave out the sales that stock brings.
    /// </summary>
    /// <exception cref="ArgumentException">The cubic has no positive root.</exception>
    public ChoudriApproximation Approximate() => new(this);

    /// <inheritdoc/>
    public override Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        ToProblem().SolveWith(solver, cancellationToken);
}
