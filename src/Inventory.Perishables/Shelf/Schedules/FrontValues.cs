using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// The most that the deliveries after each stage can still earn, as a function of the front: Wagner and Whitin's recursion, for every
/// real number at once. Each function is piecewise linear. Where it is not exact it is too high, so it is a bound if the oldest is sold
/// first, and otherwise only a guide.
/// </summary>
internal sealed class FrontValues
{
    /// <summary>The segments of all stages together, some tens of megabytes, and of one stage.</summary>
    private const int SegmentsInAll = 1_000_000;
    private const int FewestSegments = 200;
    private const int MostSegments = 3000;

    /// <summary>A rise of this share of the money at stake is rounding.</summary>
    private const double Rounding = 1e-13;

    /// <summary>Fronts within this many periods' demand of the present one get nearly all the accuracy.</summary>
    private const double NearPeriods = 7;

    private readonly Horizon horizon;
    private readonly Polyline[] after;
    private readonly bool hasCeiling;
    private readonly bool isCautious;
    private Thinning thinning;
    private double lastRise;

    /// <summary>Works back from the last stage.</summary>
    /// <param name="horizon">The shelf.</param>
    /// <param name="goal">The goal.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <param name="isCautious">
    /// Whether lost demand is taken to make no room in storage. The values are then a better guide, and no bound.
    /// </param>
    public FrontValues(Horizon horizon, Goal goal, CancellationToken cancellationToken, bool isCautious = false)
    {
        this.isCautious = isCautious;
        (this.horizon, Goal, after) = (horizon, goal, new Polyline[horizon.Stages.Length]);
        int segments = Math.Clamp(SegmentsInAll / Math.Max(1, after.Length), FewestSegments, MostSegments);
        thinning = new Thinning(segments, Rounding * horizon.Stake(goal), 0, NearPeriods * horizon.Unit);
        hasCeiling = horizon.Shelf.MaxStock is not null && DoesDecayNeverSlow();
        (double front, double earned) = new Course(horizon).RunOut();
        double[] reaches = Reaches(front);
        Polyline value = Polyline.Through([LotPath.Lowest(horizon, horizon.Periods), horizon.Before[^1]], [0, 0]);
        int next = horizon.Periods;
        for (int stage = after.Length - 1; stage >= 0; stage--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            after[stage] = Waiting(value, horizon.Stages[stage].Arrival, next, reaches[stage + 1]);
            (value, next) = (Choosing(horizon.Stages[stage], after[stage], reaches[stage]), horizon.Stages[stage].Arrival);
        }

        Best = (goal.Money * earned) + Waiting(value, 0, next, reaches[0]).At(front);
    }

    public Goal Goal { get; }

    /// <summary>The value of the start.</summary>
    public double Best { get; }

    /// <summary>By the front once a stage's delivery is in. It has all shortage costs from that period on.</summary>
    public Polyline After(int stage) => after[stage];

    /// <summary>The furthest that the front can be before each stage, and at the end, with a margin for rounding.</summary>
    private double[] Reaches(double front)
    {
        double[] reaches = new double[after.Length + 1];
        for (int index = 0; index < after.Length; index++)
        {
            (Stage stage, var path) = (horizon.Stages[index], new LotPath(horizon, horizon.Stages[index].Arrival));
            reaches[index] = Math.Min(path.Fronts[^1], Math.Max(front, path.Fronts[1]) + horizon.Dust);
            front = path.FrontAt(path.UnitsAt(reaches[index]) + stage.Offers.Max(offer => offer.Most) + horizon.Unit);
            front = Math.Max(front, reaches[index]);
        }

        reaches[^1] = horizon.Before[^1];
        return reaches;
    }

    /// <summary>A value at a later delivery, less what the shortages until then cost, up to some front.</summary>
    private Polyline Waiting(Polyline value, int from, int until, double reach)
    {
        (double[] before, double lowest) = (horizon.Before, LotPath.Lowest(horizon, from));
        if (horizon.Shelf.BacklogCost is not { } backlogCost)
        {
            double lostCost = (Goal.Money * horizon.Shelf.LostSaleCost) + Goal.Penalty,
                onTime = value.At(before[until]);
            double Short(double front) => onTime - (lostCost * (before[until] - front));
            Polyline line = Polyline.Through([lowest, before[until]], [Short(lowest), onTime]);
            foreach (Segment segment in value.Part(before[until], reach).Segments)
            {
                line.Append(segment);
            }

            return line;
        }

        double[] knots = [lowest, .. before.AsSpan(from, until - from + 1), before[^1]],
            costs = new double[knots.Length];
        for (int knot = knots.Length - 3; knot >= 0; knot--)
        {
            // What is owed from before has already been counted as unmet.
            double nights = until - from - Math.Max(0, knot - 1),
                unitCost = (Goal.Money * backlogCost * nights) + (knot > 0 ? Goal.Penalty : 0);
            costs[knot] = costs[knot + 1] + (unitCost * (knots[knot + 1] - knots[knot]));
        }

        return value.Mapped(knots, knots, costs, sign: -1).Part(lowest, reach);
    }

