using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The best stock phase and shortage together, when nothing ties one to the other but the rate they share. At the best rate each phase
/// has the length that earns most above that rate (Dinkelbach's method), so each is tabulated once and the two are climbed in turn.
/// It declines whatever it cannot settle, and the nested search takes that.
/// </summary>
internal sealed class SplitSearch(Engine engine, Objective objective) : ILine
{
    private const int MostTurns = 16;

    private CostLine cost;
    private PhasePoint stock,
        shortage;
    private bool movesStock;

    /// <summary>The best rate that is only approached. While no cycle beats it, the phases are climbed against it.</summary>
    private double limit;

    /// <summary>The length of the shortage in the last cycle found.</summary>
    public double ShortageLength => shortage.Length;

    private double CycleLength => stock.Length + shortage.Length;

    private double Rate => (stock.Net + shortage.Net) / CycleLength;

    private double Size => (stock.Size + shortage.Size) / CycleLength;

    public static bool Applies(Engine engine, in Region region) =>
        engine is { Shortage: not null, Rates.IsDemandSteady: true, Model: { ProductionRate: null, OrderCost: > 0 } }
        && region is { PhasesAreUncoupled: true, Peak.IsFree: true, Cost.Offset: 0 };

    /// <summary>The best cycle, with its stock-out time as X, or null if the nested search must decide.</summary>
    public Sample? Run(scoped in Ladder stockouts, scoped in Ladder shortages, in CostLine cost, double bar)
    {
        this.cost = cost;
        PhaseTable stocks = new(stackalloc PhasePoint[Ladder.Capacity]),
            waits = new(stackalloc PhasePoint[Ladder.Capacity]);
        if (!TabulateStock(ref stocks, stockouts, out double stockLimit) || !TabulateShortage(ref waits, shortages))
        {
            return null;
        }

        limit = Math.Max(stockLimit, waits.SlopeBefore(waits.Count - 1));
        (stock, shortage) = (stocks[stocks.Count / 2], waits[0]);
        (int i, int j) = Settle(stocks, waits);
        double rate = Rate;
        for (int turn = 0; turn < MostTurns; turn++)
        {
            if (CycleLength == 0 || (rate >= limit && (j == waits.Count - 1 || (i == stocks.Count - 1 && stock.Length < stockouts.High))))
            {
                return null;
            }

            // A best length at the far end means that the limit wins outright.
            bool isDecided = rate < limit && (stockLimit == limit ? i >= stocks.Count - 2 : j >= waits.Count - 2);
            movesStock = turn % 2 == 0;
            (i, j) =
                isDecided ? (i, j)
                : movesStock ? (ClimbPhase(stocks, bar), j)
                : (i, ClimbPhase(waits, bar));
            (double gain, rate) = (Rate - rate, Rate);
            if (isDecided || (turn > 0 && (rate < limit || IsSmall(gain, bar))))
            {
                double tilt = Math.Max(rate, limit);
                bool isInDoubt =
                    !isDecided && (stocks.HasRival(i, tilt, stock.Surplus(tilt)) || waits.HasRival(j, tilt, shortage.Surplus(tilt)));
                Runaway cause = stockLimit == limit ? Runaway.LongerStock : Runaway.LongerShortage;
                return isInDoubt ? null : Sample.Of(rate, Size) with { X = stock.Length, Limit = limit, Cause = (int)cause };
            }
        }

        return null;
    }

    public Sample Probe(double x, double bar) => Judge(movesStock ? StockAt(x) : ShortageAt(x));

    /// <summary>Whether a turn gained so little that the next, which goes as its square, cannot matter.</summary>
    private bool IsSmall(double gain, double bar) =>
        gain <= Math.Max((1e-7 * engine.Model.OrderCost / CycleLength) + (1e-15 * Size), 0.02 * (bar - Rate));

    /// <summary>Dinkelbach's iteration on the tables alone.</summary>
    private (int Stock, int Shortage) Settle(in PhaseTable stocks, in PhaseTable waits)
    {
        for (double rate = Math.Max(Rate, limit); ; rate = Rate)
        {
            (int i, int j) = (stocks.Best(rate), waits.Best(rate));
            (stock, shortage) = (stocks[i], waits[j]);
            if (!(Rate > rate))
            {
                return (i, j);
            }
        }
    }

