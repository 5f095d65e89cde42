using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Inventory.Perishables.Numerics;

/// <summary>As many lanes as any other processor has: usually eight or four.</summary>
internal readonly struct NarrowLanes(Vector<float> values) : ILanes<NarrowLanes>
{
    private readonly Vector<float> values = values;

    public static int Count => Vector<float>.Count;

    public float First => values[0];

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator +(NarrowLanes left, NarrowLanes right) => new(left.values + right.values);

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator -(NarrowLanes left, NarrowLanes right) => new(left.values - right.values);

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator *(NarrowLanes left, NarrowLanes right) => new(left.values * right.values);

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator /(NarrowLanes left, NarrowLanes right) => new(left.values / right.values);

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator +(NarrowLanes left, float right) => new(left.values + new Vector<float>(right));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator -(NarrowLanes left, float right) => new(left.values - new Vector<float>(right));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes operator *(NarrowLanes left, float right) => new(left.values * right);

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes All(float value) => new(new Vector<float>(value));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes Min(NarrowLanes left, NarrowLanes right) => new(Quick.Min(left.values, right.values));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes Max(NarrowLanes left, NarrowLanes right) => new(Quick.Max(left.values, right.values));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes Positive(NarrowLanes values) => new(Quick.Max(values.values, Vector<float>.Zero));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes Floor(NarrowLanes values) => new(Vector.Floor(values.values));

    [MethodImpl(AggressiveInlining)]
    public static NarrowLanes IfBelow(NarrowLanes left, NarrowLanes right, NarrowLanes then) =>
        new(Vector.LessThan<float>(left.values, right.values) & then.values);

    [MethodImpl(AggressiveInlining)]
    public static bool AreEqual(NarrowLanes left, NarrowLanes right) => left.values == right.values;
}
