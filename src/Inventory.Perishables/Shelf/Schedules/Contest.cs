namespace Inventory.Perishables.Shelves;

/// <summary>The best schedule so far for a goal, and the lowest bound that is known to be true.</summary>
internal sealed class Contest(Horizon horizon, Goal goal)
{
    /// <summary>A schedule is proven if no other can beat it by this share of its turnover.</summary>
    private const double Accuracy = 1e-8;

    /// <summary>A schedule that orders nothing has no turnover, and is reckoned at this share of the money at stake.</summary>
    private const double LeastTurnover = 0.01;

    /// <summary>The share of a value by which each stage may round its bound up.</summary>
    private const double StageRounding = 1e-13;

    /// <summary>This share of what a proof may leave open is rounding.</summary>
    private const double RoundingShare = 1e-4;

    /// <summary>The most demand that may find no stock. A search for the best service has no such limit.</summary>
    public double AllowedUnmet { get; } = goal == Goal.Service ? double.PositiveInfinity : horizon.AllowedUnmet;

    public Goal Goal => goal;

    public Draft? Best { get; private set; }

    public double Score { get; private set; } = double.NegativeInfinity;

    public double Bound { get; private set; } = double.PositiveInfinity;

    /// <summary>What another schedule must score to count as better.</summary>
    public double ToBeat { get; private set; } = double.NegativeInfinity;

    /// <summary>The score from which a gain is more than rounding.</summary>
    public double WorthAChange => Score + (RoundingShare * (ToBeat - Score));

    public bool IsProven => Best is not null && Bound <= ToBeat;

    /// <summary>Whether there is nothing left to look for. A search for service need only reach the fill rate.</summary>
    public bool IsOver => IsProven || (goal == Goal.Service && Best?.Unmet <= horizon.AllowedUnmet);

    /// <summary>Keeps a schedule if it meets the fill rate and is the best so far.</summary>
    public void Enter(Draft? draft)
    {
        if (draft is null || draft.Unmet > AllowedUnmet || goal.Of(draft.Profit, draft.Unmet) <= Score)
        {
            return;
        }

        (Best, Score) = (draft, goal.Of(draft.Profit, draft.Unmet));
        ToBeat = Score + Tolerance(draft);
    }

    private double Tolerance(Draft draft)
    {
        if (goal == Goal.Service)
        {
            return Accuracy * horizon.Stake(goal);
        }

        // Where a shortage is made hugely dear to forbid it, what cannot be avoided is no part of the turnover. Only its rounding counts.
        double shortageCost = horizon.Shelf.ShortagePenalty,
            turnover = Math.Max(draft.Turnover - draft.ShortageCost, LeastTurnover * horizon.Stake(goal));
        return (Accuracy * turnover) + (horizon.Dust * shortageCost) + (horizon.Periods * StageRounding * draft.ShortageCost);
    }

    public void Limit(double bound) => Bound = bound < Bound ? bound : Bound;

    /// <summary>What a penalty on unmet demand must give back, for a bound with it to hold for all that meet the fill rate.</summary>
    public double Refund(Goal relaxed) => relaxed == goal ? 0 : relaxed.Penalty * AllowedUnmet;
}
