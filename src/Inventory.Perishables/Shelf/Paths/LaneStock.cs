using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Inventory.Perishables.Numerics.LaneMath;

namespace Inventory.Perishables.Shelves;

/// <summary>What a day's selling leaves of the stock up to some age.</summary>
internal interface ISelling
{
    Lanes LeftOf(Lanes stock);
}

/// <summary>
/// The stock on hand in 16 sample paths, in the morning. It is held as running totals from the freshest lot on, because selling from
/// either end then changes each total by itself, with no walk from lot to lot.
/// </summary>
internal ref struct LaneStock(Span<Lanes> upToAge)
{
    /// <summary>Shelves with few ages keep them all, since looking for empty ones would cost more than it saves.</summary>
    private const int AgesAlwaysKept = 8;

    /// <summary>The stock of each age or younger, for the ages below <see cref="Oldest"/>.</summary>
    public readonly Span<Lanes> UpToAge = upToAge;

    /// <summary>No path has stock that is older than this.</summary>
    public int Oldest;
    public Lanes Total;
    public Lanes Backlog;

    /// <summary>The stock of an age or younger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes UpTo(int age) => age < Oldest ? UpToAge[age] : Total;

    /// <summary>The stock on hand and on order, less the backlog.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Position(ReadOnlySpan<Lanes> due) => Total - Backlog + SumOf(due);

    /// <summary>
    /// Sells and ages the stock into another, which may be itself. Gives the holding cost, apart from any share of the price.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Pass<TSelling>(Lanes arriving, TSelling selling, Lanes left, LaneNight[] nights, ref LaneStock next)
        where TSelling : struct, ISelling
    {
        (Lanes before, Lanes lasts, Lanes holding) = (Lanes.Zero, Lanes.Zero, Lanes.Zero);
        int oldest = Oldest;
        Span<Lanes> now = UpToAge[..oldest],
            then = next.UpToAge[..(oldest + 1)];
        for (int age = 0; age < now.Length; age++)
        {
            Lanes upTo = selling.LeftOf(now[age] + arriving),
                lot = (upTo - before) * nights[age].Keeps;
            then[age] = lasts;
            (before, lasts, holding) = (upTo, lasts + lot, holding + (lot * nights[age].Holding));
        }

        Lanes oldestLot = (left - before) * nights[oldest].Keeps;
        then[oldest] = lasts;
        next.Total = lasts + oldestLot;
        next.Oldest = Math.Min(oldest + 1, nights.Length - 1);
        return holding + (oldestLot * nights[oldest].Holding);
    }

    /// <summary>Forgets the old ages at which no path has stock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Trim()
    {
        while (Oldest > AgesAlwaysKept && Vector512.GreaterThanOrEqualAll(UpToAge[Oldest - 1], Total * (1 - LaneTerms.Rounding)))
        {
            Oldest--;
        }
    }
}

/// <summary>Selling to one day's demand.</summary>
/// <param name="picky">The demand that takes the freshest stock.</param>
/// <param name="left">All the stock that is left once the backlog and the demand are served.</param>
internal readonly struct Selling(Lanes picky, Lanes left) : ISelling
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LeftOf(Lanes stock) => Min(Positive(stock - picky), left);
}
