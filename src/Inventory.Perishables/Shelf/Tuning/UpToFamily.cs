using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// The rule of <see cref="OrderUpToRule"/>, for tuning. Where the stock stays whole, so do its levels and reorder points.
/// </summary>
internal sealed class UpToFamily(LaneTerms terms) : IRuleFamily
{
    /// <summary>Levels are given to this many significant digits, which is more than a search can tell apart.</summary>
    private const int Digits = 6;

    /// <summary>With this share of a pack added, rounding to the nearest pack rounds up.</summary>
    private const float JustUnderHalf = 0.498f;

    public Settings Settings { get; set; } = new([]);

    public double Work(double ages) => 12 + ages + terms.LeadTime;

    public Settings From(CoverPlan plan)
    {
        // Under random demand, rounding up to packs adds half a pack to the average order.
        float rounding = terms.IsKnown ? 0 : terms.Pack / 2;
        DaySettings ByPosition(PlannedDay day) =>
            day.Settings with
            {
                Level = day.Settings.Level + day.LeadTimeDemand - rounding,
                Trigger = day.Settings.Trigger + day.LeadTimeDemand,
            };
        return new([.. plan.Days.Select(ByPosition)]);
    }

    public IEnumerable<Move> OwnMoves(Action run) => [];

    public Tally[] Run(LaneShelf shelf, DemandSample sample, float[] opening) => shelf.Run(new Inlined(this), sample, opening);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Order<T>(int day, in LaneStock<T> stock, Span<T> due)
        where T : unmanaged, ILanes<T>
    {
        if (Settings.Days[day].IsSkipped)
        {
            return default;
        }

        (float level, float reorderPoint) = Numbers(Settings.Days[day]);
        float dust = LaneTerms.Rounding * (level + terms.Pack);
        T position = stock.With(due) - stock.Backlog,
            wanted = T.All(level) - position,
            packed = terms.Pack > 0 ? T.Floor((T.All(dust) - wanted) / T.All(terms.Pack)) * -terms.Pack : wanted,
            order = T.IfBelow(position, T.All(Math.Min(reorderPoint + dust, level - dust)), T.Max(packed, T.All(terms.Smallest)));
        return terms.Cut(order, day, stock, due);
    }

    /// <summary>Settings as a rule that anyone can read and run.</summary>
    public OrderUpToRule RuleFor(Settings settings)
    {
        (double Level, double ReorderPoint)[] days = [.. settings.Days.Select((day, i) => Readable(day, terms.Days[i].IsOrderDay))];
        bool needsReorderPoints = days.Any(day => day.ReorderPoint < day.Level - (terms.IsWhole ? 1 : 0));
        return new OrderUpToRule(
            Shortest([.. days.Select(day => day.Level)]),
            needsReorderPoints ? Shortest([.. days.Select(day => day.ReorderPoint)]) : null
        );
    }

    /// <summary>
    /// The settings with which the projected rule orders as this one does, as long as nothing is wasted or lost in a lead time.
    /// </summary>
    public Settings AsProjected(Settings settings, Moments moments) =>
        settings.With(
            (it, day) =>
            {
                (float level, float reorderPoint) = Numbers(it);
                float sold = (float)moments.Mean(day, terms.LeadTime),
                    roundingUp = JustUnderHalf * terms.Pack,
                    trigger = terms.IsWhole ? Math.Min(reorderPoint, level - 1) + 0.5f : reorderPoint;
                return it with { Level = level + roundingUp - sold, Trigger = terms.IsLumpy ? trigger - sold : float.PositiveInfinity };
            }
        );

    private static Pattern<double> Shortest(double[] values) => Array.TrueForAll(values, values[0].Equals) ? values[0] : values;

    private (double Level, double ReorderPoint) Readable(DaySettings day, bool isOrderDay)
    {
        if (!isOrderDay)
        {
            return (0, 0);
        }

        if (day.IsSkipped)
        {
            return (0, terms.HasBacklog ? -ShelfGuard.LargestAmount : 0);
        }

        (float level, float reorderPoint) = Numbers(day);
        return terms.IsWhole ? (level, reorderPoint) : (Significant.Round(level, Digits), Significant.Round(reorderPoint, Digits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (float Level, float ReorderPoint) Numbers(DaySettings day)
    {
        float level = Math.Max(0, terms.IsWhole ? MathF.Round(day.Level) : day.Level);
        return (level, Math.Min(level, terms.IsWhole ? MathF.Ceiling(day.Trigger) - 1 : day.Trigger));
    }

    private readonly struct Inlined(UpToFamily family) : ILaneRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Order<T>(int day, in LaneStock<T> stock, Span<T> due, Span<T> scratch)
            where T : unmanaged, ILanes<T> => family.Order(day, stock, due);
    }
}
