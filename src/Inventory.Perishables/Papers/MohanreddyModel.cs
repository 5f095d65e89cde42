namespace Inventory.Perishables.Papers;

/// <summary>
/// Mohanreddy, Srinivasa Rao and Suryanarayana Chari, "An Ordering Policy with Varying Demand for Deteriorating Items": demand that
/// changes at a stock threshold, constant decay, salvage and a full backlog, with prices set by the band in which the peak stock S falls.
/// It chooses S and the order quantity for the most profit, over all bands.
/// </summary>
public sealed record MohanreddyModel : PaperModel
{
    /// <summary>The paper's example, with its four bands.</summary>
    public static MohanreddyModel Example { get; } =
        new()
        {
            DemandAboveThreshold = 400,
            DemandInitial = 3,
            DemandGrowth = 0.1,
            DecayRate = 0.1,
            OrderCost = 8350,
            HoldingCost = 12,
            BacklogCost = 0.5,
            SalvageValue = 15,
            Bands =
            [
                new()
                {
                    MinStock = 0,
                    MaxStock = 500,
                    Threshold = 80,
                    UnitCost = 40,
                    Price = 50,
                },
                new()
                {
                    MinStock = 500,
                    MaxStock = 1000,
                    Threshold = 100,
                    UnitCost = 30,
                    Price = 38,
                },
                new()
                {
                    MinStock = 1000,
                    MaxStock = 2000,
                    Threshold = 100,
                    UnitCost = 28,
                    Price = 35,
                },
                new()
                {
                    MinStock = 2000,
                    Threshold = 100,
                    UnitCost = 20,
                    Price = 26,
                },
            ],
        };

    /// <summary>D, the demand while the stock is above the threshold, in units per unit time.</summary>
    public required double DemandAboveThreshold
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandAboveThreshold));
    }

    /// <summary>a, of the demand a·e^(α·t) at or below the threshold, in units per unit time.</summary>
    public required double DemandInitial
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DemandInitial));
    }

    /// <summary>α, of the demand a·e^(α·t), per unit time.</summary>
    public required double DemandGrowth
    {
        get;
        init => field = Guard.Finite(value, nameof(DemandGrowth));
    }

    /// <summary>θ, the share that spoils per unit time.</summary>
    public required double DecayRate
    {
        get;
        init => field = Guard.NonNegative(value, nameof(DecayRate));
    }

    /// <summary>C₃, in money per order.</summary>
    public required double OrderCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(OrderCost));
    }

    /// <summary>h, in money per unit per unit time.</summary>
    public required double HoldingCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(HoldingCost));
    }

    /// <summary>C₂, in money per unit per unit time.</summary>
    public required double BacklogCost
    {
        get;
        init => field = Guard.NonNegative(value, nameof(BacklogCost));
    }

    /// <summary>U, in money per spoiled unit.</summary>
    public required double SalvageValue
    {
        get;
        init => field = Guard.NonNegative(value, nameof(SalvageValue));
    }

    /// <summary>The bands of peak stock, each with its own prices. A band includes both its edges.</summary>
    public required IReadOnlyList<MohanreddyBand> Bands
    {
        get;
        init => field = Guard.NotEmpty(value, nameof(Bands));
    }

    /// <summary>
    /// Whether backlogged units are bought and sold, as in an ordinary ledger. The paper does neither, which is the default.
    /// With growing demand the ordinary ledger has no finite optimum unless <see cref="CycleLength"/> is capped.
    /// </summary>
    public bool SellsBacklog { get; init; }

    /// <summary>The cycle lengths T allowed. By default any is.</summary>
    public Bounds CycleLength { get; init; }

    /// <summary>One band of the paper as a general model. Unless the backlog is sold, a backorder fee cancels its margin.</summary>
    /// <param name="band">The band whose prices apply.</param>
    public InventoryModel ToModel(MohanreddyBand band) =>
        Guard.NotNull(band).Price < band.UnitCost && !SellsBacklog
            ? throw Guard.Refuse(
                nameof(band.Price),
                band.Price,
                $"at least the band's UnitCost, {Words.Exact(band.UnitCost)}, unless SellsBacklog is set"
            )
            : new()
            {
                Demand = Demand.StockThreshold(
                    band.Threshold,
                    Demand.Constant(DemandAboveThreshold),
                    Demand.ExponentialInTime(DemandInitial, DemandGrowth)
                ),
                Deterioration = Deterioration.Constant(DecayRate),
                Holding = Perishables.HoldingCost.Constant(HoldingCost),
                OrderCost = OrderCost,
                UnitCost = UnitCost.Flat(band.UnitCost),
                SalvageValue = SalvageValue,
                Shortage = new Shortage { BacklogCost = BacklogCost, BackorderFee = SellsBacklog ? 0 : band.Price - band.UnitCost },
            };

    /// <summary>
    /// One band of the paper as a general problem. An optimum on the band's edge names the peak stock as a binding limit.
    /// </summary>
    /// <param name="band">The band whose prices and edges apply.</param>
    public Problem ToProblem(MohanreddyBand band) =>
        new(ToModel(band), Objective.Profit)
        {
            Limits = new Limits
            {
                Price = band.Price,
                PeakStock = Bounds.Between(band.MinStock, band.MaxStock),
                CycleLength = CycleLength,
            },
        };

    /// <summary>
    /// The plan for given quantities, in the band that holds the peak stock. On an edge, the more profitable band applies.
    /// </summary>
    /// <param name="peakStock">S, the units on hand after a delivery.</param>
    /// <param name="orderQuantity">Q, which is S and the backlog.</param>
    public Plan Evaluate(double peakStock, double orderQuantity) =>
        Bands
            .Where(band => peakStock >= band.MinStock && !(peakStock > band.MaxStock))
            .Select(band => ToModel(band).Evaluate(new Order(orderQuantity, peakStock, band.Price)))
            .MaxBy(plan => plan.ProfitRate)
        ?? throw Guard.Refuse(nameof(peakStock), peakStock, "inside one of the bands");

    /// <inheritdoc/>
    public override Solution SolveWith(ISolver solver, CancellationToken cancellationToken = default) =>
        Solution.BestOf(Bands.Select(band => ToProblem(band).SolveWith(solver, cancellationToken)));
}
