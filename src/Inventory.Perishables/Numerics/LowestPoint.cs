namespace Inventory.Perishables.Numerics;

/// <summary>The lowest point, within a box, of the highest of some planes, and the blend of planes that proves it lowest.</summary>
/// <remarks>MathNet has no linear programming. This is the simplex method on the dual, which has one row for each dimension and one
/// more.</remarks>
internal sealed class LowestPoint
{
    /// <summary>A pivot below this share of the largest in its column is rounding.</summary>
    private const double LeastPivot = 1e-11;

    /// <summary>
    /// Far more pivots for each column than the method needs. Only rounding can make it cycle, and any basis is a valid blend.
    /// </summary>
    private const int PivotsPerColumn = 20;

    private readonly double[][] rows;
    private readonly double[] gains;
    private readonly int[] basis;

    /// <param name="planes">Each is Height − Fall·x.</param>
    /// <param name="low">The low corner of the box.</param>
    /// <param name="high">The high corner.</param>
    public LowestPoint(IReadOnlyList<(double Height, double[] Fall)> planes, double[] low, double[] high)
    {
        // The columns are the planes' weights, the push on each high side, the push on each low side, and the right-hand side.
        (int count, int size) = (planes.Count, low.Length);
        int width = count + (2 * size) + 1;
        gains = [.. planes.Select(plane => plane.Height), .. high.Select(x => -x), .. low, 0];
        (rows, basis) = (new double[size + 1][], new int[size + 1]);
        for (int d = 0; d <= size; d++)
        {
            rows[d] = new double[width];
            for (int j = 0; j < count; j++)
            {
                rows[d][j] = d < size ? planes[j].Fall[d] : 1;
            }
        }

        rows[size][^1] = 1;
        for (int d = 0; d < size; d++)
        {
            (rows[d][count + d], rows[d][count + size + d]) = (-1, 1);
        }

        int highest = Enumerable.Range(0, count).MaxBy(j => planes[j].Height);
        Pivot(size, highest);
        for (int d = 0; d < size; d++)
        {
            Pivot(d, count + d + (planes[highest].Fall[d] > 0 ? 0 : size));
        }

        Optimize(Tolerance.Flat * high.Select((x, d) => x - low[d]).Sum());
        Height = -gains[^1];
        Point = [.. low.Select((x, d) => Math.Clamp(x - gains[count + size + d], x, high[d]))];
        Weights = [.. Enumerable.Range(0, count).Select(j => Array.IndexOf(basis, j) is >= 0 and var row ? Math.Max(0, rows[row][^1]) : 0)];
    }

    public double Height { get; }

    public double[] Point { get; }

    /// <summary>For each plane, its share of the blend. They add up to 1.</summary>
    public double[] Weights { get; }

    private void Optimize(double negligible)
    {
        for (int pivots = 0; pivots < PivotsPerColumn * gains.Length; pivots++)
        {
            int column = Array.IndexOf(gains, gains[..^1].Max());
            if (!(gains[column] > negligible) || Leaving(column) is not { } row)
            {
                return;
            }

            Pivot(row, column);
        }
    }

    private int? Leaving(int column)
    {
        double least = LeastPivot * rows.Max(row => Math.Abs(row[column]));
        return Enumerable
            .Range(0, rows.Length)
            .Where(r => rows[r][column] > least)
            .Cast<int?>()
            .MinBy(r => Math.Max(0, rows[r!.Value][^1]) / rows[r.Value][column]);
    }

    private void Pivot(int row, int column)
    {
        (double[] leading, double pivot, basis[row]) = (rows[row], rows[row][column], column);
        for (int j = 0; j < leading.Length; j++)
        {
            leading[j] /= pivot;
        }

        foreach (double[] other in rows.Append(gains).Where(other => other != leading))
        {
            double factor = other[column];
            for (int j = 0; j < other.Length; j++)
            {
                other[j] -= factor * leading[j];
            }
        }
    }
}