    /// <summary>The value just before a stage's delivery, from that just after it.</summary>
    private Polyline Choosing(Stage stage, Polyline later, double reach)
    {
        var path = new LotPath(horizon, stage.Arrival);
        Polyline best = stage.IsGiven ? new Polyline() : later.Part(path.Fronts[0], reach);
        foreach (Offer offer in stage.Offers)
        {
            double[] gains = path.Gains(offer, Goal.Money);
            Polyline ends = later.Mapped(path.Fronts, path.Units, gains);

            if (later.Segments[^1].X1 >= path.Fronts[^1])
            {
                // The unsold units go on further than any lot can, so that rounding leaves no gap at the last front.
                (double last, double atLast, double beyond) = (path.Units[^1], ends.Segments[^1].Y1, 2 * (offer.Most + horizon.Unit));
                ends.Append(new Segment(last, atLast, last + beyond, atLast + (beyond * path.GainUnsold(offer, Goal.Money))));
            }

            Polyline starts = BestStep(stage, offer, ends, path.Units[0], path.UnitsAt(reach));
            best = Envelopes.Max(best, starts.Mapped(path.Units, path.Fronts, gains, sign: -1));
        }

        thinning = thinning with { Centre = horizon.Before[stage.Arrival] };
        return Thin(best);
    }

    /// <summary>From the value of each point at which a lot may end, that of each point at which it may start.</summary>
    private Polyline BestStep(Stage stage, Offer offer, Polyline ends, double from, double to)
    {
        double pack = horizon.Terms.Limits.Pack;
        ends = ends.Part(from, stage.IsGiven ? double.PositiveInfinity : Ceiling(stage), rise: -Goal.Money * offer.Fixed);
        if (pack == 0 && offer.Most > offer.Least)
        {
            return Envelopes.MaxAhead(ends, offer.Least, offer.Most, from, to);
        }

        thinning = thinning with { Centre = 0 };
        double count = offer.Most > offer.Least ? 1 + Math.Round((offer.Most - offer.Least) / pack) : 1;
        return Envelopes.MaxOfSteps(ends, pack, count, Thin).Part(from, to, ahead: offer.Least);
    }

    /// <summary>
    /// The furthest that the storage space lets an order reach. The stock that reaches a point is at least that many fresh units, and was
    /// in the position on the day of the order, on top of the demand of the lead time. Only demand that was lost in the lead time makes
    /// room.
    /// </summary>
    private double Ceiling(Stage stage)
    {
        if (!hasCeiling)
        {
            return double.PositiveInfinity;
        }

        (OrderLimits limits, int lead) = (horizon.Terms.Limits, horizon.Terms.LeadTime);

        // Stock that is left on the day of arrival served the day before in full, unless it has only just come.
        bool hasGivenDelivery = horizon.Start.OnOrder.Any(delivery => delivery.DueIn == stage.Arrival);
        int losing = horizon.Terms.HasBacklog || isCautious ? 0 : Math.Max(0, hasGivenDelivery ? lead : lead - 1);
        double lost = horizon.Before[stage.Arrival - lead + losing] - horizon.Before[stage.Arrival - lead];
        return limits.MaxStock + lost + horizon.Dust + (2 * OrderLimits.Dust * limits.Pack);
    }

    /// <summary>Whether no lot keeps better than a fresher one, so that a fresh unit reaches at least as far as an old one.</summary>
    private bool DoesDecayNeverSlow()
    {
        // Equal shares are differences of an integral, and differ by its rounding.
        const double SameShare = 1e-12;
        AgeTable ages = horizon.Terms.Ages;
        int oldest = horizon.Start.Lots.Select(lot => lot.Age).DefaultIfEmpty().Max() + horizon.Periods;
        return Enumerable
            .Range(1, Math.Min(oldest, horizon.Shelf.ShelfLife ?? oldest) - 1)
            .All(age => ages[age].Keeps <= ages[age - 1].Keeps + SameShare);
    }

    private Polyline Thin(Polyline line) => thinning.Apply(line, ref lastRise);
}
