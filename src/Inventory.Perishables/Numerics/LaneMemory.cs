using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// Room for values on 16 sample paths, as one or more groups of lanes. Each vector lies within one cache line; those of a plain array do
/// not, and are much slower to update.
/// </summary>
internal readonly struct LaneMemory
{
    /// <summary>The number of paths is the same on every processor, and so are the results.</summary>
    public const int Paths = 16;

    private const int LineBytes = 64;

    private readonly float[] floats;
    private readonly int start;
    private readonly int count;

    /// <param name="count">The number of values on each path.</param>
    public LaneMemory(int count)
    {
        (floats, this.count) = (GC.AllocateArray<float>((count + 1) * Paths, pinned: true), count);
        long address = Marshal.UnsafeAddrOfPinnedArrayElement(floats, 0);
        start = (int)(-address & (LineBytes - 1)) / sizeof(float);
    }

    public Span<float> Floats => floats.AsSpan(start, count * Paths);

    public Span<double> Doubles => MemoryMarshal.Cast<float, double>(Floats);

    /// <summary>Room for at least so many <see cref="Doubles"/>.</summary>
    public static LaneMemory OfDoubles(int count) => new((count / (LineBytes / sizeof(double))) + 1);

    /// <summary>The sum of a vector's lanes, in full precision.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double Sum<T>(T lanes)
        where T : unmanaged, ILanes<T>
    {
        double sum = 0;
        foreach (float lane in MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in lanes)))
        {
            sum += lane;
        }

        return sum;
    }

    /// <summary>The values of one group of paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Of<T>(int group = 0)
        where T : unmanaged, ILanes<T> =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<float, T>(ref floats[start + (group * count * T.Count)]), count);
}
