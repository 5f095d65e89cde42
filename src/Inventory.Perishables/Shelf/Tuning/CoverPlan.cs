using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>A first guess at the numbers of one order day. Stock is counted on the morning of the delivery.</summary>
/// <param name="Settings">The numbers.</param>
/// <param name="LevelScale">The size of a change in the level that matters.</param>
/// <param name="TriggerScale">The same for the trigger.</param>
/// <param name="LeadTimeDemand">The stock that is needed besides, for the lead time.</param>
internal readonly record struct PlannedDay(DaySettings Settings, float LevelScale, float TriggerScale, float LeadTimeDemand);

/// <summary>How many times a plan counts the order cost, and the cost of ordering more or less than is needed.</summary>
internal readonly record struct Leaning(double OrderCost, double Risk);

/// <summary>
/// On which days to order and for how long, by Wagner and Whitin's recursion over the priced covers. A search by simulation cannot find
/// such a rhythm, since it would have to change several days at once.
/// </summary>
internal sealed class CoverPlan
{
    /// <summary>Of equal plans, this discount prefers the one that does well first, and so leaves odd covers to the far end.</summary>
    private const double Impatience = 1e-7;

    /// <summary>The recursion looks this many of the longest covers ahead, so that its end does not sway its start.</summary>
    private const int CoversAhead = 24;

    /// <summary>Under known demand, a change of this share of a day's demand is one that matters.</summary>
    private const double SteadyScale = 0.25;

    private readonly LaneTerms terms;
    private readonly CoverPricing pricing;
    private readonly Choice[] choices;

    private CoverPlan(CoverPricing pricing, Choice[] choices)
    {
        (terms, this.pricing, this.choices) = (pricing.Terms, pricing, choices);
        Days = [.. choices.Select((choice, day) => Plan(day, choice.Cover, choice.IsSkipped))];
    }

    public PlannedDay[] Days { get; }

    /// <summary>About the largest order that the plan places.</summary>
    public double UsualOrder =>
        Math.Max(terms.Smallest, choices.Max(choice => Math.Min(choice.Cover.Level, 2 * choice.Cover.Demand) + choice.Cover.Unmet));

    public bool OrdersNothing => Array.TrueForAll(choices, choice => choice.IsSkipped);

    /// <summary>The plan that orders on every order day, for the shortest cover.</summary>
    public static CoverPlan AtEveryChance(CoverPricing pricing)
    {
        Choice Shortest(Choice best, List<Cover> covers) => best with { Cover = covers.FirstOrDefault(), IsSkipped = covers.Count == 0 };
        return new(pricing, [.. Best(pricing, new Leaning(1, 1)).choices.Zip(pricing.Covers, Shortest)]);
    }

    /// <summary>The plan that costs least in the long run.</summary>
    public static CoverPlan Best(CoverPricing pricing, Leaning leaning)
    {
        (LaneTerms terms, List<Cover>[] covers) = (pricing.Terms, pricing.Covers);
        int pattern = terms.Days.Length,
            longest = covers.Max(all => all.LastOrDefault().Periods),
            horizon = pattern * (2 + (CoversAhead * longest / pattern));
        double[] saving = new double[horizon + longest + 1];
        var choices = new Choice[pattern];

        // A cover is worth what it saves against losing its demand. Demand that waits is served in every plan, so it drops out.
        double worth = terms.HasBacklog ? 0 : pricing.ShortageCost;
        for (int period = horizon - 1; period >= 0; period--)
        {
            (int day, double best) = (period % pattern, double.NegativeInfinity);
            foreach (Cover cover in covers[day])
            {
                double cost = cover.Cost + ((leaning.OrderCost - 1) * terms.Days[day].OrderCost) + ((leaning.Risk - 1) * cover.Risk),
                    weight =
                        Math.Min(1, (double)(horizon - period) / cover.Periods) * (1 - (Impatience * (period + (cover.Periods / 2.0)))),
                    value = (weight * ((worth * cover.Demand) - cost)) + saving[period + cover.Periods];
                if (value > best)
                {
                    (best, choices[day].Cover) = (value, cover);
                }
            }

            choices[day].Gain = terms.HasBacklog ? 0 : best - saving[period + 1];
            choices[day].IsSkipped = covers[day].Count == 0 || (!terms.HasBacklog && choices[day].Gain <= 0);
            saving[period] = choices[day].IsSkipped ? saving[period + 1] : best;
        }

        return new CoverPlan(pricing, choices);
    }

    public bool IsSameAs(CoverPlan other) => Days.AsSpan().SequenceEqual(other.Days);

