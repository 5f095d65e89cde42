using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>What a shelf did under given demand. Quantities are totals over all its periods.</summary>
public sealed class Replay
{
    /// <summary>A message names this many of the orders that break a limit.</summary>
    private const int BreachesNamed = 10;

    private readonly Tally total;

    private Replay(Shelf shelf, ReplayPeriod[] periods, Tally total, Stock ending)
    {
        (Shelf, Trace, this.total, Ending) = (shelf, Array.AsReadOnly(periods), total, ending);
        Orders = [.. periods.Select(period => period.OrderQuantity)];
    }

    /// <summary>The shelf that was run.</summary>
    public Shelf Shelf { get; }

    /// <summary>What happened in each period.</summary>
    public IReadOnlyList<ReplayPeriod> Trace { get; }

    /// <summary>The order placed in each period.</summary>
    public IReadOnlyList<double> Orders { get; }

    /// <summary>The units asked for.</summary>
    public double Demanded => total.Demanded;

    /// <summary>The units sold off the shelf, with no wait.</summary>
    public double SoldFromStock => total.SoldFromStock;

    /// <summary>The units of demand that had to wait.</summary>
    public double Backlogged => Shelf.BacklogCost is null ? 0 : total.Unmet;

    /// <summary>The units of demand that were lost.</summary>
    public double Lost => total.Unmet - Backlogged;

    /// <summary>The units that decayed.</summary>
    public double Spoiled => total.Spoiled;

    /// <summary>The units that reached the end of their shelf life.</summary>
    public double Expired => total.Expired;

    /// <summary>The units on hand after the last night.</summary>
    public double EndingStock => Trace[^1].EndingStock;

    /// <summary>The lots, deliveries and backlog after the last night, from which another run can start in the next period.</summary>
    public Stock Ending { get; }

    /// <summary>The share of demand served off the shelf, from 0 to 1.</summary>
    public double FillRate => total.FillRate;

    /// <summary>The share of the units received, with those on hand at the start, that spoiled or expired.</summary>
    public double WasteShare => total.Wasted > 0 ? total.Wasted / (total.Wasted + SoldFromStock + total.ServedLate + EndingStock) : 0;

    /// <summary>The money, line by line. Stock left at the end is not valued.</summary>
    public Ledger Ledger => total.Ledger(Shelf);

    /// <summary>Revenue less costs.</summary>
    public double Profit => Ledger.Profit;

    /// <summary>What was run, with any orders that broke a limit.</summary>
    public string Message => $"{Words.Count(Trace.Count, "period")} {(Trace.Count == 1 ? "was" : "were")} replayed.{Breaches}";

    /// <summary>A sentence, after a space, that names the orders that broke a limit, if any did.</summary>
    private string Breaches
    {
        get
        {
            ReplayPeriod[] breaches = [.. Trace.Where(period => period.BrokenLimits.Count > 0)];
            IEnumerable<string> named = breaches
                .Take(BreachesNamed)
                .Select(period =>
                    $"{Words.Exact(period.OrderQuantity)} in period {period.Period} breaks {Words.List(period.BrokenLimits)}"
                );
            string rest = breaches.Length > BreachesNamed ? $"; and {breaches.Length - BreachesNamed} more" : string.Empty;
            return breaches.Length == 0
                ? string.Empty
                : $" Orders that break a limit were carried out as given: {string.Join("; ", named)}{rest}.";
        }
    }

    /// <summary>The profit, the fill rate and the waste, and any orders that broke a limit.</summary>
    public override string ToString() =>
        $"Profit {Words.Money(Profit)} over {Words.Count(Trace.Count, "period")}; {Words.Percent(FillRate)} of demand is served and "
        + $"{Words.Percent(WasteShare)} is wasted.{Breaches}";

    /// <summary>Runs a shelf through a series of demands.</summary>
    internal static Replay Of(ShelfState state, double[] demand, Func<ShelfState, double> decide)
    {
        (ShelfRun run, Tally total) = (state.Run, default);
        var periods = new ReplayPeriod[demand.Length];
        for (int period = 0; period < demand.Length; period++)
        {
            state.CancellationToken.ThrowIfCancellationRequested();
            (int place, double order) = (state.Period, decide(state));
            string[] broken = order > 0 ? [.. run.Terms.Limits.BrokenBy(order, run.Today, run.Position)] : [];
            run.Trade(order, demand[period]);
            run.Sleep();
            Tally tally = run.TakeTally();
            periods[period] = new ReplayPeriod(state, place, tally, broken);
            total += tally;
        }

        IEnumerable<Delivery> due = Enumerable.Range(0, run.Pipeline.Horizon).Select(wait => new Delivery(state.DueIn(wait), wait));
        var ending = new Stock
        {
            Lots = state.Lots,
            OnOrder = [.. due.Where(delivery => delivery.Quantity > 0)],
            Backlog = run.Backlog,
        };
        return new Replay(state.Shelf, periods, total, ending);
    }
}
