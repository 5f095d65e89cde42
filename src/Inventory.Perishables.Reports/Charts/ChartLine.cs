namespace Inventory.Perishables.Reports;

/// <summary>One line of <see cref="Chart.Lines"/>.</summary>
public sealed class ChartLine
{
    /// <summary>A line.</summary>
    /// <param name="name">What the legend calls it.</param>
    /// <param name="x">The horizontal values.</param>
    /// <param name="y">The vertical value for each; a null leaves a gap.</param>
    public ChartLine(string name, IEnumerable<double> x, IEnumerable<double?> y)
    {
        Name = Guard.NotNull(name);
        X = [.. Guard.NotNull(x).Select(value => Guard.Finite(value, nameof(x)))];
        Y = [.. Guard.NotNull(y).Select(value => value is { } given ? Guard.Finite(given, nameof(y)) : (double?)null)];
        if (X.Length != Y.Length)
        {
            throw new ArgumentException($"y must have as many values as x, {X.Length}, but has {Y.Length}.", nameof(y));
        }
    }

    internal string Name { get; }

    internal double[] X { get; }

    internal double?[] Y { get; }
}
