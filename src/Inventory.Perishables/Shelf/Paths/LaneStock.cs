using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>What a day's selling leaves of the stock up to some age.</summary>
internal interface ISelling<T>
{
    T LeftOf(T stock);
}

/// <summary>
/// The stock on hand in several sample paths, in the morning. It is held as running totals from the freshest lot on, because selling from
/// either end then changes each total by itself, with no walk from lot to lot.
/// </summary>
internal ref struct LaneStock<T>(Span<T> upToAge)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Shelves with few ages keep them all, since looking for empty ones would cost more than it saves.</summary>
    private const int AgesAlwaysKept = 8;

    /// <summary>The stock of each age or younger, for the ages below <see cref="Oldest"/>.</summary>
    public readonly Span<T> UpToAge = upToAge;

    /// <summary>No path has stock that is older than this.</summary>
    public int Oldest;
    public T Total;
    public T Backlog;

    /// <summary>The stock on hand and on order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T With(Span<T> due)
    {
        T sum = Total;
        foreach (T delivery in due)
        {
            sum += delivery;
        }

        return sum;
    }

    /// <summary>Sells and ages the stock. Gives the holding cost, apart from any share of the price.</summary>
    /// <param name="upToAge">The morning's running totals: its own, or those of a stock that it is to follow on from.</param>
    /// <param name="arriving">The day's delivery.</param>
    /// <param name="selling">The day's selling.</param>
    /// <param name="left">All that the selling leaves.</param>
    /// <param name="nights">The nights, by age.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Pass<TSelling>(Span<T> upToAge, T arriving, TSelling selling, T left, LaneNight[] nights)
        where TSelling : struct, ISelling<T>
    {
        T before = default,
            lasts = default,
            holding = default;
        int oldest = Oldest;
        for (int age = 0; age < oldest; age++)
        {
            T upTo = selling.LeftOf(upToAge[age] + arriving),
                lot = (upTo - before) * nights[age].Keeps;
            UpToAge[age] = lasts;
            before = upTo;
            lasts += lot;
            holding += lot * nights[age].Holding;
        }

        T oldestLot = (left - before) * nights[oldest].Keeps;
        UpToAge[oldest] = lasts;
        Total = lasts + oldestLot;
        Oldest = Math.Min(oldest + 1, nights.Length - 1);
        while (Oldest > AgesAlwaysKept && T.AreEqual(UpToAge[Oldest - 1], Total))
        {
            Oldest--;
        }

        return holding + (oldestLot * nights[oldest].Holding);
    }
}

/// <summary>Selling to one day's demand.</summary>
/// <param name="picky">The demand that takes the freshest stock.</param>
/// <param name="left">All the stock that is left once the backlog and the demand are served.</param>
internal readonly struct Selling<T>(T picky, T left) : ISelling<T>
    where T : unmanaged, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LeftOf(T stock) => T.Min(T.Positive(stock - picky), left);
}
