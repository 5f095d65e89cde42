using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Inventory.Perishables.Numerics;

/// <summary>The lesser and the greater of two numbers that are not NaN, in one instruction and with no branch.</summary>
/// <remarks>Math.Min and Math.Max take several, to get NaN and the sign of 0 right.</remarks>
internal static class Quick
{
    private static bool IsAvx
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx.IsSupported && Vector<double>.Count == Vector256<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double left, double right) =>
        Sse2.IsSupported
            ? Sse2.MinScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar()
            : Math.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double left, double right) =>
        Sse2.IsSupported
            ? Sse2.MaxScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar()
            : Math.Max(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Min(Vector<double> left, Vector<double> right) =>
        IsAvx ? Avx.Min(left.AsVector256(), right.AsVector256()).AsVector() : Vector.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Max(Vector<double> left, Vector<double> right) =>
        IsAvx ? Avx.Max(left.AsVector256(), right.AsVector256()).AsVector() : Vector.Max(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Min(Vector<float> left, Vector<float> right) =>
        IsAvx ? Avx.Min(left.AsVector256(), right.AsVector256()).AsVector() : Vector.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Max(Vector<float> left, Vector<float> right) =>
        IsAvx ? Avx.Max(left.AsVector256(), right.AsVector256()).AsVector() : Vector.Max(left, right);
}
