using System.Collections;
using System.Runtime.CompilerServices;

namespace Inventory.Perishables;

/// <summary>
/// Values that repeat, one for each period, starting at period 0. Write a single value for every period, or a list such as
/// <c>[20, 18, 19, 22, 30, 35, 0]</c> for a week.
/// </summary>
/// <typeparam name="T">The type of the values.</typeparam>
[CollectionBuilder(typeof(Pattern), nameof(Pattern.Of))]
public sealed class Pattern<T> : IReadOnlyList<T>
{
    private readonly ValueList<T> values;

    internal Pattern(IEnumerable<T> values) => this.values = new(values);

    /// <summary>The number of periods after which the values repeat.</summary>
    public int Count => values.Count;

    /// <summary>The value in a period. Periods past the end of the list go round it again.</summary>
    /// <param name="period">The period, 0 or more.</param>
    public T this[int period] => values[Guard.AtLeast(period, 0) < Count ? period : period % Count];

    /// <summary>The same value in every period.</summary>
    /// <param name="value">The value.</param>
    public static implicit operator Pattern<T>(T value) => new([value]);

    /// <summary>A copy of an array, to repeat.</summary>
    /// <param name="values">The values of periods 0, 1 and so on.</param>
    public static implicit operator Pattern<T>(T[] values) => new(Guard.NotNull(values));

    /// <summary>The values, once through.</summary>
    public IEnumerator<T> GetEnumerator() => values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Pattern<T> other && values.Equals(other.values);

    /// <inheritdoc/>
    public override int GetHashCode() => values.GetHashCode();

    /// <summary>The one value, or the list.</summary>
    public override string ToString() => Count == 1 ? FormattableString.Invariant($"{values[0]}") : values.ToString();
}

/// <summary>Makes patterns. A value, an array or a collection expression converts to one without this.</summary>
public static class Pattern
{
    /// <summary>Values that repeat.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="values">The values of periods 0, 1 and so on.</param>
    public static Pattern<T> Of<T>(params ReadOnlySpan<T> values) => new(values.ToArray());
}
