using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>The sizes that a shelf may have, and the checks that hold it to them. Each is far above real use.</summary>
internal static class ShelfGuard
{
    /// <summary>Periods of shelf life, and so also the most lots on a shelf.</summary>
    public const int LongestLife = 10_000;

    /// <summary>The greatest age of a lot at the start. One that outlives this in a run goes on ageing as it did at this age.</summary>
    public const int OldestLot = 100_000;

    public const int LongestLeadTime = 365;

    /// <summary>Periods after which all the lists of a shelf repeat together.</summary>
    public const int LongestPattern = 10_000;

    public const int LongestSimulation = 100_000_000;

    /// <summary>A replay keeps a record of each period.</summary>
    public const int LongestReplay = 1_000_000;

    /// <summary>
    /// The largest quantity or amount of money. Rules are tuned in single precision, which must hold sums of their products.
    /// </summary>
    public const double LargestAmount = 1e15;

    public static double Amount(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Guard.NonNegative(value, name) <= LargestAmount ? value : throw Guard.Refuse(name, value, $"at most {Words.Exact(LargestAmount)}");

    public static double SignedAmount(double value, string name) =>
        Math.Abs(Guard.Finite(value, name)) <= LargestAmount
            ? value
            : throw Guard.Refuse(name, value, $"within {Words.Exact(LargestAmount)} of 0");

    public static double? OptionalAmount(double? value, string name) => value is { } given ? Amount(given, name) : null;

    public static Pattern<double> Amounts(Pattern<double>? values, [CallerArgumentExpression(nameof(values))] string name = "") =>
        Each(values, name, value => Amount(value, name));

    /// <summary>A pattern of a proper length, whose values each pass a check.</summary>
    public static Pattern<T> Each<T>(Pattern<T>? values, string name, Action<T>? check = null)
    {
        Pattern<T> pattern = Guard.NotNull(values, name);
        if (pattern.Count is 0 or > LongestPattern)
        {
            throw Guard.BadField($"{name} must have from 1 to {LongestPattern} entries, but has {pattern.Count}.", name);
        }

        foreach (T value in pattern)
        {
            check?.Invoke(value);
        }

        return pattern;
    }

    /// <summary>A copy of the quantities of a replay, one for each period.</summary>
    public static double[] Series(IEnumerable<double>? values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        double[] series = [.. Guard.NotNull(values, name).Take(LongestReplay + 1)];
        if (series.Length is 0 or > LongestReplay)
        {
            string found = series.Length == 0 ? "none" : "more";
            throw Guard.BadField($"{name} must have from 1 to {LongestReplay} periods, but has {found}.", name);
        }

        int bad = Array.FindIndex(series, value => value is not (>= 0 and <= LargestAmount));
        if (bad >= 0)
        {
            string allowed = $"from 0 to {Words.Exact(LargestAmount)}";
            throw Guard.BadField($"{name} must be {allowed}, but was {Words.Exact(series[bad])} in period {bad}.", name);
        }

        return series;
    }

    /// <summary>Copies of the demand and the orders of a replay, which have the same length.</summary>
    public static (double[] Demand, double[] Orders) SeriesOfEach(IEnumerable<double> demand, IEnumerable<double> orders)
    {
        (double[] demands, double[] given) = (Series(demand), Series(orders));
        return given.Length == demands.Length
            ? (demands, given)
            : throw Guard.BadField(
                $"{nameof(orders)} must have {demands.Length} entries, one for each period of demand, but has {given.Length}.",
                nameof(orders)
            );
    }

    /// <summary>The number of periods after which several lists repeat together.</summary>
    public static int CommonLength(params (string Name, int Length)[] lists)
    {
        long length = Euclid.LeastCommonMultiple([.. lists.Select(list => (long)list.Length)]);
        if (length <= LongestPattern)
        {
            return (int)length;
        }

        (string Name, int Length)[] varying = [.. lists.Where(list => list.Length > 1)];
        string lengths = Words.List(varying.Select(list => $"{list.Name} ({list.Length} entries)"));
        throw Guard.BadField($"{lengths} must repeat together within {LongestPattern} periods, but take {length}.", varying[0].Name);
    }

    /// <summary>A rule that was found for one lead time cannot read the pipeline of another.</summary>
    public static void RequireLeadTime(Shelf shelf, int ofRule)
    {
        if (shelf.LeadTime != ofRule)
        {
            throw Guard.Refuse(nameof(Shelf.LeadTime), shelf.LeadTime, $"{ofRule}, the lead time for which this rule was found");
        }
    }
}
