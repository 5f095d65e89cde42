using Inventory.Perishables.Evaluation;

namespace Inventory.Perishables;

/// <summary>Turns a policy into its plan, or refuses it with the reason.</summary>
internal static class Evaluator
{
    /// <summary>The plan of a policy whose price is that of the model.</summary>
    public static Plan PlanOf(PricedModel priced, Policy policy)
    {
        (var model, double stockoutTime, double cycleLength) = (
            (InventoryModel)priced.Model.Terms,
            policy.StockoutTime,
            policy.CycleLength
        );
        if (stockoutTime < cycleLength && model.Shortage is null)
        {
            throw Guard.Refuse(
                nameof(stockoutTime),
                stockoutTime,
                $"the cycle length, {Words.Exact(cycleLength)}, since the model has no Shortage"
            );
        }

        if (stockoutTime > priced.Model.Life * (1 + PricedModel.Leeway))
        {
            throw Guard.Refuse(
                nameof(stockoutTime),
                stockoutTime,
                $"at most the deterioration's life, {Words.Exact(priced.Model.Life)}, past which stock is never kept"
            );
        }

        priced.RequireFiniteDemand(cycleLength / 2);
        (StockTotals stock, ShortageTotals shortage) = (
            priced.Stock.Totals(stockoutTime),
            priced.ShortageTotals(stockoutTime, cycleLength - stockoutTime)
        );
        if (Math.Max(stock.Unbuilt, Math.Max(stock.Overreach, shortage.Overreach)) > PricedModel.Leeway)
        {
            throw Overreached(priced.Model, stockoutTime);
        }

        if (stock.IsFinite && shortage.IsFinite)
        {
            CostLine tier = model.UnitCost.LineFor(stock.Received + shortage.Backlogged);
            Ledger ledger = priced.Model.Books.Of(priced.Price, stock, shortage, priced.Model.Duration(cycleLength), tier);
            if (double.IsFinite(ledger.Turnover / cycleLength))
            {
                return new Plan(model, policy, stock, shortage, ledger);
            }
        }

        bool overflows = stock.IsFinite == shortage.IsFinite || (shortage.IsFinite && double.IsInfinity(priced.Stock.GaveUpAt));
        string reason = overflows
            ? "its quantities overflow. Shorten the cycle, or check that all rates use the same unit of time."
            : "its integrals do not reach an accuracy of 1e-9. Shorten the cycle, or declare the breakpoints at which your own parts jump or are infinite.";
        throw new NotConvergedException($"The plan for {policy} cannot be computed: {reason}");
    }

    private static ArgumentOutOfRangeException Overreached(CompiledModel model, double stockoutTime)
    {
        if (model.Stores is not { } stores)
        {
            string more = model.Leftover > 0 ? " and to build up the leftover" : string.Empty;
            return Guard.Refuse(
                nameof(InventoryModel.ProductionRate),
                model.Terms.ProductionRate.GetValueOrDefault(),
                $"high enough to keep up with demand over this cycle{more}"
            );
        }

        return model.Leftover > stores.Kept(stockoutTime) * (1 + PricedModel.Leeway)
            ? Guard.Refuse(
                "leftover",
                model.Leftover,
                $"at most {Words.Exact(stores.Kept(stockoutTime))}, which is what lasts of the rentedStore's ownCapacity"
            )
            : Guard.Refuse(
                nameof(stockoutTime),
                stockoutTime,
                $"early enough for the rentedStore to be empty by its deterioration's life, {Words.Exact(stores.Rented.Life)}"
            );
    }
}