    /// <summary>Moves one phase to its best length with the other held, and returns the rung that it climbed from.</summary>
    private int ClimbPhase(in PhaseTable table, double bar)
    {
        int i = table.Best(Math.Max(Rate, limit));
        Sample top = Judge(table[i]),
            now = Judge(movesStock ? stock : shortage),
            left = Judge(table[Math.Max(0, i - 1)]),
            right = Judge(table[Math.Min(table.Count - 1, i + 1)]);
        var climb = new Climb(this, ofLimit: false, bar);
        if (now.X > left.X && now.X < right.X && now.Value > top.Value)
        {
            top = now.X < top.X ? climb.Between(left, now, top) : climb.Between(top, now, right);
        }
        else if (top.Value >= Math.Max(left.Value, right.Value))
        {
            top =
                i == 0 ? climb.FromEdge(top, right)
                : i == table.Count - 1 ? climb.FromEdge(top, left)
                : climb.Between(left, top, right);
        }

        (stock, shortage) = movesStock ? (StockAt(top.X), shortage) : (stock, ShortageAt(top.X));
        return i;
    }

    private Sample Judge(in PhasePoint point)
    {
        PhasePoint other = movesStock ? shortage : stock;
        double length = point.Length + other.Length,
            net = point.Net + other.Net,
            size = point.Size + other.Size;
        return (
            Rate >= limit && length > 0 ? Sample.Of(net / length, size / length)
            : Rate >= limit ? Sample.Of(double.NegativeInfinity, 0)
            : Sample.Of(limit + ((net - (limit * length)) / CycleLength), size / CycleLength)
        ) with
        {
            X = point.Length,
        };
    }

    /// <summary>Fills the table and gives the long-run rate of the stock phase, or returns false if that cannot be told.</summary>
    private bool TabulateStock(ref PhaseTable table, scoped in Ladder ladder, out double stockLimit)
    {
        // Past the last breakpoint a closed form bends one way for good, and so does any stock that only decay and holding act on.
        Rates rates = engine.Rates;
        double bendsOneWayFrom =
            rates.DemandIgnoresStock && cost.Price + engine.Model.SpoilageCost >= engine.Model.SalvageValue ? 0
            : rates is { IsClosedForm: true, Levels: [] } ? (rates.Breakpoints is [.., var last] ? last : 0)
            : double.PositiveInfinity;
        stockLimit = double.NegativeInfinity;
        foreach (double length in ladder.Rungs)
        {
            PhasePoint point = StockAt(length);
            if (double.IsNaN(point.Net))
            {
                // Overflow ends a fall, or a rise that only steepens. Anything else could hide a peak.
                int end = table.Count - 1;
                stockLimit = end >= 2 ? table.SlopeBefore(end) : double.NaN;
                return end >= 2
                    && double.IsInfinity(engine.Stock.GaveUpAt)
                    && (
                        (table[end].Net < 0 && stockLimit < 2 * table[end].Net / table[end].Length)
                        || (
                            rates.IsClosedForm
                            && ladder.HighIsOpen
                            && table[end - 2].Length >= bendsOneWayFrom
                            && stockLimit > table.SlopeBefore(end - 1)
                        )
                    );
            }

            table.Add(point);
            if (
                table.Count - 1 is >= 2 and var i
                && table[i - 2].Length >= bendsOneWayFrom
                && table.SlopeBefore(i) < Math.Min(table.SlopeBefore(i - 1), (point.Net - (1e-9 * point.Size)) / length)
            )
            {
                return true;
            }
        }

        stockLimit = ladder.HighIsOpen ? table.SlopeBefore(table.Count - 1) : stockLimit;
        return true;
    }

    private bool TabulateShortage(ref PhaseTable table, scoped in Ladder ladder)
    {
        foreach (double length in ladder.Rungs)
        {
            table.Add(ShortageAt(length));
            if (double.IsNaN(table[table.Count - 1].Net))
            {
                return false;
            }
        }

        return true;
    }

    private PhasePoint StockAt(double length) =>
        engine.Stock.Totals(length) is { IsFinite: true } totals
        && Point(length, engine.Ledger(totals, ShortageTotals.None, length, cost)) is var point
        && !engine.IsLostInRounding(totals, length, point.Net, point.Size)
            ? point
            : new(length, double.NaN, 0);

    /// <summary>The order cost is counted with the stock phase.</summary>
    private PhasePoint ShortageAt(double length) =>
        Point(length, engine.Ledger(default, engine.ShortageTotals(0, length), length, cost) with { Ordering = 0 });

    private PhasePoint Point(double length, in Ledger ledger)
    {
        engine.Rates.Budget.Spend();
        (double net, double size) = objective.Score(ledger);
        return new PhasePoint(length, size < 1e290 ? net : double.NaN, size);
    }
}
