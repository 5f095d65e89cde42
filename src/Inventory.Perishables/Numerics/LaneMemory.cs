using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Perishables.Numerics;

/// <summary>Room for vectors that each lie within one cache line. Those of a plain array do not, and are much slower to update.</summary>
internal readonly struct LaneMemory
{
    private const int LineBytes = 64;

    private readonly float[] floats;
    private readonly int start;
    private readonly int count;

    public LaneMemory(int count)
    {
        (floats, this.count) = (GC.AllocateArray<float>((count + 1) * LaneMath.Count, pinned: true), count);
        long address = Marshal.UnsafeAddrOfPinnedArrayElement(floats, 0);
        start = (int)(-address & (LineBytes - 1)) / sizeof(float);
    }

    public Span<Lanes> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<float, Lanes>(ref floats[start]), count);
    }
}
