namespace Inventory.Perishables.Shelves;

/// <summary>
/// Finds the best schedule that it can, and the lowest bound. On most shelves the values of the fronts are exact, and the schedule that
/// they lead to is proven at once. Otherwise ever wider searches close the gap, within a fixed amount of work, so the result never depends
/// on the clock.
/// </summary>
internal sealed class Scheduler(Horizon whole, Action<double> report, CancellationToken cancellationToken)
{
    /// <summary>The work of the widest search, a second or two. A search that can prove nothing gets a tenth of it.</summary>
    private const double MostWork = 1.2e7;
    private const double UnprovableShare = 0.1;

    /// <summary>The courses that a search may hold at once, some tens of megabytes.</summary>
    private const int WidestBeam = 1 << 16;
    private const int Widening = 4;

    /// <summary>The share of the progress that comes before the searches.</summary>
    private const double ValuesShare = 0.2;

    private Horizon horizon = whole;

    public Contest Run()
    {
        var contest = new Contest(horizon, Goal.Profit);
        var values = new FrontValues(horizon, Goal.Profit, cancellationToken);
        Draft first = Open(contest, values);
        report(ValuesShare);
        FrontValues? service = null;
        if (contest.Best is null)
        {
            service = new FrontValues(horizon, Goal.Service, cancellationToken);
            contest.Enter(MeetFillRate(service));
        }

        if (!contest.IsProven && horizon.Beating(contest.Score) is { } narrowed)
        {
            (horizon, values) = (narrowed, new FrontValues(narrowed, Goal.Profit, cancellationToken));
            first = Open(contest, values);
        }

        if (first.Unmet > contest.AllowedUnmet)
        {
            values = new FillPenalty(horizon, contest, cancellationToken).Run(values, first, contest.Best!);
        }

        Close(contest, values, service);
        return contest;
    }

    private Draft Open(Contest contest, FrontValues values)
    {
        Draft first = new BeamSearch(horizon, values, cancellationToken).Follow();
        contest.Enter(first);
        contest.Limit(horizon.IsInOrder ? values.Best : double.PositiveInfinity);
        return first;
    }

    private void Close(Contest contest, FrontValues values, FrontValues? service)
    {
        if (horizon.Shelf.MaxStock is not null && horizon.Terms.LeadTime > 1 && !contest.IsOver)
        {
            var cautious = new FrontValues(horizon, values.Goal, cancellationToken, isCautious: true);
            contest.Enter(new BeamSearch(horizon, cautious, cancellationToken).Follow());
        }

        DemandPrices? prices = null;
        if (!horizon.IsInOrder && !contest.IsOver)
        {
            new Polish(horizon, contest, cancellationToken).Run();
            prices = new DemandPrices(horizon, values.Goal, contest.Score - contest.Refund(values.Goal), cancellationToken);
            contest.Limit(prices.Bound + contest.Refund(values.Goal));
        }

        var search = new BeamSearch(horizon, values, cancellationToken) { Service = service, Prices = prices };
        double mostWork = horizon.Terms.Limits.Pack > 0 ? MostWork : UnprovableShare * MostWork;
        (Draft? polished, long work) = (prices is null ? null : contest.Best, 0);
        for (int width = 1; width <= WidestBeam && Widening * work <= mostWork && !contest.IsOver; width *= Widening)
        {
            search.Run(contest, width);
            work = search.Work;
            if (contest.Goal == Goal.Profit)
            {
                report(ValuesShare + ((1 - ValuesShare) * Math.Log(width) / Math.Log(Widening * WidestBeam)));
            }
        }

        if (!ReferenceEquals(contest.Best, polished))
        {
            new Polish(horizon, contest, cancellationToken).Run();
        }
    }

    /// <summary>Any schedule that meets the fill rate.</summary>
    private Draft MeetFillRate(FrontValues service)
    {
        var contest = new Contest(horizon, Goal.Service);
        Open(contest, service);
        Close(contest, service, service: null);
        if (contest.Best!.Unmet <= horizon.AllowedUnmet)
        {
            return contest.Best;
        }

        (double wanted, double demand) = (horizon.Shelf.MinFillRate!.Value, horizon.Demand.Sum());
        (double found, double most) = (1 + (contest.Score / demand), Math.Min(1, 1 + (contest.Bound / demand)));
        int firstDelivery = Array.Find(horizon.Stages, stage => !stage.IsGiven)?.Arrival ?? horizon.Periods;
        string cure =
            UnmetBeforeFirstOrder() > horizon.AllowedUnmet
                ? $"start with more stock, since no order can arrive before period {firstDelivery}"
                : "allow larger or more frequent orders";
        if (contest.IsProven)
        {
            throw NoRuleException.Unreachable(wanted, found, cure: cure);
        }

        bool isRuledOut = -contest.Bound > horizon.AllowedUnmet;
        throw new NoRuleException(
            isRuledOut ? SolutionStatus.Infeasible : SolutionStatus.NotConverged,
            $"minFillRate {Words.Exact(wanted)} {(isRuledOut ? "cannot be" : "was not")} reached: the highest fill rate found is "
                + $"{Words.Exact(Math.Round(found, 4))}, and none is above {Words.Exact(Math.Ceiling(most * 1e4) / 1e4)}. Lower it, or {cure}."
        )
        {
            HighestFillRate = found,
        };
    }

    private double UnmetBeforeFirstOrder()
    {
        var course = new Course(horizon);
        course.RunTo(0);
        for (int stage = 0; stage < horizon.Stages.Length && horizon.Stages[stage].IsGiven; stage++)
        {
            course.Receive(horizon.Stages[stage], horizon.Stages[stage].Offers[0].Least);
            course.RunTo(stage + 1);
        }

        return course.Unmet;
    }
}
