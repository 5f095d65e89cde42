using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Perishables.Numerics;

/// <summary>Seeded random numbers, by Blackman and Vigna's xoshiro256++.</summary>
/// <remarks>A seeded System.Random is slow, gives 31 bits, and does not promise the same numbers in every version of .NET.</remarks>
internal sealed class RandomStream
{
    private ulong first,
        second,
        third,
        fourth;

    public RandomStream(long seed)
    {
        ulong state = (ulong)seed;
        (first, second, third, fourth) = (SplitMix(ref state), SplitMix(ref state), SplitMix(ref state), SplitMix(ref state));
    }

    /// <summary>Uniform between 0 and 1, and never either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform() => ((long)(Next() >> 12) + 0.5) / (1L << 52);

    /// <summary>A whole number from 0 up to but not including <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private static ulong SplitMix(ref ulong state)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        ulong result = BitOperations.RotateLeft(first + fourth, 23) + first,
            shifted = second << 17;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = BitOperations.RotateLeft(fourth, 45);
        return result;
    }
}
