using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables;

/// <summary>Everything that follows from running a model under a policy. Quantities are in units for one cycle.</summary>
public sealed class Plan
{
    private readonly StockTotals stock;
    private readonly ShortageTotals shortage;

    /// <summary>What <see cref="StockAt"/> reads from, once it has been asked. It keeps its steps, so it is locked while in use.</summary>
    private PricedModel? path;

    internal Plan(InventoryModel model, Policy policy, StockTotals stock, ShortageTotals shortage, Ledger perCycle) =>
        (Model, Policy, this.stock, this.shortage, PerCycle, OrderQuantity) = (
            model,
            policy,
            stock,
            shortage,
            perCycle,
            stock.Received + shortage.Backlogged
        );

    /// <summary>The model that was run.</summary>
    public InventoryModel Model { get; }

    /// <summary>The decisions together, to evaluate on another model.</summary>
    public Policy Policy { get; }

    /// <summary>T, the time between orders.</summary>
    public double CycleLength => Policy.CycleLength;

    /// <summary>t₁, the time in the cycle at which the stock runs out. Without a shortage it equals T.</summary>
    public double StockoutTime => Policy.StockoutTime;

    /// <summary>p, the selling price, in money per unit.</summary>
    public double Price => Policy.Price;

    /// <summary>Q, the units ordered or made: those sold from stock, spoiled, backlogged and left over.</summary>
    public double OrderQuantity { get; private init; }

    /// <summary>S, the most units ever on hand, in both stores if there are two.</summary>
    public double PeakStock => stock.Peak;

    /// <summary>The time in the cycle at which production stops; 0 for instant delivery.</summary>
    public double ProductionEnd => Model.ProductionRate is null ? 0 : stock.SwitchTime;

    /// <summary>
    /// The time in the cycle at which the next order arrives or the next run starts. Only production with a shortage makes it earlier than
    /// T.
    /// </summary>
    public double ResupplyTime => Model.ProductionRate is null ? CycleLength : StockoutTime + shortage.Wait;

    /// <summary>The units sold off the shelf.</summary>
    public double SoldFromStock => stock.Sold;

    /// <summary>The units sold during the shortage.</summary>
    public double Backlogged => shortage.Backlogged;

    /// <summary>The units of demand that did not wait.</summary>
    public double Lost => shortage.Lost;

    /// <summary>The units that deteriorated.</summary>
    public double Spoiled => stock.Spoiled;

    /// <summary>The units that are cleared at the stock-out time.</summary>
    public double Leftover => Policy.Leftover;

    /// <summary>The money per unit time that is spent to slow the decay.</summary>
    public double PreservationSpend => Policy.PreservationSpend;

    /// <summary>The units of a delivery that go into the rented store.</summary>
    public double RentedQuantity => Math.Max(0, stock.Received - Model.RentedStore?.OwnCapacity ?? 0);

    /// <summary>The time in the cycle at which the rented store is empty; 0 if it is not used.</summary>
    public double RentedUntil => Model.RentedStore is null ? 0 : stock.SwitchTime;

    /// <summary>The emissions of one cycle, before any allowance; 0 if the model does not count them.</summary>
    public double Emissions =>
        Model.Carbon?.Emissions(
            new Flows
            {
                Orders = 1,
                Bought = OrderQuantity,
                Area = stock.Area,
                Spoiled = Spoiled,
            }
        ) ?? 0;

    /// <summary>The emissions per unit time.</summary>
    public double EmissionRate => Emissions / CycleLength;

    /// <summary>The share of the order that spoils, from 0 to 1.</summary>
    public double WasteShare => OrderQuantity > 0 ? Spoiled / OrderQuantity : 0;

    /// <summary>The share of demand served off the shelf, from 0 to 1.</summary>
    public double FillRate => stock.Sold + shortage.Backlogged + shortage.Lost is > 0 and var asked ? stock.Sold / asked : 1;

    /// <summary>The money of one cycle, line by line. Under a discount rate each is a present value at its start.</summary>
    public Ledger PerCycle { get; }

    /// <summary>All costs less every income but the revenue, in money per unit time.</summary>
    public double CostRate => PerCycle.Cost / Duration;

    /// <summary>Revenue less costs, in money per unit time.</summary>
    public double ProfitRate => PerCycle.Profit / Duration;

    /// <summary>What a line of the ledger is divided by to give its rate: T, or under a discount rate the annuity.</summary>
    internal double Duration => Discounting.Annuity(Model.DiscountRate, CycleLength);

    /// <summary>The sum of all lines per unit time, against which accuracy is measured.</summary>
    internal double TurnoverRate => PerCycle.Turnover / Duration;

