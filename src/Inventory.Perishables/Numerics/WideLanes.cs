using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Inventory.Perishables.Numerics;

/// <summary>Sixteen lanes, on a processor with AVX-512.</summary>
internal readonly struct WideLanes(Vector512<float> values) : ILanes<WideLanes>
{
    private readonly Vector512<float> values = values;

    public static bool IsSupported => Avx512F.IsSupported;

    public static int Count => Vector512<float>.Count;

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left.values + right.values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left.values - right.values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left.values * right.values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left.values / right.values);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator +(WideLanes left, float right) => new(left.values + Vector512.Create(right));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator -(WideLanes left, float right) => new(left.values - Vector512.Create(right));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes operator *(WideLanes left, float right) => new(left.values * right);

    [MethodImpl(AggressiveInlining)]
    public static WideLanes All(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Min(WideLanes left, WideLanes right) => new(Avx512F.Min(left.values, right.values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Max(WideLanes left, WideLanes right) => new(Avx512F.Max(left.values, right.values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Positive(WideLanes values) => new(Avx512F.Max(values.values, Vector512<float>.Zero));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes Floor(WideLanes values) => new(Vector512.Floor(values.values));

    [MethodImpl(AggressiveInlining)]
    public static WideLanes IfBelow(WideLanes left, WideLanes right, WideLanes then) =>
        new(Vector512.LessThan(left.values, right.values) & then.values);

    [MethodImpl(AggressiveInlining)]
    public static bool AreEqual(WideLanes left, WideLanes right) => left.values == right.values;
}
