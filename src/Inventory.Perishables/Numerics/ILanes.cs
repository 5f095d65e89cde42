namespace Inventory.Perishables.Numerics;

/// <summary>
/// Several numbers in one register, one for each of several sample paths. Code that is generic in this is compiled for each width.
/// </summary>
/// <remarks>
/// .NET 8 has no public interface over its vectors. Vector512 alone would not do: where it is emulated, a large loop runs ten times slower.
/// </remarks>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator +(T left, float right);

    static abstract T operator -(T left, float right);

    static abstract T operator *(T left, float right);

    static abstract T All(float value);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    /// <summary>The values, with 0 in place of each negative one.</summary>
    static abstract T Positive(T values);

    static abstract T Floor(T values);

    /// <summary>
    /// Lane by lane: <paramref name="then"/> if <paramref name="left"/> is below <paramref name="right"/>, and otherwise 0.
    /// </summary>
    static abstract T IfBelow(T left, T right, T then);

    static abstract bool AreEqual(T left, T right);
}