    /// <summary>I(t), the units on hand in all stores; during a shortage, minus the backlog.</summary>
    /// <param name="time">The time since a cycle began. T gives the level just before the next cycle; later times repeat the cycle.</param>
    public double StockAt(double time) =>
        Level(time, (priced, t) =>
            t <= StockoutTime || priced.Shortage is null
                ? priced.Stock.StockAt(t, StockoutTime, stock.SwitchTime) + priced.Stock.RentedAt(t, stock.SwitchTime)
                : 0 - priced.Shortage.BacklogAt(StockoutTime, t - StockoutTime, shortage.Wait)
        );

    /// <summary>The part of <see cref="StockAt"/> that is in the rented store.</summary>
    /// <param name="time">The time since a cycle began.</param>
    public double RentedStockAt(double time) => Level(time, (priced, t) => priced.Stock.RentedAt(t, stock.SwitchTime));

    /// <summary>
    /// When to order: the units on hand and on order, less the backlog, one lead time before a delivery arrives or a run starts.
    /// The part of a run still to be made counts as on order.
    /// </summary>
    /// <param name="leadTime">The time from placing an order to its arrival. It may be longer than a cycle.</param>
    public double ReorderPoint(double leadTime)
    {
        double cycleLength = CycleLength,
            cycles = Guard.NonNegative(leadTime) / cycleLength;

        // A lead time of whole cycles orders just as an earlier order falls due; rounding must not count that order twice.
        double outstanding = Math.Floor(cycles * (1 + Tolerance.Flat));
        double time = ResupplyTime - Math.Max(0, leadTime - (outstanding * cycleLength));
        double toBeMade = Model.ProductionRate.GetValueOrDefault() * Math.Max(0, ProductionEnd - time);
        return double.IsFinite(outstanding * (OrderQuantity + cycleLength))
            ? StockAt(time < 0 ? time + cycleLength : time) + toBeMade + (outstanding * OrderQuantity)
            : throw Guard.Refuse(nameof(leadTime), leadTime, "short enough for the units on order to be counted");
    }

    /// <summary>The plan in a sentence or two.</summary>
    public override string ToString() => InWords(Wording.OfCode);

    internal string InWords(Wording words) =>
        $"{(Model.ProductionRate is null ? "Order" : "Make")} {words.Quantity(OrderQuantity)} every {words.Duration(CycleLength)}"
        + (StockoutTime < CycleLength ? $", run out at {words.Duration(StockoutTime)}" : string.Empty)
        + (
            Price > 0
                ? $" and sell at {words.Price(Price)}. Profit {words.Money(ProfitRate)} and cost {words.Money(CostRate)}"
                : $". Cost {words.Money(CostRate)}"
        )
        + $" {words.PerTime}; {Words.Percent(WasteShare)} spoils."
        + (RentedQuantity > 0 ? $" Rent space for {words.Quantity(RentedQuantity)}." : string.Empty)
        + (Leftover > 0 ? $" Clear {words.Quantity(Leftover)} at the end." : string.Empty)
        + (PreservationSpend > 0 ? $" Spend {words.Money(PreservationSpend)} {words.PerTime} on preservation." : string.Empty);

    /// <summary>The lines of <see cref="PerCycle"/>, as a report names them.</summary>
    internal IEnumerable<(string Name, double Amount, bool IsIncome)> Lines() =>
        LedgerLine.All.Select(line =>
            ((PreservationSpend > 0 ? line.WordsWithSpend : null) ?? line.Words, line.Of(PerCycle), line.IsIncome)
        );

    /// <summary>The same plan, with a quantity that was found to within rounding stated as the whole number it stands for.</summary>
    internal Plan WithOrderQuantity(double quantity) =>
        new(Model, Policy, stock.Peak == OrderQuantity ? stock with { Peak = quantity } : stock, shortage, PerCycle)
        {
            OrderQuantity = quantity,
        };

    private double Level(double time, Func<PricedModel, double, double> read)
    {
        time = Guard.NonNegative(time) > CycleLength ? time % CycleLength : time;
        PricedModel priced = path ??= new CompiledModel(
            Model,
            new WorkBudget(long.MaxValue, CancellationToken.None),
            null,
            PreservationSpend
        )
            .Leaving(Leftover)
            .At(Price);
        double level;
        lock (priced)
        {
            level = read(priced, time);
        }

        return double.IsFinite(level)
            ? level
            : throw new NotConvergedException($"The stock at time {Words.Exact(time)} does not reach an accuracy of 1e-9.");
    }
}
