using System.Runtime.CompilerServices;
using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>What one continuous search covers: a model, and the limits as plain ranges, with the goods bought on one tier.</summary>
internal sealed class Region
{
    /// <summary>
    /// The kinds of <see cref="Slacks"/>: the capacity of a line or an own store, the caps on the order and, as 2, on the peak stock, and
    /// all floors.
    /// </summary>
    public const int Capacity = 0;
    public const int OrderCap = 1;
    public const int Floors = 3;

    /// <summary>An excess so far above the errors of the integrals that going further cannot undo it.</summary>
    public const double ClearExcess = PricedModel.ClearlyOutrun;

    /// <summary>
    /// A line's capacity is held this many times more strictly than a plan holds it, which a second integration may differ by.
    /// </summary>
    private const double Strictness = 4;

    /// <summary>A size that leaves room in a double to compare and extrapolate values.</summary>
    private const double LargestSize = 1e290;

    public Region(Problem problem, CompiledModel model, in Branch branch)
    {
        (Limits limits, ValueList<CostLine> tiers) = (problem.Limits, model.Terms.UnitCost.Lines);
        (Model, Objective, Cost, MinFill) = (model, problem.Objective, tiers[Math.Max(0, branch.Tier)], limits.MinFillRate ?? 0);
        (Charges, Promises, Price) = (model.Books.ChargesOn(Cost), model.Books.PromisesOn(Cost), Interval.Of(limits.Price));
        if (Objective == Objective.Cost)
        {
            // The cost sees the price only through a bonus on sales, such as interest, which is best at the highest price allowed.
            double price = !Promises.HasFlag(Promises.NoBonus) && double.IsFinite(Price.High) ? Price.High : Price.Low;
            Price = new Interval(price, price);
        }

        // A tier ends just short of where an order would earn the next, and a line needs some time to make an order.
        bool hasNext = branch.Tier != Branch.AnyTier && branch.Tier + 1 < tiers.Count;
        double end = hasNext ? UnitCost.JustBelow(tiers[branch.Tier + 1].From) : double.PositiveInfinity;
        double affordable = problem.Levy?.LargestOrder(Cost) ?? double.PositiveInfinity;
        Levy = problem.Levy is { HasRent: true } ? problem.Levy : null;
        Quantity = branch.Quantity.Within(Cost.From, end).Within(0, affordable).OnMultiplesOf(limits.PackSize);
        Cycle = branch
            .Cycle.Within(Quantity.Low / model.Terms.ProductionRate ?? 0, double.PositiveInfinity)
            .OnMultiplesOf(limits.CycleStep);
        Peak = Interval.Of(limits.PeakStock);
        Interval allowed = Interval.Of(limits.StockoutTime).Within(0, limits.LongestKept(model.Life));
        (Phases, MayRunOut) = (branch.Phases, model.MayRunOut && branch.Phases != Phases.Stock);
        Stockout = MayRunOut ? allowed.Within(0, Phases == Phases.Shortage ? 0 : Cycle.High) : Cycle.Within(allowed.Low, allowed.High);
        bool hasNoCycle = Stockout.High == 0 && (!MayRunOut || MinFill > 0);
        IsEmpty =
            allowed.IsEmpty
            || Cycle.IsEmpty
            || Quantity.IsEmpty
            || Stockout.IsEmpty
            || hasNoCycle
            || Quantity.Excess(Peak.Low) > ClearExcess;
    }

    public CompiledModel Model { get; }

    public Objective Objective { get; }

    public CostLine Cost { get; }

    public Charges Charges { get; }

    public Promises Promises { get; }

    /// <summary>A group's levy, if it has a rent.</summary>
    public Levy? Levy { get; }

    public Interval Price { get; }

    /// <summary>The stock-out times that all limits on time allow.</summary>
    public Interval Stockout { get; }

    public Interval Cycle { get; }

    public Interval Quantity { get; }

    public Interval Peak { get; }

    public double MinFill { get; }

    public Phases Phases { get; }

    public bool MayRunOut { get; }

    public bool IsEmpty { get; }

    /// <summary>Whether the question is only if there is a plan.</summary>
    public bool TakesAnyPlan { get; init; }

    public double LongestCycle => MayRunOut ? Cycle.High : Stockout.High;

    /// <summary>The latest stock-out, or the longest cycle where there is no stock.</summary>
    public double LatestTime => Stockout.High > 0 ? Stockout.High : Cycle.High;

    /// <summary>The higher of the floors on the order and on the peak stock.</summary>
    public double LeastLot => Math.Max(Quantity.Low, Peak.Low);

    /// <summary>The lower of their caps.</summary>
    public double MostLot => Math.Min(Quantity.High, Peak.High);

    /// <summary>A time at which to ask if the demand is infinite.</summary>
    public double EarlyTime => PricedModel.Early * Math.Min(1, Cycle.High);

    /// <summary>What a cycle earns as the objective sees it, and the size of the terms in that.</summary>
    public (double Net, double Size) Earned(double price, in StockTotals stock, in ShortageTotals shortage, double duration) =>
        Earned(price, stock, shortage, duration, Cost, orders: 1);

    /// <summary>What a shortage alone adds to that, with no order and no charge for its time.</summary>
    public (double Net, double Size) Earned(double price, in ShortageTotals shortage) =>
        Earned(price, default, shortage, duration: 0, Cost with { Offset = 0 }, orders: 0);

    public double Rent(double peak, double quantity) => Levy?.Rent(peak, Cost.CostOf(quantity)) ?? 0;

    /// <summary>The rate of one cycle, and how it stands to the limits on its order.</summary>
    public Sample Rate(PricedModel priced, in StockTotals stock, in ShortageTotals shortage, double cycleLength)
    {
        Model.Budget.Spend();
        double duration = Model.Duration(cycleLength);
        (double net, double size) = Earned(priced.Price, stock, shortage, duration);
        double overreach =
            Phases == Phases.Both && shortage.Wait == 0
                ? Math.Max(shortage.Overreach, priced.OverreachAt(cycleLength))
                : shortage.Overreach;
        (double perTime, double quantity) = (1 / duration, stock.Received + shortage.Backlogged);
        double rent = Rent(stock.Peak, quantity);
        return size * perTime < LargestSize
            ? new Sample
            {
                Value = (net * perTime) - rent,
                Limit = double.NegativeInfinity,
                Size = (size * perTime) + rent,
                Slacks = new(Strictness * overreach, Quantity.Excess(quantity), double.NegativeInfinity, Quantity.Shortfall(quantity)),
            }
            : Sample.OutOfReach;
    }

    /// <summary>How a stock phase stands to the limits, whatever shortage follows it.</summary>
    public Slacks SlacksOf(PricedModel priced, in StockTotals stock)
    {
        double overreach =
            Phases == Phases.Both && stock.Received == 0 ? Math.Max(stock.Overreach, priced.OverreachAt(0)) : stock.Overreach;
        double unbuilt = stock.Leftover > 0 && Model.IsMade ? Strictness * stock.Unbuilt : double.NegativeInfinity;
        return new(
            Strictness * overreach,
            Quantity.Excess(stock.Received),
            Peak.Excess(stock.Peak),
            Quick.Max(unbuilt, Peak.Shortfall(stock.Peak))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Net, double Size) Earned(
        double price,
        in StockTotals stock,
        in ShortageTotals shortage,
        double duration,
        in CostLine cost,
        double orders
    ) =>
        Model.Books.IsPlain
            ? Objective.Score(Model.Books.Plain(price, stock, shortage, duration, cost, orders))
            : Objective.Score(Model.Books.Of(price, stock, shortage, duration, cost, orders));
}
