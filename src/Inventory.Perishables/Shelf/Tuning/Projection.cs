using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// The stock to expect, age by age, on the morning when today's order arrives. Each day of the lead time is averaged over four equally
/// likely demands. That keeps what one mean demand would miss: a lean stock is sometimes left over, and an ample one sometimes runs out.
/// </summary>
internal sealed class Projection(LaneTerms terms)
{
    private readonly Quartet[] demands = [.. terms.Days.Select(day => new Quartet(day.Demand))];

    /// <summary>Projects a stock over the lead time, into room of its own if there is a lead time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneStock<T> Of<T>(int day, in LaneStock<T> now, Span<T> due, Span<T> room)
        where T : unmanaged, ILanes<T>
    {
        Span<T> upToAge = now.UpToAge;
        var stock = new LaneStock<T>(terms.LeadTime > 0 ? room : upToAge)
        {
            Oldest = now.Oldest,
            Total = now.Total,
            Backlog = now.Backlog,
        };
        for (int wait = 0; wait < terms.LeadTime; wait++)
        {
            T net = stock.Total + due[wait] - stock.Backlog;
            var selling = new ExpectedSelling<T>(net, demands[day], terms.FreshestFirst);
            T left = selling.Left;
            if (terms.HasBacklog)
            {
                stock.Backlog = left - net + demands[day].Mean;
            }

            stock.Pass(upToAge, due[wait], selling, left, terms.Nights);
            upToAge = room;
            day = terms.DayAfter(day);
        }

        return stock;
    }

    /// <summary>The mean demand in each quarter of a law, and in the whole of it.</summary>
    private readonly struct Quartet(SlicedLaw law)
    {
        public readonly float First = law.Quarter(0),
            Second = law.Quarter(1),
            Third = law.Quarter(2),
            Fourth = law.Quarter(3),
            Mean = (float)law.Mean;
    }

    /// <summary>The mean of four days' selling.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct ExpectedSelling<T>(T net, in Quartet demand, float freshestFirst) : ISelling<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly T left1 = T.Positive(net - demand.First),
            left2 = T.Positive(net - demand.Second),
            left3 = T.Positive(net - demand.Third),
            left4 = T.Positive(net - demand.Fourth);
        private readonly T picky1 = T.All(demand.First * freshestFirst),
            picky2 = T.All(demand.Second * freshestFirst),
            picky3 = T.All(demand.Third * freshestFirst),
            picky4 = T.All(demand.Fourth * freshestFirst);
        private readonly bool isOldestFirst = freshestFirst == 0;

        public T Left
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (left1 + left2 + (left3 + left4)) * 0.25f;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T LeftOf(T stock)
        {
            if (isOldestFirst)
            {
                return (T.Min(stock, left1) + T.Min(stock, left2) + (T.Min(stock, left3) + T.Min(stock, left4))) * 0.25f;
            }

            T low = T.Min(T.Positive(stock - picky1), left1) + T.Min(T.Positive(stock - picky2), left2),
                high = T.Min(T.Positive(stock - picky3), left3) + T.Min(T.Positive(stock - picky4), left4);
            return (low + high) * 0.25f;
        }
    }
}
