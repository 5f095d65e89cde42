using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Evaluation;

/// <summary>Turns a model and a policy into a plan. One engine serves one thread, and any number of policies.</summary>
internal sealed class Engine
{
    /// <summary>The relative distance within which a limit counts as met.</summary>
    public const double Leeway = 1e-9;

    public Engine(InventoryModel model, WorkBudget budget)
    {
        Model = model;
        Rates = new Rates(model, budget);
        Stock = new StockPhase(Rates, model.ProductionRate);
        Shortage = model.Shortage is { } shortage ? new ShortagePhase(Rates, shortage.Backlog, model.ProductionRate) : null;
    }

    public InventoryModel Model { get; }

    public Rates Rates { get; }

    public StockPhase Stock { get; }

    public ShortagePhase? Shortage { get; }

    public double Price
    {
        get => Rates.Price;
        set
        {
            if (value != Rates.Price)
            {
                Rates.Price = value;
                Stock.Reset();
            }
        }
    }

    public static double OrderQuantity(in StockTotals stock, in ShortageTotals shortage) => stock.Received + shortage.Backlogged;

    public static double FillRate(in StockTotals stock, in ShortageTotals shortage) =>
        stock.Sold + shortage.Backlogged + shortage.Lost is var asked and > 0 ? stock.Sold / asked : 1;

    /// <summary>Whether a stock has grown so large that what it earns and costs in a cycle cancel to nothing but rounding.</summary>
    public bool IsLostInRounding(in StockTotals stock, double stockoutTime, double net, double size) =>
        Math.Abs(net) < 1e-6 * size
        && size > 1e4 * Model.OrderCost
        && Model.ProductionRate is null
        && Math.Max(Rates.Demand(1e-9 * stockoutTime, 0), Rates.Demand(stockoutTime / 2, 0)) * stockoutTime is > 0 and var plain
        && stock.Sold > 1e5 * plain;

    public ShortageTotals ShortageTotals(double start, double length) => Shortage?.Totals(start, length) ?? Evaluation.ShortageTotals.None;

    /// <summary>The money of one cycle, with the goods bought on a given tier.</summary>
    public Ledger Ledger(in StockTotals stock, in ShortageTotals shortage, double cycleLength, in CostLine cost)
    {
        double quantity = OrderQuantity(stock, shortage),
            purchase = cost.CostOf(quantity);
        double capital = cost.Offset == 0 || quantity == 0 ? cost.Price * stock.Area : purchase * (stock.Area / quantity);
        Shortage? terms = Model.Shortage;
        return new Ledger
        {
            Revenue = Price * (stock.Sold + shortage.Backlogged),
            Salvage = Model.SalvageValue * stock.Spoiled,
            Ordering = Model.OrderCost,
            Purchase = purchase,
            Holding = stock.Held + (Rates.HoldingShare * capital),
            Spoilage = Model.SpoilageCost * stock.Spoiled,
            Backlog = terms is null ? 0 : (terms.BacklogCost * shortage.Area) + (terms.BackorderFee * shortage.Backlogged),
            LostSales = terms is null ? 0 : terms.LostSaleCost * shortage.Lost,
            Overhead = Model.Overhead * cycleLength,
        };
    }

    public Plan Evaluate(Policy policy)
    {
        (double stockoutTime, double cycleLength, Price) = (policy.StockoutTime, policy.CycleLength, policy.Price);
        if (stockoutTime < cycleLength && Shortage is null)
        {
            throw Guard.Refuse(
                nameof(stockoutTime),
                stockoutTime,
                $"the cycle length, {Words.Exact(cycleLength)}, since the model has no Shortage"
            );
        }

        RequireFiniteDemand(cycleLength / 2);
        StockTotals stock = Stock.Totals(stockoutTime);
        ShortageTotals shortage = ShortageTotals(stockoutTime, cycleLength - stockoutTime);
        if (Math.Max(stock.Overreach, shortage.Overreach) > Leeway)
        {
            throw Guard.Refuse(
                nameof(InventoryModel.ProductionRate),
                Model.ProductionRate.GetValueOrDefault(),
                "high enough to keep up with demand over this cycle"
            );
        }

        if (stock.IsFinite && shortage.IsFinite)
        {
            Ledger ledger = Ledger(stock, shortage, cycleLength, Model.UnitCost.LineFor(OrderQuantity(stock, shortage)));
            if (double.IsFinite(ledger.Turnover / cycleLength))
            {
                return new Plan(Model, policy, stock, shortage, ledger);
            }
        }

        throw new NotConvergedException(
            $"The plan for {policy} cannot be computed: "
                + (
                    stock.IsFinite == shortage.IsFinite || (shortage.IsFinite && double.IsInfinity(Stock.GaveUpAt))
                        ? "its quantities overflow. Shorten the cycle, or check that all rates use the same unit of time."
                        : "its integrals do not reach an accuracy of 1e-9. "
                            + "Shorten the cycle, or declare the breakpoints at which your own parts jump or are infinite."
                )
        );
    }

    /// <summary>Refuses a price, such as 0 on an isoelastic curve, at which demand is infinite.</summary>
    public void RequireFiniteDemand(double time)
    {
        if (double.IsInfinity(Rates.Demand(time, 0)) && double.IsInfinity(Rates.Demand(1e-6 * time, 0)))
        {
            throw Guard.BadField(
                $"Demand gave the rate Infinity at price {Words.Exact(Price)}; a rate must be finite. Give a price at which it is.",
                nameof(InventoryModel.Demand)
            );
        }
    }
}
