using Inventory.Perishables.Shelves;

namespace Inventory.Perishables;

/// <summary>The orders for a known demand, with a bound on what any others could earn, or else why there are none.</summary>
/// <remarks>Where there are no orders, reading a figure throws an <see cref="InvalidOperationException"/> that says why.</remarks>
public sealed class Schedule
{
    /// <summary>An order is given with this many digits if that moves it by no more than rounding.</summary>
    private const int TidyDigits = 10;

    /// <summary>A limit is met to one speck of dust, and an order can lie between several limits.</summary>
    private const double StrayDust = 8;

    private readonly Replay? replay;
    private readonly double bound;

    private Schedule(NoRuleException failure) =>
        (Status, Message, HighestFillRate) = (failure.Status, failure.Message, failure.HighestFillRate);

    private Schedule(Replay replay, Contest contest, string remark)
    {
        (this.replay, bound) = (replay, Math.Max(replay.Profit, contest.Bound));
        Status = contest.IsProven ? SolutionStatus.Optimal : SolutionStatus.Recommended;
        string orders = Words.Count(Orders.Count(order => order > 0), "order"),
            what = $"{orders} in {Words.Count(Orders.Count, "period")}, for a profit of {Words.Money(Profit)}.";
        Message = contest.IsProven
            ? $"The best schedule has {what}{remark}"
            : $"The best schedule found has {what} It is not proven, but none earns over {Words.Money(Bound - Profit)} more.{remark}";
    }

    /// <summary>
    /// <see cref="SolutionStatus.Optimal"/> with a proof, and <see cref="SolutionStatus.Recommended"/> without. With no orders it is
    /// <see cref="SolutionStatus.Infeasible"/>, <see cref="SolutionStatus.NoFiniteOptimum"/> or <see cref="SolutionStatus.NotConverged"/>.
    /// </summary>
    public SolutionStatus Status { get; }

    /// <summary>The schedule in a sentence or two, or why there is none.</summary>
    public string Message { get; }

    /// <summary>Whether there are <see cref="Orders"/> to read. They may all be 0.</summary>
    public bool HasOrders => replay is not null;

    /// <summary>The highest fill rate that was found, if the one asked for was not reached.</summary>
    public double? HighestFillRate { get; }

    /// <summary>The order to place in each period.</summary>
    public IReadOnlyList<double> Orders => Replay.Orders;

    /// <summary>Revenue less costs over all the periods. Stock left at the end is not valued.</summary>
    public double Profit => Replay.Profit;

    /// <summary>No schedule within the shelf's limits has a higher profit than this.</summary>
    public double Bound => HasOrders ? bound : throw NoOrders();

    /// <summary>What the orders bring: the ledger, the waste, the fill rate, and each period's stock.</summary>
    public Replay Replay => replay ?? throw NoOrders();

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static Schedule Find(ShelfState state, Stock start, int periods, Action<double> report)
    {
        ShelfTerms terms = state.Run.Terms;
        RequireKnownDemand(terms);
        ShelfChecks.RequireReward(terms.Shelf);
        ShelfChecks.RequireOrderRange(terms.Shelf);
        try
        {
            var horizon = new Horizon(terms, start, periods);
            Contest contest = new Scheduler(horizon, report, state.CancellationToken).Run();
            double[] orders = OrdersOf(horizon, contest);
            report(1);
            return new Schedule(Replay.Of(state, horizon.Demand, today => orders[today.Period]), contest, Remark(horizon, contest));
        }
        catch (NoRuleException failure)
        {
            return new Schedule(failure);
        }
    }

    private static void RequireKnownDemand(ShelfTerms terms)
    {
        if (!terms.IsKnown)
        {
            throw Guard.BadField(
                $"Demand must be known for a schedule, but is {terms.Shelf.Demand}. Give the forecast as a known demand, or use recommend.",
                nameof(Shelf.Demand)
            );
        }
    }

    /// <summary>The orders by period, without the stray digits of a difference, unless the fill rate hangs on them.</summary>
    private static double[] OrdersOf(Horizon horizon, Contest contest)
    {
        double Tidy(double quantity)
        {
            double near = Significant.Round(quantity, TidyDigits);
            return Math.Abs(near - quantity) <= StrayDust * horizon.Dust ? near : quantity;
        }

        Draft tidy = Draft.Of(horizon, [.. contest.Best!.Quantities.Select(Tidy)]);
        bool isAsGood = tidy.Unmet <= horizon.AllowedUnmet && contest.Score - tidy.Profit <= (contest.ToBeat - contest.Score) / 2;
        Draft chosen = isAsGood ? tidy : contest.Best;
        double[] orders = new double[horizon.Periods];
        foreach ((Stage stage, double quantity) in horizon.Stages.Zip(chosen.Quantities).Where(pair => !pair.First.IsGiven))
        {
            orders[stage.Arrival - horizon.Terms.LeadTime] = quantity;
        }

        return orders;
    }

    /// <summary>A sentence, after a space, if nothing is ordered.</summary>
    private static string Remark(Horizon horizon, Contest contest)
    {
        ShelfTerms terms = horizon.Terms;
        if (horizon.Stages.Zip(contest.Best!.Quantities).Any(pair => !pair.First.IsGiven && pair.Second > 0))
        {
            return string.Empty;
        }

        if (contest.Best.Unmet + horizon.Start.Backlog <= horizon.Dust)
        {
            return " Nothing needs to be ordered.";
        }

        if (ShelfChecks.WhyNoOrder(terms) is { } impossible)
        {
            return $" {impossible}";
        }

        if (horizon.Stages.All(stage => stage.IsGiven))
        {
            return " No order can arrive in time.";
        }

        return contest.IsProven ? $" {RuleChoice.DoesNotPay}" : string.Empty;
    }

    private InvalidOperationException NoOrders() => new($"There is no schedule. {Message}");
}
