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

    /// <summary>The kind with the least room.</summary>
    public int Tightest
    {
        get
        {
            int tightest = 0;
            for (int kind = 1; kind < Kinds; kind++)
            {
                tightest = this[kind] > this[tightest] ? kind : tightest;
            }

            return tightest;
        }
    }

    public double this[int kind] => Values[kind];

    /// <summary>The worse of two in each kind.</summary>
    public static Slacks operator |(in Slacks one, in Slacks other) => new(Vector256.Max(one.Values, other.Values));

    /// <summary>
    /// A line's slacks: of each kind, the least among the points that meet the earlier kinds, which an outer search can follow to 0.
    /// </summary>
    public static Slacks Least(ReadOnlySpan<Sample> samples)
    {
        Vector256<double> endless = Vector256.Create(double.PositiveInfinity),
            within = endless,
            anywhere = endless;
        bool isPinned = false;
        foreach (ref readonly Sample sample in samples)
        {
            Vector256<double> slacks = sample.Slacks.Values,
                counts = Vector256.LessThanOrEqual(Vector256.Create(0d, 1, 2, 3), Vector256.Create((double)sample.Slacks.FirstBroken));
            (within, anywhere) = (
                Vector256.Min(within, Vector256.ConditionalSelect(counts, slacks, endless)),
                Vector256.Min(anywhere, slacks)
            );
            isPinned |= Vector256.EqualsAny(slacks, Vector256.Create(-slacks[Kinds - 1]));
        }

        if (!isPinned)
        {
            return new(within);
        }

        // Between a floor and an equal cap the slack is always 0, which would pass for the edge of where the line has a plan.
        // The room at other points stands in for it, and where they show none, a whole unit.
        Vector256<double> leeway = Vector256.Create(Tolerance.Leeway),
            room = Vector256.ConditionalSelect(Vector256.LessThan(anywhere, -leeway), anywhere, Vector256.Create(-1d));
        return new(Vector256.ConditionalSelect(Vector256.LessThanOrEqual(within, leeway), room, within));
    }

    public Slacks With(int kind, double slack) => new(Values.WithElement(kind, slack));
}
