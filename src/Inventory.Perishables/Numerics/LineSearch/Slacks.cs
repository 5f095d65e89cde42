using System.Numerics;
using System.Runtime.Intrinsics;

namespace Inventory.Perishables.Numerics;

/// <summary>
/// How far each of four kinds of constraint is broken; negative when there is room. A search meets the kinds in order and finds the edges
/// of each, so a narrow gap between two that pull opposite ways is not missed.
/// </summary>
internal readonly record struct Slacks(Vector256<double> Values)
{
    public const int Kinds = 4;

    public Slacks(double first, double second, double third, double fourth)
        : this(Vector256.Create(first, second, third, fourth)) { }

    public static Slacks None => new(Vector256.Create(double.NegativeInfinity));

    public bool AreMet => Vector256.LessThanOrEqualAll(Values, Vector256.Create(Tolerance.Leeway));

    /// <summary>The first kind that is broken, or <see cref="Kinds"/> if none is.</summary>
    public int FirstBroken =>
        BitOperations.TrailingZeroCount(
            ~Vector256.LessThanOrEqual(Values, Vector256.Create(Tolerance.Leeway)).ExtractMostSignificantBits()
        );

    /// <summary>Whether the last kind mirrors an earlier one, as a floor does that equals a cap.</summary>
    public bool IsPinned => Vector256.EqualsAny(Values, Vector256.Create(-Values[Kinds - 1]));

    public double this[int kind] => Values[kind];

    /// <summary>The worse of two in each kind.</summary>
    public static Slacks operator |(in Slacks one, in Slacks other) => new(Vector256.Max(one.Values, other.Values));

    public Slacks With(int kind, double slack) => new(Values.WithElement(kind, slack));
}
