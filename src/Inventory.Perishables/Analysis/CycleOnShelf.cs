using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>Puts a cycle's model and its plan on a <see cref="Shelf"/>, to try them day by day and under demand that varies.</summary>
public static class CycleOnShelf
{
    /// <summary>A time within this share of a whole number of periods is that number.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The same item on a shelf, with its demand as known. Replace <see cref="Shelf.Demand"/> to add noise.</summary>
    /// <param name="model">An item that is bought, whose demand is constant at its price.</param>
    /// <param name="price">The selling price. It is 0 by default, and must be given if demand depends on it.</param>
    /// <param name="periodLength">The length of the shelf's period, in the model's unit of time.</param>
    /// <exception cref="ArgumentException">The model has something that a shelf cannot hold. The message says what.</exception>
    public static Shelf ToShelf(this InventoryModel model, double? price = null, double periodLength = 1)
    {
        RequireShelvable(Guard.NotNull(model), Guard.NonNegative(price));
        bool waits = model.Shortage is { } shortage && Waiting(shortage.Backlog) == 1;
        return new Shelf
        {
            Demand = DailyDemand.Known(Guard.Positive(periodLength) * model.Demand.Rate(0, 0, price ?? 0)),
            Deterioration = periodLength == 1 ? model.Deterioration : new DeteriorationByPeriod(model.Deterioration, periodLength),
            Holding = periodLength == 1 ? model.Holding : new HoldingByPeriod(model.Holding, periodLength),
            ShelfLife = WholePeriods(model.Deterioration.Life, periodLength),
            Price = price ?? 0,
            UnitCost = model.UnitCost,
            OrderCost = model.OrderCost,
            SpoilageCost = model.SpoilageCost,
            SalvageValue = model.SalvageValue,
            LostSaleCost = model.Shortage?.LostSaleCost ?? 0,
            BacklogCost = waits ? periodLength * model.Shortage!.BacklogCost : null,
        };
    }

    /// <summary>
    /// A solved item on a shelf, at its plan's price and with the limits that a shelf shares: shelf life, rounded down to whole periods,
    /// pack size, order quantity, storage space, fill rate, and a cycle step of whole periods as order days.
    /// </summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <param name="periodLength">The length of the shelf's period, in the model's unit of time.</param>
    /// <exception cref="ArgumentException">The model has something that a shelf cannot hold. The message says what.</exception>
    public static Shelf ToShelf(this Solution solution, double periodLength)
    {
        (Plan plan, Limits limits) = (Guard.NotNull(solution).Plan, solution.Problem.Limits);
        return plan.Model.ToShelf(plan.Price, periodLength) with
        {
            ShelfLife = WholePeriods(limits.LongestKept(plan.Model.Deterioration.Life), periodLength),
            OrderDays = limits.CycleStep is { } step ? OrderDaysEvery(step, periodLength) : true,
            PackSize = limits.PackSize,
            MinOrder = limits.OrderQuantity.Min,
            MaxOrder = limits.OrderQuantity.Max,
            MaxStock = limits.PeakStock.Max,
            MinFillRate = limits.MinFillRate,
        };
    }

    /// <summary>A solved item on a shelf whose period is the model's unit of time, at its plan's price and with its limits.</summary>
    /// <param name="solution">A solution with a plan.</param>
    /// <exception cref="ArgumentException">The model has something that a shelf cannot hold. The message says what.</exception>
    public static Shelf ToShelf(this Solution solution) => solution.ToShelf(periodLength: 1);

    /// <summary>A plan as a standing order: its quantity in every cycle, whatever the stock.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="periodLength">The length of the shelf's period, in the model's unit of time.</param>
    public static IOrderRule ToOrderRule(this Plan plan, double periodLength = 1) =>
        OrderRule.Every(Guard.NotNull(plan).CycleLength / Guard.Positive(periodLength), plan.OrderQuantity);

    private static int? WholePeriods(double life, double periodLength) =>
        double.IsFinite(life) ? (int)Math.Min(int.MaxValue, Math.Floor(life / periodLength * (1 + Rounding))) : null;

    private static Pattern<bool> OrderDaysEvery(double step, double periodLength)
    {
        double periods = Math.Round(step / periodLength);
        return periods is >= 1 and <= ShelfGuard.LongestPattern && Math.Abs((step / periodLength) - periods) <= Rounding * periods
            ? [.. Enumerable.Range(0, (int)periods).Select(period => period == 0)]
            : throw Guard.Refuse(
                nameof(Limits.CycleStep),
                step,
                $"a whole number of periods of {Words.Exact(periodLength)}, to be order days"
            );
    }

    /// <summary>The share of customers who wait, if it is the same for every wait, and otherwise NaN.</summary>
    private static double Waiting(IBacklog backlog) => backlog.Share(0) == backlog.Share(double.MaxValue) ? backlog.Share(0) : double.NaN;

    private static void RequireShelvable(InventoryModel model, double? price)
    {
        IDemand demand = model.Demand;
        if (demand.DependsOnTime || demand.StockResponse != StockResponse.None || demand.StockBreakpoints.Count > 0)
        {
            throw Guard.BadField("Demand must be constant to go on a shelf, but may change with time or with the stock.", nameof(model));
        }

        if (price is null && PriceIgnoringDemand.RespondsToPrice(demand, 1))
        {
            throw Guard.BadField("price must be given, since demand depends on it, but was omitted.", nameof(price));
        }

        if (model.Shortage is { } shortage && Waiting(shortage.Backlog) is not (0 or 1))
        {
            throw Guard.BadField("Backlog must be full or a fraction of 0 to go on a shelf, where all wait or none do.", nameof(model));
        }

        if (FurtherTerm.In(model).FirstOrDefault() is { Name: var further })
        {
            throw Guard.BadField($"{further} must be left out to go on a shelf, which has none, but was given.", nameof(model));
        }

        (string Name, double Value)[] cycleOnly =
        [
            (nameof(InventoryModel.ProductionRate), model.ProductionRate ?? 0),
            (nameof(InventoryModel.Overhead), model.Overhead),
            (nameof(Shortage.BackorderFee), model.Shortage?.BackorderFee ?? 0),
        ];
        if (Array.Find(cycleOnly, term => term.Value != 0) is { Name: not null } term)
        {
            throw Guard.Refuse(term.Name, term.Value, "left out to go on a shelf, which has none");
        }
    }

    private sealed record DeteriorationByPeriod(IDeterioration Curve, double Length) : IDeterioration
    {
        IReadOnlyList<double> IDeterioration.Breakpoints => [.. Curve.Breakpoints.Select(time => time / Length)];

        double IDeterioration.Life => Curve.Life / Length * (1 + Rounding);

        bool IDeterioration.IsStepwise => Curve.IsStepwise;

        public double Rate(double time) => Length * Curve.Rate(time * Length);

        public double? Integral(double time) => Curve.Integral(time * Length);
    }

    private sealed record HoldingByPeriod(IHoldingCost Cost, double Length) : IHoldingCost
    {
        double IHoldingCost.ShareOfUnitCost => Length * Cost.ShareOfUnitCost;

        IReadOnlyList<double> IHoldingCost.Breakpoints => [.. Cost.Breakpoints.Select(time => time / Length)];

        bool IHoldingCost.IsStepwise => Cost.IsStepwise;

        public double Rate(double time) => Length * Cost.Rate(time * Length);
    }
}
