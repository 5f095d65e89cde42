using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>Turns the blend of a layout's demands into a plan that fits the capacities exactly.</summary>
internal sealed class Landing(Members members, Layout layout, Interval periods)
{
    /// <summary>A runaway may need some room, however little, so these shares of every load are tried as spare.</summary>
    private static readonly double[] Reserves = [0, 1e-6, 1e-2];

    /// <summary>The shares by which the base period is shortened in turn, if the blend's own does not quite fit.</summary>
    private static ReadOnlySpan<double> Retreats => [0, 1e-9, 1e-7, 1e-5, 1e-3];

    /// <summary>The plan, or else the best of the demands that fit as they stand, or null.</summary>
    public Candidate? From(Pricing pricing)
    {
        bool anyRunsAway = pricing.Blend.Parts.Any(part => part.Demands.RunsAway);
        IEnumerable<Candidate?> shared = (anyRunsAway ? Reserves : [0]).Select(reserve => Shared(pricing, reserve));
        return shared.Concat(pricing.Seen.Select(AsItStands)).MaxBy(each => each?.Merit);
    }

    /// <summary>
    /// Demands as a plan, if they fit. A runaway's load is only estimated, so it is a plan only where that cannot matter.
    /// </summary>
    private Candidate? AsItStands(Demands demands)
    {
        Pick[] picks = [.. demands.Choices.Select(choice => choice.Top)];
        bool areLoadsKnown = members.Limits.Length == 0 || !demands.RunsAway;
        return areLoadsKnown && members.Fit(demands.Used) ? new Candidate(members, demands.Period, picks, demands.Used) : null;
    }

    /// <summary>
    /// The plan in which each item does its best with the load that the blend gives it, and an equal part of what is spare.
    /// </summary>
    private Candidate? Shared(Pricing pricing, double reserve)
    {
        Blend blend = pricing.Blend;
        if (blend.Parts is [var only] && AsItStands(only.Demands) is { } whole)
        {
            return whole;
        }

        double Spare(int c) => Math.Max(0, members.Limits[c] - ((1 - reserve) * blend.Mean(demands => demands.Used[c]))) / members.Count;
        Load[] caps = [.. members.Indices.Select(i => members.Room(i, (1 - reserve) * blend.LoadOf(i), Spare))];
        double period = periods.Clamp((1 - reserve) * blend.Mean(demands => demands.Period));
        foreach (double retreat in periods.IsPoint ? Retreats[..1] : Retreats)
        {
            if (Within(caps, periods.Clamp(period * (1 - retreat)), pricing.Best.Prices) is { } plan)
            {
                return plan;
            }
        }

        return null;
    }

    private Candidate? Within(Load[] caps, double period, double[] prices)
    {
        (var picks, Beat beat) = (new Pick[members.Count], layout.BeatAt(period));
        for (int i = 0; i < picks.Length; i++)
        {
            // An item that cannot keep to its share takes what it wants at the prices, in case the others leave room.
            Box box = layout.BoxAt(i, period);
            Choice? capped = Choice.Of(members[i], beat, box.Under(caps[i]), default),
                choice = capped ?? Choice.Of(members[i], beat, box, members.RentOf(i, prices));
            if (choice is not { IsOnBeat: true } || (capped is null && choice.Top.Plan is null))
            {
                return null;
            }

            picks[i] = choice.Top;
        }

        // A runaway may take all of its share.
        double[] used = members.Used(i => picks[i].Plan is null ? caps[i] : picks[i].Load);
        return members.Fit(used) ? new Candidate(members, period, picks, used) : null;
    }
}
