namespace Inventory.Perishables.Shelves;

/// <summary>
/// Meets a fill rate by charging for unmet demand. Any charge gives a bound. The lowest is at the charge where a schedule that falls short
/// and one that does not score the same, and good schedules lie between those two.
/// </summary>
internal sealed class FillPenalty(Horizon horizon, Contest contest, CancellationToken cancellationToken)
{
    private const int MostRounds = 20;

    /// <summary>The charge grows by at most this factor in a round, since a huge one would drown the profit in rounding.</summary>
    private const double Growth = 8;

    /// <summary>Halvings that bring a blend of two schedules down to its rounding.</summary>
    private const int Halvings = 48;

    /// <summary>The most places at which one schedule is joined to the other.</summary>
    private const int MostJoints = 400;

    /// <summary>Enters schedules and bounds, and gives the values under the best charge.</summary>
    /// <param name="free">The values with no charge.</param>
    /// <param name="lean">The schedule that they lead to, which falls short.</param>
    /// <param name="ample">One that does not.</param>
    public FrontValues Run(FrontValues free, Draft lean, Draft ample)
    {
        (FrontValues best, double tooLow) = (free, (horizon.Stake(Goal.Profit) + lean.Turnover) / horizon.Before[^1] / Growth);
        for (int round = 0; round < MostRounds && !contest.IsProven; round++)
        {
            double even = (lean.Profit - ample.Profit) / (lean.Unmet - ample.Unmet);
            var goal = new Goal(1, Math.Max(0, tooLow > 0 ? Math.Min(even, Growth * tooLow) : even));
            var values = new FrontValues(horizon, goal, cancellationToken);
            Draft draft = new BeamSearch(horizon, values, cancellationToken).Follow();
            contest.Enter(draft);
            contest.Limit(horizon.IsInOrder ? values.Best + contest.Refund(goal) : double.PositiveInfinity);
            best = values.Best + contest.Refund(goal) < best.Best + contest.Refund(best.Goal) ? values : best;
            double known = Math.Max(goal.Of(lean.Profit, lean.Unmet), goal.Of(ample.Profit, ample.Unmet));
            if (goal.Penalty >= even && goal.Of(draft.Profit, draft.Unmet) <= known + (contest.ToBeat - contest.Score))
            {
                break;
            }

            (lean, ample, tooLow) = FallsShort(draft) ? (draft, ample, Math.Max(tooLow, goal.Penalty)) : (lean, draft, tooLow);
        }

        Blend(lean, ample);
        Join(lean, ample);
        Join(ample, lean);
        return best;
    }

    private bool FallsShort(Draft draft) => draft.Unmet > contest.AllowedUnmet;

    /// <summary>Enters the mix of two schedules that just meets the fill rate.</summary>
    private void Blend(Draft lean, Draft ample)
    {
        // It aims inside the rate by the rounding that is forgiven, so that the schedule's own figure meets it.
        (double low, double high, Draft? met, double mostUnmet) = (0, 1, null, Math.Max(0, contest.AllowedUnmet - (2 * horizon.Dust)));
        for (int i = 0; i < Halvings; i++)
        {
            double share = (low + high) / 2;
            Draft mix = Draft.Of(horizon, [.. lean.Quantities.Zip(ample.Quantities, (one, other) => one + (share * (other - one)))]);
            (low, high, met) = mix.Unmet > mostUnmet ? (share, high, met) : (low, share, mix);
        }

        contest.Enter(met);
    }

    /// <summary>Enters the schedules that start as one and end as the other, and a mix where they cross the fill rate.</summary>
    private void Join(Draft first, Draft second)
    {
        // Crossings beyond the first few are the same one, blurred by the shortages at the joints.
        int crossingsLeft = 4,
            stride = (first.Quantities.Length / MostJoints) + 1;
        Draft before = second;
        for (int joint = stride; joint <= first.Quantities.Length; joint += stride)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Draft joined = Draft.Of(horizon, [.. first.Quantities.AsSpan(0, joint), .. second.Quantities.AsSpan(joint)]);
            contest.Enter(joined);
            if (FallsShort(joined) != FallsShort(before) && crossingsLeft-- > 0)
            {
                Blend(FallsShort(joined) ? joined : before, FallsShort(joined) ? before : joined);
            }

            before = joined;
        }
    }
}
