using System.Runtime.CompilerServices;
using static Inventory.Perishables.Numerics.LaneMath;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// The stock to expect, age by age, on the morning when today's order arrives. Each day of the lead time is averaged over four equally
/// likely demands. That keeps what one mean demand would miss: a lean stock is sometimes left over, and an ample one sometimes runs out.
/// </summary>
internal sealed class Projection(LaneTerms terms)
{
    private readonly Quartet[] demands = [.. terms.Days.Select(day => Quartet.Of(day.Demand))];

    /// <summary>Projects a stock over a lead time of at least one period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Project(int day, in LaneStock now, ReadOnlySpan<Lanes> due, ref LaneStock then)
    {
        Pass(now, due[0], demands[day], ref then);
        for (int wait = 1; wait < terms.LeadTime; wait++)
        {
            day = terms.DayAfter(day);
            Pass(then, due[wait], demands[day], ref then);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(in LaneStock stock, Lanes arriving, in Quartet demand, ref LaneStock next)
    {
        Lanes net = stock.Total + arriving - stock.Backlog;
        var selling = new ExpectedSelling(net, demand, terms.FreshestFirst);
        Lanes left = selling.Left;
        next.Backlog = terms.HasBacklog ? left - net + All(demand.Mean) : Lanes.Zero;
        stock.Pass(arriving, selling, left, terms.Nights, ref next);
        next.Trim();
    }

    /// <summary>The mean demand in each quarter of a law, and in the whole of it.</summary>
    private readonly record struct Quartet(float First, float Second, float Third, float Fourth, float Mean)
    {
        public static Quartet Of(SlicedLaw law) => new(law.Quarter(0), law.Quarter(1), law.Quarter(2), law.Quarter(3), (float)law.Mean);
    }

    /// <summary>The mean of four days' selling.</summary>
    private readonly struct ExpectedSelling : ISelling
    {
        private readonly Lanes picky1,
            picky2,
            picky3,
            picky4;
        private readonly Lanes left1,
            left2,
            left3,
            left4;
        private readonly bool isOldestFirst;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ExpectedSelling(Lanes net, in Quartet demand, float freshestFirst)
        {
            (picky1, left1) = (All(demand.First * freshestFirst), Positive(net - All(demand.First)));
            (picky2, left2) = (All(demand.Second * freshestFirst), Positive(net - All(demand.Second)));
            (picky3, left3) = (All(demand.Third * freshestFirst), Positive(net - All(demand.Third)));
            (picky4, left4) = (All(demand.Fourth * freshestFirst), Positive(net - All(demand.Fourth)));
            isOldestFirst = freshestFirst == 0;
        }

        public Lanes Left
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (left1 + left2 + (left3 + left4)) * 0.25f;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes LeftOf(Lanes stock)
        {
            if (isOldestFirst)
            {
                return (Min(stock, left1) + Min(stock, left2) + (Min(stock, left3) + Min(stock, left4))) * 0.25f;
            }

            Lanes low = Min(Positive(stock - picky1), left1) + Min(Positive(stock - picky2), left2),
                high = Min(Positive(stock - picky3), left3) + Min(Positive(stock - picky4), left4);
            return (low + high) * 0.25f;
        }
    }
}
