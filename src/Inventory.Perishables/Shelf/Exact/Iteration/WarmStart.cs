namespace Inventory.Perishables.Shelves;

/// <summary>
/// Saves most sweeps of a large shelf. The best orders usually stay far below the cap, and the states that they lead to are few. Those are
/// solved first, on their own. Every other state turns into one of them within a life and a lead time, so that many sweeps settle it.
/// The proof rests on the full sweeps that follow, so a poor start costs only time.
/// </summary>
internal static class WarmStart
{
    /// <summary>A sweep with less work than this takes under a millisecond, and there is nothing to save.</summary>
    private const double LeastWork = 3e6;

    /// <summary>A lower cap is tried only if its sweeps take no more than this share of the work.</summary>
    private const double MostShare = 0.2;

    /// <summary>A cap that binds hard can converge slowly, so it gets only the work of this many full sweeps.</summary>
    private const double MostSweeps = 10;

    private const double Growth = 1.2;

    /// <summary>The converged sweeper of the same shelf with a lower cap on orders, if one is worth having.</summary>
    public static Sweeper? For(SpacePlan plan, SolveLimits limits, CancellationToken cancellationToken)
    {
        WholeShelf shelf = plan.Shelf;
        if (!shelf.Expires || plan.Size.Work < LeastWork)
        {
            return null;
        }

        double usualOrder = shelf.MeanDemand * shelf.Days.Length / shelf.Days.Count(day => day.IsOrderDay);
        Sweeper? solved = null;
        for (double order = Math.Max(shelf.Smallest, usualOrder) + shelf.Pack; order < plan.Caps.Order; order = (Growth * order) + 1)
        {
            var lower = new SpacePlan(shelf, plan.Caps with { Order = shelf.RoundDown(order) }, limits);
            if (lower.Size.Work > MostShare * plan.Size.Work || lower.Size.Bytes + plan.Size.Bytes > limits.MaxBytes)
            {
                break;
            }

            var iteration = new ValueIteration(lower, limits with { MaxWork = MostSweeps * plan.Size.Work }, cancellationToken)
            {
                Start = solved,
            };
            solved = iteration.Converge(report: null) ? iteration.Sweeper : null;
            if (solved is null || iteration.DoesAsWellWithin(lower.Caps with { Order = lower.Caps.Order - shelf.Pack }))
            {
                break;
            }
        }

        return solved;
    }

    /// <summary>Carries the values under a lower cap over to all states, and gives the number of sweeps that it took.</summary>
    public static int Carry(Sweeper from, Sweeper to)
    {
        (DaySpace few, DaySpace all) = (from.Days[0], to.Days[0]);
        WholeShelf shelf = all.Plan.Shelf;
        int[] pipelines = [.. Enumerable.Range(0, few.Pipelines).Select(pipeline => all.SamePipeline(few, pipeline))];
        var lots = new WholeLot[few.Tree.Depth];
        for (int node = 0; node < few.Tree.Count; node++)
        {
            int same = all.Tree.Index.NodeOf(lots.AsSpan(0, few.Tree.LotsOf(node, lots)), out _),
                first = few.Tree.Nodes[node].Start;
            for (int pipeline = 0; pipeline < pipelines.Length; pipeline++)
            {
                from.Values[0]
                    .AsSpan((pipeline * few.Tree.States) + first, few.Tree.Nodes[node + 1].Start - first)
                    .CopyTo(to.Values[0].AsSpan((pipelines[pipeline] * all.Tree.States) + all.Tree.Nodes[same].Start));
            }
        }

        int lastingDays = Math.Max(1, shelf.LeadTime) + shelf.OldestAge,
            sweeps = ((lastingDays - 1) / to.Days.Length) + 1;
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            to.Sweep(few.Plan.Caps, Damping.None);
            to.Accept();
        }

        return sweeps;
    }
}
