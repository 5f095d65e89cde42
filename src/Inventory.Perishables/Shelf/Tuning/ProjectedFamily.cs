using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// The recommended kind of rule. It projects the stock to the delivery, and counts only what can be sold before it expires. If that is
/// below the day's trigger, it orders the day's level less a share of that stock, in which older units weigh less.
/// </summary>
internal sealed class ProjectedFamily : IRuleFamily
{
    /// <summary>Stock that is about to expire counts up to the mean demand plus this many standard deviations.</summary>
    private const double BusyDay = 1.5;

    /// <summary>However stock is picked, some must count, or a full shelf would never stop the orders.</summary>
    private const float LeastSlope = 0.2f;
    private const float GreatestSlope = 3;

    /// <summary>
    /// Round inputs put a stock exactly on a threshold, where rounding would decide. This share moves the threshold off it.
    /// </summary>
    private const float TieBreak = 0.000713f;

    /// <summary>Old units count from not at all, at a staleness of 1, to four times as much as fresh ones.</summary>
    private const float LeastStaleness = -3;

    /// <summary>How far an order is at first stretched to reach a discount, under random demand.</summary>
    private const float FirstStretch = 0.2f;

    /// <summary>The first steps of the search, each toward where the best value mostly lies.</summary>
    private const float SlopeStep = -0.2f;
    private const float StalenessStep = 0.3f;
    private const float StretchStep = 0.2f;

    private readonly LaneTerms terms;
    private readonly Projection projection;
    private readonly DayAhead[] daysAhead;
    private readonly int life;
    private readonly float grain;
    private readonly float perAge;
    private readonly float leastWish;
    private Sightings? seen;

    public ProjectedFamily(LaneTerms terms, Settings settings)
    {
        (this.terms, Settings, projection) = (terms, settings, new Projection(terms));
        (life, grain, perAge) = (terms.Shelf.ShelfLife ?? int.MaxValue, terms.Grain, 1f / Math.Max(1, terms.Nights.Length - 2));
        leastWish = terms.IsLumpy ? 0 : terms.Smallest / 2;
        daysAhead = [.. Enumerable.Range(0, terms.Days.Length).Select(HorizonOf)];
    }

    public Settings Settings { get; set; }

    public double Work(double ages) => 18 + (1.5 * ages) + (terms.LeadTime * (5 + (ages * (terms.FreshestFirst > 0 ? 2 : 1.4))));

    public Settings From(CoverPlan plan) => new([.. plan.Days.Select(day => day.Settings)]) { Stretch = terms.IsKnown ? 0 : FirstStretch };

    public Tally[] Run(LaneShelf shelf, DemandSample sample, float[] opening) =>
        seen is null ? shelf.Run(new Inlined(this), sample, opening) : shelf.Run(new Watched(this), sample, opening);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Order<T>(
        int day,
        in LaneStock<T> stock,
        Span<T> due,
        Span<T> scratch,
        Sightings? sightings = null,
        LateDeliveries? late = null
    )
        where T : unmanaged, ILanes<T>
    {
        Settings settings = Settings;
        DaySettings today = settings.Days[day];
        if (today.IsSkipped)
        {
            return default;
        }

        LaneStock<T> then = projection.Of(day, stock, due, scratch);
        DayAhead dayAhead = daysAhead[day];
        T useful = Useful(then, dayAhead.Arrival, today.Cover, isAlone: false),
            untilNextChance = Useful(then, dayAhead.Arrival, dayAhead.Gap, isAlone: true) + due[^1] - then.Backlog,
            stale = default;
        for (int age = 1; age < then.Oldest; age++)
        {
            stale += T.Positive(useful - then.UpToAge[age]);
        }

        T net = useful - then.Backlog,
            counted = due[^1] + (net * settings.Slope) - (stale * (settings.Slope * settings.Staleness * perAge)),
            wanted = T.All(today.Level) - counted;
        if (late is not null)
        {
            wanted = late.Adjust(wanted, net + due[^1]);
        }

        T isWanted = T.IfBelow(T.All(Math.Max(leastWish, LaneTerms.Rounding * today.Level)), wanted, T.All(1)),
            isDue = T.IfBelow(untilNextChance, T.All(today.Trigger * (1 + TieBreak)), isWanted);
        sightings?.Add(day, isDue, net, stale * perAge);
        return terms.Cut(isDue * Shape(wanted, dayAhead.Discounts, settings.Stretch), day, stock, due);
    }

