global using Lanes = System.Runtime.Intrinsics.Vector512<float>;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// Arithmetic on 16 sample paths at once. The width is the same on every processor, and so are the results: a narrower one takes
/// several instructions for each operation.
/// </summary>
/// <remarks>From .NET 9 the portable Min and Max spend most of their time on NaN and the sign of 0, which never matter here.</remarks>
internal static class LaneMath
{
    public const int Count = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes All(float value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes left, Lanes right)
    {
        if (Avx512F.IsSupported)
        {
            return Avx512F.Min(left, right);
        }

        return Avx.IsSupported
            ? Vector512.Create(Avx.Min(left.GetLower(), right.GetLower()), Avx.Min(left.GetUpper(), right.GetUpper()))
            : Vector512.Min(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes left, Lanes right)
    {
        if (Avx512F.IsSupported)
        {
            return Avx512F.Max(left, right);
        }

        return Avx.IsSupported
            ? Vector512.Create(Avx.Max(left.GetLower(), right.GetLower()), Avx.Max(left.GetUpper(), right.GetUpper()))
            : Vector512.Max(left, right);
    }

    /// <summary>The values, with 0 in place of each negative one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Positive(Lanes values) => Max(values, Lanes.Zero);

    /// <summary>
    /// A mask of the lanes in which one value is below another. <c>mask &amp; values</c> keeps those lanes and clears the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Below(Lanes left, Lanes right) => Vector512.LessThan(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Permute(Lanes values, Vector512<int> order) =>
        Avx512F.IsSupported ? Avx512F.PermuteVar16x32(values, order) : Vector512.Shuffle(values, order);

    /// <summary>The sum of several vectors, lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes SumOf(ReadOnlySpan<Lanes> vectors)
    {
        Lanes sum = Lanes.Zero;
        foreach (Lanes vector in vectors)
        {
            sum += vector;
        }

        return sum;
    }

    /// <summary>The sum of the lanes, in full precision and in a fixed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes values)
    {
        Vector512<double> eight = Vector512.WidenLower(values) + Vector512.WidenUpper(values);
        Vector256<double> four = eight.GetLower() + eight.GetUpper();
        Vector128<double> two = four.GetLower() + four.GetUpper();
        return two[0] + two[1];
    }
}
