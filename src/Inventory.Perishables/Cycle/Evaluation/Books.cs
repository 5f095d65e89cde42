using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Evaluation;

/// <summary>Turns the quantities of a cycle into money, and says what a search may assume of that.</summary>
internal sealed class Books(CompiledModel model)
{
    private readonly ITerm[] further = model.Terms.FurtherTerms;
    private readonly double orderCost = model.Terms.OrderCost;
    private readonly double spoilageCost = model.Terms.SpoilageCost;
    private readonly double salvageValue = model.Terms.SalvageValue;
    private readonly double overhead = model.Terms.Overhead;
    private readonly double holdingShare = model.HoldingShare;
    private readonly double backlogCost = model.Terms.Shortage?.BacklogCost ?? 0;
    private readonly double backorderFee = model.Terms.Shortage?.BackorderFee ?? 0;
    private readonly double lostSaleCost = model.Terms.Shortage?.LostSaleCost ?? 0;

    /// <summary>Whether the ledger has only its basic lines, which a search can then keep in registers.</summary>
    public bool IsPlain { get; } = model.Terms.FurtherTerms.Length == 0 && model.Discount is null;

    /// <summary>The money of one cycle, or with no order of a part of one.</summary>
    /// <param name="price">The selling price.</param>
    /// <param name="stock">The stock phase.</param>
    /// <param name="shortage">The shortage.</param>
    /// <param name="duration">The length, as <see cref="CompiledModel.Duration"/> counts it.</param>
    /// <param name="cost">The tier on which the goods are bought.</param>
    /// <param name="orders">How many orders to charge.</param>
    public Ledger Of(
        double price,
        in StockTotals stock,
        in ShortageTotals shortage,
        double duration,
        in CostLine cost,
        double orders = 1
    ) => IsPlain ? Plain(price, stock, shortage, duration, cost, orders) : WithTerms(price, stock, shortage, duration, cost, orders);

    /// <summary>The same, for books that are <see cref="IsPlain"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ledger Plain(double price, in StockTotals stock, in ShortageTotals shortage, double duration, in CostLine cost, double orders) =>
        Lines(FlowsOf(price, stock, shortage, duration, cost, orders));

    public Charges ChargesOn(in CostLine cost)
    {
        var plain = new Charges(
            orderCost,
            overhead,
            cost.Price,
            (holdingShare + model.DiscountRate) * cost.Price,
            spoilageCost - salvageValue,
            0
        );
        return further.Length == 0
            ? plain
            : new Charges(
                Post(new Flows { Orders = 1 }).Cost,
                Post(new Flows { Duration = 1, PreservationSpend = model.PreservationSpend }).Cost,
                Post(
                    new Flows
                    {
                        Bought = 1,
                        Purchase = cost.Price,
                        DiscountRate = model.DiscountRate,
                    }
                ).Cost,
                plain.PerUnitHeld
                    + Post(
                        new Flows
                        {
                            Area = 1,
                            Financed = 1,
                            UnitCost = cost.Price,
                        }
                    ).Cost,
                Post(new Flows { Spoiled = 1 }).Cost,
                Post(new Flows { Leftover = 1 }).Cost
            );
    }

    public Promises PromisesOn(in CostLine cost)
    {
        // On an incremental tier the average price falls with the order, so nothing that is charged by it is linear.
        double byAveragePrice = holdingShare + model.DiscountRate + (model.Terms.RentedStore?.Holding.ShareOfUnitCost ?? 0);
        Promises promises = cost.Offset * byAveragePrice == 0 ? Promises.All : Promises.All & ~Promises.Linear;
        foreach (ITerm term in further)
        {
            promises &= term.PromisesOn(cost);
        }

        return promises;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Flows FlowsOf(double price, in StockTotals stock, in ShortageTotals shortage, double duration, in CostLine cost, double orders)
    {
        double quantity = stock.Received + shortage.Backlogged,
            purchase = cost.CostOf(quantity),
            unitCost = cost.Offset == 0 || quantity == 0 ? cost.Price : purchase / quantity;
        return new Flows
        {
            Orders = orders,
            Duration = duration,
            Price = price,
            UnitCost = unitCost,
            Purchase = purchase,
            Bought = quantity,
            Sold = stock.Sold,
            Spoiled = stock.Spoiled,
            Leftover = stock.Leftover,
            Area = stock.Area,
            Held = stock.Held + (unitCost * ((holdingShare * model.Valued(stock.Area, stock.Timed.Stock)) + stock.RentedCapital)),
            Served = shortage.Backlogged,
            Waited = shortage.Area,
            Lost = shortage.Lost,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Ledger Lines(in Flows flows) =>
        new()
        {
            Revenue = flows.Price * (flows.Sold + flows.Served),
            Salvage = salvageValue * flows.Spoiled,
            Ordering = orderCost * flows.Orders,
            Purchase = flows.Purchase,
            Holding = flows.Held,
            Spoilage = spoilageCost * flows.Spoiled,
            Backlog = (backlogCost * flows.Waited) + (backorderFee * flows.Served),
            LostSales = lostSaleCost * flows.Lost,
            Overhead = overhead * flows.Duration,
        };

    private Ledger WithTerms(
        double price,
        in StockTotals stock,
        in ShortageTotals shortage,
        double duration,
        in CostLine cost,
        double orders
    )
    {
        Flows flows = FlowsOf(price, stock, shortage, duration, cost, orders) with { PreservationSpend = model.PreservationSpend };
        return Post(
            model.Discount?.Present(flows, stock, shortage, model.Terms.ProductionRate)
                ?? flows with
                {
                    Banked = stock.Timed.Sales,
                    Financed = stock.Timed.Stock,
                }
        );
    }

    private Ledger Post(in Flows flows)
    {
        Ledger ledger = Lines(flows);
        foreach (ITerm term in further)
        {
            ledger = term.Post(ledger, flows);
        }

        return ledger;
    }
}