    public IEnumerable<Move> OwnMoves(Action run)
    {
        // A change of slope or staleness turns about the stock that is usual on each day, so that the usual order stays as it is.
        seen = new Sightings(terms.Days.Length);
        run();
        (float Useful, float Stale)[] usual = seen.Means();
        seen = null;

        Settings Reweigh(Settings now, float slope, float staleness)
        {
            (slope, staleness) = (Math.Clamp(slope, LeastSlope, GreatestSlope), Math.Clamp(staleness, LeastStaleness, 1));
            float Counted(int day, float slope, float staleness) => slope * (usual[day].Useful - (staleness * usual[day].Stale));
            return now.With(
                (it, day) => it with { Level = it.Level + Counted(day, slope, staleness) - Counted(day, now.Slope, now.Staleness) }
            ) with
            {
                Slope = slope,
                Staleness = staleness,
            };
        }

        // Known demand visits so few stocks that weights fitted to them would be wrong for any other.
        List<Move> moves = [];
        bool carriesOver = life > 1 || terms.HasBacklog;
        if (!terms.IsKnown && carriesOver && usual.Any(day => day.Useful != 0))
        {
            moves.Add(new Move(SlopeStep, (now, step) => Reweigh(now, now.Slope + step, now.Staleness)));
        }

        if (!terms.IsKnown && usual.Any(day => day.Stale > 0))
        {
            moves.Add(new Move(StalenessStep, (now, step) => Reweigh(now, now.Slope, now.Staleness + step)));
        }

        if (daysAhead.Any(dayAhead => dayAhead.Discounts.Length > 0))
        {
            moves.Add(new Move(StretchStep, (now, step) => now with { Stretch = Math.Clamp(now.Stretch + step, 0, 1) }));
        }

        return moves;
    }

    /// <summary>The stock that can be sold within some periods of the delivery, before it expires.</summary>
    /// <remarks>Those who pick by date reach the old stock only if it is alone, with no new lot in front of it.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Useful<T>(in LaneStock<T> stock, int day, int periods, bool isAlone)
        where T : unmanaged, ILanes<T>
    {
        T useful = stock.Total;
        if (life - periods >= stock.Oldest)
        {
            return useful;
        }

        float demand = 0;
        for (int passed = 1; passed < Math.Min(periods, life); (passed, day) = (passed + 1, terms.DayAfter(day)))
        {
            demand += daysAhead[day].BusyDemand;
            int oldestLasting = life - 1 - passed;
            if (oldestLasting < stock.Oldest)
            {
                T lastingOrSold = stock.UpToAge[oldestLasting] + (demand * (1 - terms.FreshestFirst));
                useful = T.Min(useful, isAlone ? T.Max(lastingOrSold, T.All(demand)) : lastingOrSold);
            }
        }

        return useful;
    }

    /// <summary>
    /// A wish as an order: the nearest whole packs or units, at least the minimum, and raised to a discount that is near.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Shape<T>(T wanted, Discount[] discounts, float stretch)
        where T : unmanaged, ILanes<T>
    {
        T order = T.Max(grain > 0 ? T.Floor((wanted * (1 / grain)) + (0.5f + TieBreak)) * grain : wanted, T.All(terms.Smallest));
        foreach (Discount discount in discounts)
        {
            order = T.Max(order, T.IfBelow(T.All(discount.Quantity * (1 - (stretch * discount.Pull))), wanted, T.All(discount.Quantity)));
        }

        return order;
    }

    private DayAhead HorizonOf(int day)
    {
        SlicedLaw demand = terms.Days[day].Demand;
        double busyDemand = demand.Mean + (BusyDay * Math.Sqrt(demand.Variance));
        return new DayAhead(
            (day + terms.LeadTime) % terms.Days.Length,
            terms.Shelf.GapAfter(day),
            (float)busyDemand,
            DiscountsOf(terms.Days[day].Tiers)
        );
    }

    /// <summary>The orders at which the whole order gets cheaper.</summary>
    private Discount[] DiscountsOf(LaneTier[] tiers)
    {
        var limits = new OrderLimits(terms.Shelf);
        Discount[] all =
        [
            .. from pair in tiers.Zip(tiers.Skip(1))
            let quantity = limits.RoundUp(Math.Max(pair.Second.From * (1 - LaneTerms.Rounding), limits.MinOrder))
            where pair.Second.Offset == 0 && pair.Second.Price < pair.First.Price && quantity <= limits.LargestEver
            select new Discount(
                Math.Max((float)quantity, pair.Second.From),
                MathF.Sqrt((pair.First.Price - pair.Second.Price) / pair.Second.From)
            ),
        ];
        return [.. all.Select(discount => discount with { Pull = discount.Pull / all.Max(other => other.Pull) })];
    }

    /// <summary>An order that earns a discount, and how strongly it draws smaller ones, from 0 to 1.</summary>
    private readonly record struct Discount(float Quantity, float Pull);

    /// <summary>What lies ahead of one day of the pattern.</summary>
    /// <param name="Arrival">The day on which its order arrives.</param>
    /// <param name="Gap">The periods to the next order day.</param>
    /// <param name="BusyDemand">Its demand if it is busy.</param>
    /// <param name="Discounts">The discounts that its order can reach.</param>
    private sealed record DayAhead(int Arrival, int Gap, float BusyDemand, Discount[] Discounts);

    private readonly struct Inlined(ProjectedFamily family) : ILaneRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Order<T>(int day, in LaneStock<T> stock, Span<T> due, Span<T> scratch)
            where T : unmanaged, ILanes<T> => family.Order(day, stock, due, scratch);
    }

    /// <summary>The rule, noting the stocks on which it orders. It is compiled apart, so that the plain loop makes no call.</summary>
    private readonly struct Watched(ProjectedFamily family) : ILaneRule
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public T Order<T>(int day, in LaneStock<T> stock, Span<T> due, Span<T> scratch)
            where T : unmanaged, ILanes<T> => family.Order(day, stock, due, scratch, family.seen);
    }
}