    /// <summary>This plan, with what a day's order cannot hold under the cap brought in by the orders before it.</summary>
    public CoverPlan BuildingAhead()
    {
        var plan = new CoverPlan(pricing, choices);
        (float cap, float carried) = ((float)(terms.Shelf.MaxOrder ?? double.PositiveInfinity), 0);

        // The first time round the pattern finds what is carried back over its start.
        for (int period = (2 * Days.Length) - 1; period >= 0; period--)
        {
            int day = period % Days.Length;
            DaySettings planned = Days[day].Settings;
            if (!planned.IsSkipped)
            {
                carried = planned.Cover >= terms.Shelf.ShelfLife ? 0 : carried;
                plan.Days[day] = Days[day] with
                {
                    Settings = planned with { Level = planned.Level + carried, Trigger = planned.Trigger + carried },
                };
                carried = Math.Max(0, carried + (float)choices[day].Cover.Demand - cap);
            }
        }

        return plan;
    }

    /// <summary>
    /// Whether an empty shelf may be better off with no order on a day, for all that the formulas can tell. Elsewhere, skipping might suit
    /// the stocks that are usual on that day, but would lose sales from an empty one.
    /// </summary>
    public bool MaySkip(int day) => choices[day].Gain <= choices[day].Cover.Risk;

    /// <summary>The fill rate by the same rough formulas.</summary>
    public double FillRate()
    {
        (int period, double served) = (0, 0);
        while (period < CoversAhead * choices.Length)
        {
            (Cover cover, bool isSkipped, _) = choices[period % choices.Length];
            (period, served) = isSkipped ? (period + 1, served) : (period + cover.Periods, served + cover.Demand - cover.Unmet);
        }

        return served / pricing.Moments.Mean(terms.LeadTime, period);
    }

    /// <summary>A day's settings with its next longer or shorter cover, keeping what a search has added to the planned numbers.</summary>
    public DaySettings Recover(int day, DaySettings settings, int direction)
    {
        List<Cover> covers = pricing.Covers[day];
        int now = covers.FindIndex(cover => cover.Periods == settings.Cover),
            next = now + direction;
        if (settings.IsSkipped || next < 0 || next >= covers.Count)
        {
            return settings;
        }

        (DaySettings before, DaySettings after) = (Plan(day, covers[now], false).Settings, Plan(day, covers[next], false).Settings);
        return new DaySettings(settings.Level + after.Level - before.Level, settings.Trigger, after.Cover, false);
    }

    private PlannedDay Plan(int day, Cover cover, bool isSkipped)
    {
        if (pricing.Covers[day].Count == 0)
        {
            return new PlannedDay(new DaySettings(0, 0, 1, IsSkipped: true), 0, 0, 0);
        }

        Cover shortest = pricing.Covers[day][0];
        double smallest = Math.Max(terms.Smallest, terms.Grain),
            steadyScale = SteadyScale * Math.Max(shortest.Demand, SteadyScale * terms.MeanDemand),
            levelScale = Math.Max(cover.Spread > 0 ? cover.Spread : steadyScale, smallest / 2),
            triggerScale = Math.Max(shortest.Spread > 0 ? shortest.Spread : steadyScale, terms.IsWhole ? 1 : 0),
            trigger = terms.IsLumpy ? TriggerFor(cover, shortest, smallest, triggerScale) : double.PositiveInfinity;
        return new PlannedDay(
            new DaySettings((float)cover.Level, (float)trigger, cover.Periods, isSkipped),
            cover.Demand > 0 ? (float)levelScale : 0,
            (float)triggerScale,
            (float)pricing.Moments.Mean(day, terms.LeadTime)
        );
    }

    private double TriggerFor(Cover cover, Cover shortest, double smallest, double scale)
    {
        // Waiting for the next order day pays while the shortage that it risks costs less than the overhead that it puts off.
        double bearable = cover.Underage > 0 ? cover.Overhead * shortest.Periods / cover.Periods / cover.Underage : 0,
            trigger = bearable > 0 ? shortest.Demand - Bell.MeanFor(bearable, shortest.Spread) : shortest.Demand + shortest.Spread;

        // The plan itself leaves nothing, or its planned backlog, and then it must order.
        double planned = terms.HasBacklog ? -cover.Unmet - cover.Spread : 0,
            least = cover.Demand > 0 ? planned + (SteadyScale * scale) : 0;
        return Math.Max(least, Math.Min(trigger, cover.Level - (smallest / 2)));
    }

    /// <summary>What to do on a day with an empty shelf: its best cover, and what that gains over no order.</summary>
    private record struct Choice(Cover Cover, bool IsSkipped, double Gain);
}
