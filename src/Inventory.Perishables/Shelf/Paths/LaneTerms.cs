using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>One tier of a tariff: an order of at least <paramref name="From"/> costs Offset + Price × the order.</summary>
internal readonly record struct LaneTier(float From, float Offset, float Price);

/// <summary>One night of a lot's life.</summary>
internal readonly record struct LaneNight(float Keeps, float Holding);

/// <summary>One period of the pattern.</summary>
internal sealed record LaneDay(SlicedLaw Demand, bool IsOrderDay, float OrderCost, LaneTier[] Tiers, float LeadTimeDemand);

/// <summary>A shelf in single precision, for running many sample paths at once. It is safe to share between threads.</summary>
internal sealed class LaneTerms
{
    /// <summary>Rounding in single precision, as a share of a quantity. It must tip no count of packs and no tier.</summary>
    public const float Rounding = 2e-6f;

    /// <summary>Each law has 4,096 slices, which resolves a chance of running out of 1 in 1,000.</summary>
    private const int Blocks = 256;

    /// <summary>A pattern with many laws visits each of them seldom, so they share this many blocks.</summary>
    private const int BlocksInAll = 1 << 17;

    /// <summary>
    /// With no shelf life, lots are told apart up to this age, or until this share of one is left, and age alike from there.
    /// </summary>
    private const int OldestTracked = 730;
    private const double SurvivorsTracked = 1e-3;

    /// <summary>A smallest order below this many standard deviations of a day's demand is too fine to matter.</summary>
    private const double FineStep = 0.5;

    private readonly float maxOrder;
    private readonly float maxStock;
    private readonly float minOrder;
    private readonly bool isCapped;

    public LaneTerms(ShelfTerms terms)
    {
        (Shelf, LeadTime, HasBacklog, MeanDemand) = (terms.Shelf, terms.LeadTime, terms.HasBacklog, terms.MeanDemand);
        int blocks = Math.Min(Blocks, BlocksInAll / terms.Laws.Count);
        SlicedLaw[] laws = [.. terms.Laws.Select(law => new SlicedLaw(law, blocks))];
        Days =
        [
            .. terms.Days.Select(
                (day, i) =>
                    new LaneDay(laws[i % laws.Length], day.IsOrderDay, (float)day.OrderCost, TiersOf(day), (float)day.LeadTimeDemand)
            ),
        ];
        Nights = NightsOf(terms);
        (FreshestFirst, HoldingShare, Pack) = ((float)Shelf.FreshestFirst, (float)terms.Ages.HoldingShare, (float)terms.Limits.Pack);
        (maxOrder, maxStock, minOrder) = ((float)terms.Limits.MaxOrder, (float)terms.Limits.MaxStock, (float)terms.Limits.MinOrder);
        (isCapped, Smallest) = (terms.Limits.IsCapped, (float)terms.Limits.Smallest);
        double[] amounts = [Shelf.ShortagePenalty, Days[0].Tiers[0].Price, Shelf.SpoilageCost, Nights[0].Holding];
        UnitWorth = new[] { Shelf.Price, amounts.Max(), Days[0].OrderCost / MeanDemand, 1 }.First(worth => worth > 0);
        Spread = Math.Sqrt(laws.Average(law => law.Variance));
        bool decays = Nights.SkipLast(Shelf.ShelfLife is null ? 0 : 1).Any(night => night.Keeps < 1);
        bool splitsLots = Shelf.ShelfLife > 1 && FreshestFirst is > 0 and < 1;
        IsWhole = laws.All(law => law.IsWhole) && !decays && !splitsLots;
        bool hasLargeSteps = Smallest > Math.Max(IsWhole ? 1 : 0, FineStep * Spread);
        IsLumpy = hasLargeSteps || Days.Any(day => day.OrderCost > 0 || day.Tiers.Length > 1 || day.Tiers[0] != Days[0].Tiers[0]);
    }

    public Shelf Shelf { get; }

    public LaneDay[] Days { get; }

    /// <summary>By age. Nothing lasts the last night of a shelf life; with no life, the last night stands for all later ones.</summary>
    public LaneNight[] Nights { get; }

    public int LeadTime { get; }

    public double MeanDemand { get; }

    /// <summary>What a unit of demand is worth: its price, or with none, the largest amount that hangs on it. It is above 0.</summary>
    public double UnitWorth { get; }

    /// <summary>The worth of a period's demand: the scale against which a profit is judged.</summary>
    public double ValueOfDemand => UnitWorth * MeanDemand;

    public bool HasBacklog { get; }

    public float FreshestFirst { get; }

    public float HoldingShare { get; }

    /// <summary>The pack size, or 0.</summary>
    public float Pack { get; }

    /// <summary>The smallest order above 0, or 0 if an order may be as small as it likes.</summary>
    public float Smallest { get; }

    /// <summary>Whether demand holds no surprise.</summary>
    public bool IsKnown => Spread == 0;

    /// <summary>The standard deviation of an average period's demand.</summary>
    public double Spread { get; }

    /// <summary>Whether whole orders keep the stock whole.</summary>
    public bool IsWhole { get; }

    /// <summary>Whether a small order is impossible or dear, so that when to order is a question apart from how much.</summary>
    public bool IsLumpy { get; }

    /// <summary>The step in which orders are chosen: a pack, a whole unit, or 0 for any amount.</summary>
    public float Grain => Pack == 0 && IsWhole ? 1 : Pack;

    public LaneDay this[int period] => Days[period % Days.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DayAfter(int day) => day + 1 < Days.Length ? day + 1 : 0;

    /// <summary>Cuts orders to the largest allowed, as <see cref="OrderLimits.Largest"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Cut<T>(T orders, int day, in LaneStock<T> stock, Span<T> due)
        where T : unmanaged, ILanes<T>
    {
        if (!isCapped)
        {
            return orders;
        }

        T most = T.Min(T.All(maxOrder), T.All(maxStock) - T.Positive(stock.With(due) - stock.Backlog - Days[day].LeadTimeDemand));
        if (Pack > 0)
        {
            most = T.Floor(most * ((1 + Rounding) / Pack)) * Pack;
        }

        return T.Min(orders, T.IfBelow(T.All(minOrder * (1 - Rounding)), most, most));
    }

    private static LaneTier[] TiersOf(DayTerms day) =>
        [.. day.UnitCost.Lines.Select(line => new LaneTier((float)line.From, (float)line.Offset, (float)line.Price))];

    private static LaneNight[] NightsOf(ShelfTerms terms)
    {
        int count = terms.Shelf.ShelfLife ?? (Math.Min(terms.Ages.SteadyAge ?? OldestTracked, OldestTracked) + 1);
        List<LaneNight> nights = [];
        for (
            double left = 1;
            nights.Count < count && (left > SurvivorsTracked || terms.Shelf.ShelfLife is not null);
            left *= nights[^1].Keeps
        )
        {
            Night night = terms.Ages[nights.Count];
            nights.Add(new LaneNight((float)night.Keeps, (float)night.Holding));
        }

        return [.. nights];
    }
}
