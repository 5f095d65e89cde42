namespace Inventory.Perishables.Shelves;

/// <summary>
/// Improves a schedule on the true model by small changes, for shelves on which the values of the fronts are only a guide. It raises and
/// lowers orders and moves units between neighbours, in ever smaller steps.
/// </summary>
internal sealed class Polish(Horizon horizon, Contest contest, CancellationToken cancellationToken)
{
    /// <summary>The periods that may be run in all, about two seconds.</summary>
    private const double MostWork = 3e7;

    /// <summary>Steps below this share of a period's demand cannot move the profit by what a proof needs.</summary>
    private const double SmallestStep = 1e-10;

    /// <summary>The passes with one step, which may go on finding slight gains along a ridge.</summary>
    private const int MostPasses = 3;

    private double work;

    public void Run()
    {
        double pack = horizon.Terms.Limits.Pack;
        for (double step = horizon.Unit; contest.Best is not null && step > Math.Max(pack / 2, SmallestStep * horizon.Unit); step /= 2)
        {
            Settle(pack > 0 ? pack * Math.Round(step / pack) : step);
        }

        if (pack > 0 && contest.Best is not null)
        {
            Settle(pack);
        }
    }

    private void Settle(double step)
    {
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double toBeat = contest.ToBeat;
            Pass(step);
            if (contest.Score <= toBeat)
            {
                return;
            }
        }
    }

    private void Pass(double step)
    {
        var course = new Course(horizon);
        for (int stage = 0; stage < horizon.Stages.Length && work < MostWork && !contest.IsOver; stage++)
        {
            course.RunTo(stage);
            foreach ((double change, int partner) in horizon.Stages[stage].IsGiven ? [] : Moves(stage, step))
            {
                cancellationToken.ThrowIfCancellationRequested();
                double[] wishes = [.. contest.Best!.Quantities];
                wishes[stage] += change;
                if (partner >= 0)
                {
                    wishes[partner] -= change;
                }

                // A gain that is only rounding would blur round quantities.
                Draft draft = Draft.From(horizon, course.Copy(), stage, wishes);
                contest.Enter(contest.Goal.Of(draft.Profit, draft.Unmet) > contest.WorthAChange ? draft : null);
                work += horizon.Periods - course.Period;
            }

            course.Receive(horizon.Stages[stage], contest.Best!.Quantities[stage]);
        }
    }

    /// <summary>Changes to a stage's order, each with the later stage that makes up for it, or −1.</summary>
    private IEnumerable<(double Change, int Partner)> Moves(int stage, double step)
    {
        double[] orders = contest.Best!.Quantities;
        int next = Array.FindIndex(horizon.Stages, stage + 1, later => !later.IsGiven),
            placed = next;
        while (placed >= 0 && (orders[placed] == 0 || horizon.Stages[placed].IsGiven))
        {
            placed = placed + 1 < orders.Length ? placed + 1 : -1;
        }

        bool isCoarse = step >= horizon.Unit / 2 || horizon.Terms.Limits.Pack > 0;
        (double, int)[] nudges = orders[stage] > 0 || isCoarse ? [(step, -1), (step, placed)] : [],
            cuts = orders[stage] > 0 ? [(-step, -1), (-step, placed)] : [],
            delays = orders[stage] > 0 && isCoarse ? [(-orders[stage], -1), (-orders[stage], next), (-orders[stage], placed)] : [],
            advance = placed >= 0 && isCoarse ? [(orders[placed], placed)] : [];
        return nudges.Concat(cuts).Concat(delays).Concat(advance).Distinct();
    }
}
