using System.Numerics;
using System.Runtime.CompilerServices;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>How a sweep changed the values of the states.</summary>
/// <param name="Least">The least change.</param>
/// <param name="Most">The greatest.</param>
/// <param name="Magnitude">The largest value, without its sign.</param>
internal readonly record struct Change(double Least, double Most, double Magnitude)
{
    public static Change None { get; } = new(double.PositiveInfinity, double.NegativeInfinity, 0);

    public double Span => Most - Least;

    public double Middle => (Least + Most) / 2;

    public Change With(Change other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most), Math.Max(Magnitude, other.Magnitude));
}

/// <summary>How far the values move toward those that a sweep found.</summary>
/// <param name="Share">The share of the way. Less than all of it makes a periodic chain converge.</param>
/// <param name="Shift">An amount taken off every value, which keeps them small and changes no decision.</param>
internal readonly record struct Damping(double Share, double Shift)
{
    public static Damping None { get; } = new(1, 0);

    /// <summary>Writes the moved values, and gives the whole change from the old ones to those found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Change Apply(ReadOnlySpan<double> old, ReadOnlySpan<double> found, Span<double> moved)
    {
        (Vector<double> least, Vector<double> most) = (new(double.PositiveInfinity), new(double.NegativeInfinity));
        (Vector<double> magnitude, Vector<double> share, Vector<double> shift) = (default, new(Share), new(Shift));
        int i = 0;
        for (; i <= old.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> before = new(old[i..]),
                change = new Vector<double>(found[i..]) - before;
            (least, most) = (Quick.Min(least, change), Quick.Max(most, change));
            magnitude = Quick.Max(magnitude, Vector.Abs(before));
            (before + (share * (change - shift))).CopyTo(moved[i..]);
        }

        Change all = Change.None;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            all = all.With(new Change(least[lane], most[lane], magnitude[lane]));
        }

        for (; i < old.Length; i++)
        {
            double change = found[i] - old[i];
            all = all.With(new Change(change, change, Math.Abs(old[i])));
            moved[i] = old[i] + (Share * (change - Shift));
        }

        return all;
    }
}
