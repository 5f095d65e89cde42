namespace Inventory.Perishables.Shelves;

/// <summary>The probabilities of a whole-numbered demand of which only the quantiles are known, found by bisection.</summary>
internal sealed class QuantileSteps
{
    /// <summary>No quantile is asked for nearer to 0 or 1 than this, where a user's own sum or search might never end.</summary>
    private const double Edge = 1e-12;

    /// <summary>Halvings that bring an interval of probability down to its rounding.</summary>
    private const int Halvings = 54;

    /// <summary>A demand with more values than this is far beyond the exact optimum anyway.</summary>
    private const int MostSteps = 100_000;

    private readonly List<double> counts = [];
    private readonly List<double> upTo = [];

    public QuantileSteps(Func<double, double> quantile)
    {
        double largest = quantile(1 - Edge);
        for (double from = Edge, below = 0; below < 1; below = upTo[^1])
        {
            double count = quantile(from);
            if (!double.IsInteger(count) || counts.Count == MostSteps)
            {
                throw ExactChecks.Unsuited(
                    $"whole-numbered demand with at most {MostSteps} values, but its value number {counts.Count + 1} is {Words.Exact(count)}"
                );
            }

            from = count < largest ? FirstAbove(quantile, count, from) : 1;
            counts.Add(count);
            upTo.Add(from);
            Mean += count * (from - below);
        }
    }

    public double Mean { get; }

    public double AtMost(long count)
    {
        int found = counts.BinarySearch(count),
            step = found >= 0 ? found : ~found - 1;
        return step < 0 ? 0 : upTo[step];
    }

    private static double FirstAbove(Func<double, double> quantile, double count, double low)
    {
        double high = 1 - Edge;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = quantile(middle) > count ? (low, middle) : (middle, high);
        }

        return high;
    }
}
